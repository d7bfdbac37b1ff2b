import { type Channel, ChannelError, type Envelope, fromStructured } from '@tidings/core';
import { backoffDelay, describeError } from '@tidings/core/internal';
import { STORED_LIMITS } from '../store/row.js';
import type { Delivery, Settlement } from '../store/storage.js';
import { Breaker } from './breaker.js';
import type { Lease } from './lease.js';
import type { Settings } from './settings.js';
import type { Line, Window } from './window.js';

const LONGEST_ERROR = 2000;
const NO_OPTIONS = Object.freeze({});

/** Sends what a window has ready to one channel, and collects the outcomes. */
export class Sender {
  inFlight = 0;
  delivered = 0;
  /** What is wrong with the channel as a whole, until it next answers. */
  problem: string | undefined;
  /** What has happened since `takeOutcomes`. */
  outcomes: Settlement = { done: [], failed: [] };
  readonly #breaker: Breaker;
  #probeTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly channel: Channel,
    private readonly window: Window,
    private readonly lease: Lease,
    private readonly settings: Settings,
    private readonly onOutcome: () => void,
  ) {
    this.#breaker = new Breaker(settings.retry);
  }

  /** Starts as many sends as may start. */
  readonly pump = (): void => {
    while (this.inFlight < this.settings.concurrency && this.window.hasReady && this.lease.valid) {
      const waitMs = this.#breaker.admit();
      if (waitMs > 0) {
        this.#pumpIn(waitMs);
        return;
      }
      void this.#send(this.window.nextLine());
    }
  };

  takeOutcomes(): Settlement {
    const { outcomes } = this;
    this.outcomes = { done: [], failed: [] };
    return outcomes;
  }

  close(): void {
    clearTimeout(this.#probeTimer);
  }

  #pumpIn(ms: number): void {
    this.#probeTimer ??= setTimeout(() => {
      this.#probeTimer = undefined;
      this.pump();
    }, Math.ceil(ms));
  }

  async #send(line: Line): Promise<void> {
    const delivery = line.waiting.shift() as Delivery;
    const level = this.#breaker.level;
    let envelope: Envelope | undefined;
    this.inFlight++;
    try {
      if (delivery.event === null) {
        // Ending in this tick would have `pump` call itself, once for each such delivery.
        await undefined;
      } else {
        delivery.attempts++;
        envelope = fromStructured(delivery.event, STORED_LIMITS);
        await this.channel.send(envelope, NO_OPTIONS);
        this.delivered++;
        this.#answered();
      }
      this.outcomes.done.push(delivery);
      this.window.proceed(line);
    } catch (error) {
      // Likewise, for a channel that throws at once.
      await undefined;
      this.#failed(delivery, envelope, error, level);
      this.window.halt(line, delivery);
    }
    this.inFlight--;
    this.pump();
    this.onOutcome();
  }

  #failed(delivery: Delivery, envelope: Envelope | undefined, error: unknown, level: number): void {
    const { warn, retry } = this.settings;
    const { name } = this.channel;
    // PostgreSQL stores neither a NUL nor half a surrogate pair.
    const text = describeError(error)
      .slice(0, LONGEST_ERROR)
      .replace(/[\0\p{Cs}]/gu, '\ufffd');
    const blamesEvent = error instanceof ChannelError && error.scope === 'event';
    const park = !envelope || (blamesEvent && !error.retryable);
    const subject = envelope ? `${envelope.type} ${envelope.id}` : `the unreadable row ${delivery.seq}`;
    delivery.error = text;
    this.outcomes.failed.push({ delivery, retryInMs: park ? null : backoffDelay(delivery.attempts - 1, retry) });

    if (park) {
      warn(`parked ${name}`, `The outbox parked ${subject} on "${name}"; replay or discard it: ${text}`);
    } else if (blamesEvent) {
      if (delivery.attempts === 1) warn(`retry ${name}`, `The outbox will retry ${subject} on "${name}": ${text}`);
    } else {
      if (!this.problem) warn(`outage ${name}`, `The outbox cannot deliver to "${name}", and keeps trying: ${text}`);
      this.problem = text;
      this.#breaker.failed(delivery.held, level);
    }
    if (blamesEvent) this.#answered();
  }

  #answered(): void {
    this.problem = undefined;
    this.#breaker.answered();
  }
}
