// #region channel
import { Agent, request } from 'node:http';
import {
  type Channel,
  ChannelError,
  type ChannelErrorOptions,
  type Envelope,
  type SendOptions,
  toStructured,
} from '@tidings/core';

type Failure = Omit<ChannelErrorOptions, 'channel' | 'eventId'>;

/** Posts each event to a collector. */
export class CollectorChannel implements Channel {
  static readonly transport = 'collector';
  readonly name: string;
  readonly #url: string;
  readonly #timeoutMs: number;
  // One socket, so that events leave in the order of the calls.
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  readonly #inFlight = new Set<Promise<void>>();
  #closed = false;

  constructor(options: { url: string; name?: string; timeoutMs?: number | string }) {
    this.name = options.name ?? CollectorChannel.transport;
    this.#url = options.url;
    this.#timeoutMs = Number(options.timeoutMs ?? 30_000); // Text, where it comes from the environment.
  }

  async send(envelope: Envelope, { signal }: SendOptions): Promise<void> {
    const error = (message: string, failure: Failure) =>
      new ChannelError(`channel "${this.name}": ${message}`, { channel: this.name, eventId: envelope.id, ...failure });
    const notSent = { retryable: true, scope: 'channel', outcome: 'not-sent' } as const;
    if (this.#closed) throw error('it is closed', { ...notSent, reason: 'closed', retryable: false });
    if (signal?.aborted) throw error('the send was aborted', { ...notSent, reason: 'aborted', scope: 'event' });

    // From here on the bytes may have left, so a failure is `unknown` unless the collector says otherwise.
    const unknown = { ...notSent, outcome: 'unknown' } as const;
    const sending = this.#post(toStructured(envelope), signal).then(
      (status) => {
        if (status === 413) {
          throw error('the event is too large', { ...notSent, reason: 'too-large', retryable: false, scope: 'event' });
        }
        if (status !== 204) throw error(`the collector answered ${status}`, { ...unknown, reason: 'rejected' });
      },
      (cause) => {
        const reason = signal?.aborted ? 'aborted' : cause.name === 'TimeoutError' ? 'timeout' : 'unreachable';
        throw error('the collector did not answer', { ...unknown, reason, cause });
      },
    );
    this.#inFlight.add(sending);
    await sending.finally(() => this.#inFlight.delete(sending));
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled(this.#inFlight);
    this.#agent.destroy();
  }

  #post(body: Buffer, signal: AbortSignal | undefined): Promise<number | undefined> {
    return new Promise((resolve, reject) => {
      const headers = { 'content-type': 'application/cloudevents+json' };
      const post = request(this.#url, { method: 'POST', headers, agent: this.#agent, signal }, (response) =>
        resolve(response.resume().statusCode),
      );
      const timeout = new DOMException(`No answer within ${this.#timeoutMs} ms`, 'TimeoutError');
      const timer = setTimeout(() => post.destroy(timeout), this.#timeoutMs);
      post
        .on('error', reject)
        .on('close', () => clearTimeout(timer))
        .end(body);
    });
  }
}
// #endregion
