import type { Channel, ChannelErrorOptions, Envelope, Health, SendOptions } from '@tidings/core';
import { channelError, readOptions, refusalOf, rule } from '@tidings/core/internal';

export interface TestChannelOptions {
  /** `test` by default. */
  readonly name?: string | undefined;
  /** A channel that gets every event that this one takes, and is closed with it. */
  readonly forwardTo?: Channel | undefined;
}

/** How sends fail. By default as in an outage: `unreachable`, retryable, the channel's fault, and `not-sent`. */
export type TestFailure = Partial<Pick<ChannelErrorOptions, 'reason' | 'retryable' | 'scope' | 'outcome'>>;

/** An event that was taken, with the options of its send. */
export interface TestSend extends SendOptions {
  readonly envelope: Envelope;
}

const rules = {
  name: rule.withDefault(rule.string, 'test'),
  forwardTo: rule.withMethods<Channel>('a channel', 'send', 'close'),
};

const failureRules = {
  reason: rule.withDefault(rule.string, 'unreachable'),
  retryable: rule.withDefault(rule.boolean, true),
  scope: rule.withDefault(rule.oneOf('event', 'channel'), 'channel'),
  outcome: rule.withDefault(rule.oneOf('not-sent', 'unknown'), 'not-sent'),
};

/** When each send was taken, for merging the events of several channels. */
const turns = new WeakMap<TestSend, number>();
let turn = 0;

/** Keeps what it is sent, and fails on demand. It takes `deliverAt` and `transaction`, and only notes them. */
export class TestChannel implements Channel {
  readonly name: string;
  readonly supports: Channel['supports'];
  readonly #forwardTo: Channel | undefined;
  #sends: TestSend[] = [];
  #failure = readFailure({});
  #failuresLeft = 0;
  #closed = false;

  constructor(options: TestChannelOptions = {}) {
    const { name, forwardTo } = readOptions('TestChannel', options, rules);
    this.name = name;
    this.#forwardTo = forwardTo;
    this.supports = { deliverAt: true, transaction: true };
  }

  /** The events that it took, oldest first. */
  get events(): readonly Envelope[] {
    return this.#sends.map(({ envelope }) => envelope);
  }

  get sends(): readonly TestSend[] {
    return [...this.#sends];
  }

  /** Fails every send until `recover`. With the outcome `unknown` the event arrives all the same: the worse case. */
  fail(failure: TestFailure = {}): void {
    this.#failure = readFailure(failure);
    this.#failuresLeft = Number.POSITIVE_INFINITY;
  }

  /** Like `fail`, for the next `count` sends. */
  failNext(count = 1, failure: TestFailure = {}): void {
    this.#failuresLeft = readOptions('TestChannel', { count }, { count: rule.required(rule.integer(0)) }).count;
    this.#failure = readFailure(failure);
  }

  recover(): void {
    this.#failuresLeft = 0;
  }

  /** Forgets the events. */
  clear(): void {
    this.#sends = [];
  }

  async send(envelope: Envelope, options: SendOptions = {}): Promise<void> {
    const refusal = refusalOf(this.#closed, options.signal);
    if (refusal) throw channelError(this.name, envelope.id, refusal);
    const failure = this.#failuresLeft > 0 ? this.#failure : undefined;
    if (failure) this.#failuresLeft--;
    if (failure?.outcome !== 'not-sent') {
      const send = { ...options, envelope };
      turns.set(send, turn++);
      this.#sends.push(send);
      await this.#forwardTo?.send(envelope, options);
    }
    if (failure) throw channelError(this.name, envelope.id, failure, failure.outcome);
  }

  health(): Health {
    const down = this.#failuresLeft > 0 && this.#failure.scope === 'channel';
    return down ? { healthy: false, problem: this.#failure.message } : { healthy: true };
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#forwardTo?.close();
  }
}

/** The events of several channels, oldest first. One that went to several counts once; one that was repeated, again. */
export function eventsOf(channels: readonly TestChannel[]): Envelope[] {
  const counts = new Map<string, number>();
  const count = (key: string): number => counts.get(key) ?? 0;
  return channels
    .flatMap((channel, index) => channel.sends.map((send) => ({ index, send })))
    .sort((a, b) => Number(turns.get(a.send)) - Number(turns.get(b.send)))
    .flatMap(({ index, send: { envelope } }) => {
      const [own, any] = [`${index} ${envelope.source} ${envelope.id}`, `* ${envelope.source} ${envelope.id}`];
      counts.set(own, count(own) + 1);
      if (count(own) <= count(any)) return [];
      counts.set(any, count(own));
      return [envelope];
    });
}

function readFailure(failure: TestFailure): Required<TestFailure> & Parameters<typeof channelError>[2] {
  const { reason, ...rest } = readOptions('TestChannel', failure, failureRules);
  return { ...rest, reason: reason as NonNullable<TestFailure['reason']>, message: `it failed on demand (${reason})` };
}
