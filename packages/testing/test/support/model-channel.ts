import { type Channel, type Envelope, type SendOptions, toStructured } from '@tidings/core';
import { type Failure, type PendingSend, SendTracker } from '@tidings/core/internal';
import type { ConformanceChannelOptions, ConformancePeer } from '@tidings/testing';

/** The ways in which a `ModelChannel` can break its promises, one at a time. */
export type Fault =
  | 'loses one event in a hundred'
  | 'duplicates'
  | 'drops falsy data'
  | 'mangles Unicode'
  | 'drops extensions'
  | 'treats bytes as text'
  | 'rewrites time'
  | 'reorders'
  | 'resolves before the peer has answered'
  | 'closes without waiting'
  | 'fails on a second close'
  | 'sends after close'
  | 'ignores the signal'
  | 'ignores an abort in flight'
  | 'never times out'
  | 'never reconnects'
  | 'sends what it called not-sent'
  | 'fails the neighbours of an oversized event'
  | 'blames the event for an outage'
  | 'queues without bound'
  | 'ignores deliverAt'
  | 'ignores its name'
  | 'leaks a timer'
  | 'rejects with a plain Error'
  | 'throws synchronously';

export const MODEL_LIMIT_BYTES = 100_000;
const TOO_LARGE: Failure = { message: 'too large', reason: 'too-large', retryable: false, scope: 'event' };
const DOWN: Failure = { message: 'down', reason: 'unreachable', retryable: true, scope: 'channel' };

/** A peer in memory. Its channels keep every promise but the one that `fault` names. */
export class ModelPeer implements ConformancePeer {
  state: 'up' | 'refusing' | 'stalled' = 'up';
  readonly events: Envelope[] = [];
  readonly channels: ModelChannel[] = [];
  readonly timers: NodeJS.Timeout[] = [];

  constructor(readonly fault?: Fault) {}

  createChannel(options: ConformanceChannelOptions): Channel {
    const channel = new ModelChannel(this, options);
    this.channels.push(channel);
    return channel;
  }

  received(): Envelope[] {
    return this.events;
  }

  refuse(): void {
    this.state = 'refusing';
  }

  stall(): void {
    this.state = 'stalled';
  }

  restore(): void {
    this.state = 'up';
    for (const channel of this.channels) channel.flush();
  }

  close(): void {
    this.timers.forEach(clearTimeout);
  }
}

class ModelChannel implements Channel {
  readonly name: string;
  readonly supports = { deliverAt: true };
  readonly #tracker: SendTracker;
  #queue: { send: PendingSend; event: Envelope; deliverAt: Date | undefined }[] = [];
  #taken = 0;
  #wedged = false;

  constructor(
    private readonly peer: ModelPeer,
    { name, timeoutMs, maxPendingBytes = 2 ** 28 }: ConformanceChannelOptions,
  ) {
    this.name = peer.fault === 'ignores its name' ? 'model' : name;
    this.#tracker = new SendTracker({
      channel: this.name,
      timeoutMs: peer.fault === 'never times out' ? 600_000 : timeoutMs,
      maxPendingBytes: peer.fault === 'queues without bound' ? 2 ** 28 : maxPendingBytes,
    });
    if (peer.fault === 'leaks a timer') peer.timers.push(setInterval(() => {}, 60_000));
  }

  send(event: Envelope, { signal, deliverAt }: SendOptions): Promise<void> {
    const { fault } = this.peer;
    if (this.#tracker.closed) {
      if (fault === 'sends after close') return Promise.resolve(this.#arrive(event));
      if (fault === 'rejects with a plain Error') return Promise.reject(new Error('closed'));
      if (fault === 'throws synchronously') throw new Error('closed');
    }
    const deaf = fault === 'ignores the signal' || (fault === 'ignores an abort in flight' && !signal?.aborted);
    const { length } = toStructured(event);
    const send = this.#tracker.open(event.id, length, deaf ? undefined : signal);
    if (length > MODEL_LIMIT_BYTES) {
      send.fail(TOO_LARGE);
      if (fault === 'fails the neighbours of an oversized event') for (const each of this.#queue) each.send.fail(DOWN);
    }
    if (send.settled) return send.promise;
    this.#queue.push({ send, event, deliverAt: fault === 'ignores deliverAt' ? undefined : deliverAt });
    if (this.#queue.length === 1) setImmediate(() => this.flush());
    if (fault !== 'resolves before the peer has answered') return send.promise;
    send.promise.catch(() => {});
    return Promise.resolve();
  }

  flush(): void {
    const { fault, state } = this.peer;
    if (state === 'stalled') return;
    const queue = this.#queue.splice(0);
    this.#wedged ||= state === 'refusing' && fault === 'never reconnects';
    for (const { send, event, deliverAt } of fault === 'reorders' ? queue.reverse() : queue) {
      if (state === 'refusing' || this.#wedged) {
        send.fail(fault === 'blames the event for an outage' ? { ...DOWN, scope: 'event' } : DOWN);
      } else if (send.beginAttempt() || fault === 'sends what it called not-sent') {
        if (!deliverAt) this.#arrive(event);
        else this.peer.timers.push(setTimeout(() => this.#arrive(event), deliverAt.getTime() - Date.now()));
        send.resolve();
      }
    }
  }

  async close(): Promise<void> {
    const { fault } = this.peer;
    if (fault === 'fails on a second close' && this.#tracker.closed) throw new Error('Already closed');
    if (fault !== 'closes without waiting') return this.#tracker.close();
    for (const { send } of this.#queue) send.fail(DOWN);
  }

  #arrive(event: Envelope): void {
    const { fault, events } = this.peer;
    if (++this.#taken % 100 === 0 && fault === 'loses one event in a hundred') return;
    if (fault === 'duplicates') events.push(event);
    events.push({ ...event, ...(fault && damage[fault]?.(event)) });
  }
}

const damage: Partial<Record<Fault, (event: Envelope) => Partial<Envelope>>> = {
  'drops falsy data': ({ data }) => ({ data: data || undefined }),
  'mangles Unicode': ({ subject }) => ({ subject: subject && Buffer.from(subject).toString('latin1') }),
  'drops extensions': () => ({ replayed: undefined }),
  'rewrites time': ({ time }) => ({ time: time && new Date(time).toISOString() }),
  'treats bytes as text': ({ data_base64 }) => ({
    data_base64: data_base64 && Buffer.from(Buffer.from(data_base64, 'base64').toString()).toString('base64'),
  }),
};
