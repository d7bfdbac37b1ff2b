import { type Backoff, backoffDelay } from '@tidings/core/internal';

/** A channel that is back is noticed within this time, however long the outage was. */
const LONGEST_PAUSE_MS = 5000;

/** Slows a failing channel down to single probes, ever further apart, until one gets through. */
export class Breaker {
  /** 0 while the channel works. */
  level = 0;
  readonly #backoff: Backoff;
  #nextProbeAt = 0;

  constructor({ minDelayMs, maxDelayMs }: Backoff) {
    this.#backoff = { minDelayMs, maxDelayMs: Math.min(maxDelayMs, LONGEST_PAUSE_MS) };
  }

  /** How long until a send may start. An answer of 0 counts as that start. */
  admit(): number {
    if (this.level === 0) return 0;
    const waitMs = this.#nextProbeAt - performance.now();
    if (waitMs > 0) return waitMs;
    this.#pause();
    return 0;
  }

  /**
   * Sends that were in flight together count as one failure. A retry that fails lengthens no pause: it may be that
   * event's fault after all, and its own backoff spaces it out.
   */
  failed(wasRetry: boolean, levelAtStart: number): void {
    if (levelAtStart !== this.level || (wasRetry && this.level > 0)) return;
    this.level++;
    this.#pause();
  }

  answered(): void {
    this.level = 0;
  }

  #pause(): void {
    this.#nextProbeAt = performance.now() + backoffDelay(this.level - 1, this.#backoff);
  }
}
