import { setMaxListeners } from 'node:events';
import type { Envelope } from '../envelope/envelope.js';
import { describeError } from '../errors/describe-error.js';
import { describeFailure, isRefusal } from '../errors/handler-failure.js';
import { backoffDelay, pause } from '../flow/backoff.js';
import { InFlight } from '../flow/in-flight.js';
import { KeyedQueue } from '../flow/keyed-queue.js';
import type { Warn } from '../options/logger.js';
import type { OptionsFrom } from '../options/read-options.js';
import type { consumerRules } from './consumer-options.js';

/** What the broker is to do with a message. `release` gives it back, unhandled. */
export type Verdict =
  | { readonly action: 'ack' | 'release' }
  | {
      readonly action: 'dead-letter';
      readonly reason: 'unreadable' | 'invalid' | 'handler-failed';
      /** For the dead letter alone: it holds the handler's own message, which may quote the payload. */
      readonly description: string;
      readonly attempts: number;
    };

/** One message from a broker. */
export interface Delivery {
  decode(): Envelope;
  /** Called once. The next event of the key waits for it. */
  settle(verdict: Verdict): void | Promise<void>;
  /** Aborts when the broker has taken the message back. The handler gets it, and no further attempt starts. */
  readonly signal: AbortSignal;
  /** What keeps the order, where that is not the event's `partitionkey`. */
  readonly key?: string | undefined;
}

type Settings = Pick<OptionsFrom<typeof consumerRules>, 'subscriber' | 'concurrency' | 'retry' | 'stopTimeoutMs'>;

const ACK: Verdict = { action: 'ack' };
const RELEASE: Verdict = { action: 'release' };

/** What all consumers do between a message and its settlement. It serves one run: after `stop`, make a new one. */
export class DeliveryQueue {
  /** For `health()`. */
  readonly counts = { handled: 0, retried: 0, deadLettered: 0 };
  readonly #settings: Settings;
  readonly #warn: Warn;
  readonly #queue: KeyedQueue<{ readonly delivery: Delivery; readonly envelope: Envelope }>;
  readonly #inFlight = new InFlight();
  readonly #stopping = new AbortController();

  constructor(settings: Settings, warn: Warn) {
    this.#settings = settings;
    this.#warn = warn;
    this.#queue = new KeyedQueue(settings.concurrency, ({ delivery, envelope }, done) => {
      void this.#judge(delivery, envelope).then((verdict) => this.#settle(delivery, verdict, done));
    });
    setMaxListeners(0, this.#stopping.signal);
  }

  /** Messages taken and not yet settled. */
  get pending(): number {
    return this.#inFlight.count;
  }

  /** Takes a message, in the order of arrival. Never throws. */
  push(delivery: Delivery): void {
    this.#inFlight.begin();
    let envelope: Envelope;
    try {
      envelope = delivery.decode();
    } catch (error) {
      const description = describeError(error);
      this.#warn('dead-letter unreadable', `A message is dead-lettered: ${description}`);
      void this.#settle(delivery, { action: 'dead-letter', reason: 'unreadable', description, attempts: 0 });
      return;
    }
    this.#queue.push(delivery.key ?? envelope.partitionkey, { delivery, envelope });
  }

  /**
   * Lets running handlers finish, for `stopTimeoutMs` at most, and releases every message that waits. The consumer
   * then aborts its deliveries' signals, and closes.
   */
  async stop(): Promise<void> {
    this.#stopping.abort();
    const drained = new AbortController();
    await Promise.race([this.#inFlight.idle(), pause(this.#settings.stopTimeoutMs, drained.signal)]);
    drained.abort();
    if (this.pending > 0)
      this.#warn('stop', `${this.pending} events were still unsettled after stopTimeoutMs; they will come again`);
  }

  /** Retries in place, holding the message, since putting it back would let later events of its key overtake it. */
  async #judge({ signal }: Delivery, envelope: Envelope): Promise<Verdict> {
    const { subscriber, retry } = this.#settings;
    const stopping = this.#stopping.signal;
    for (let attempts = 1; !signal.aborted && !stopping.aborted; attempts++) {
      try {
        await subscriber.dispatch(envelope, { signal });
        return ACK;
      } catch (error) {
        if (signal.aborted) break;
        const { type, id } = envelope;
        if (isRefusal(error) || attempts >= retry.attempts) {
          const reason = isRefusal(error) ? 'invalid' : 'handler-failed';
          this.#warn(`dead-letter ${reason} ${type}`, `${type} ${id} is dead-lettered: ${describeFailure(error)}`);
          return { action: 'dead-letter', reason, description: describeError(error), attempts };
        }
        this.counts.retried++;
        this.#warn(`retry ${type}`, `${type} ${id} will be tried again: ${describeFailure(error)}`);
        await pause(backoffDelay(attempts, retry), stopping, signal);
      }
    }
    return RELEASE;
  }

  async #settle(delivery: Delivery, verdict: Verdict, done?: () => void): Promise<void> {
    try {
      const settling = delivery.settle(verdict);
      if (settling) await settling;
      if (verdict.action === 'ack') this.counts.handled++;
      else if (verdict.action === 'dead-letter') this.counts.deadLettered++;
    } catch (error) {
      this.#warn('settle', `A message could not be settled, and will come again: ${describeError(error)}`);
    }
    done?.();
    this.#inFlight.end();
  }
}
