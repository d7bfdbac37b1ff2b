import type { Failure } from '@tidings/core/internal';

/** When an endpoint takes its next request: after a pause that it asked for, and at the rate that it allows. */
export class Pace {
  readonly #origin: string;
  #pausedUntil = 0;
  #bookedUntil = 0;
  #perMinute = Number.POSITIVE_INFINITY;

  constructor(origin: string) {
    this.#origin = origin;
  }

  get paused(): boolean {
    return this.#pausedUntil > 0 && this.#pausedUntil > performance.now();
  }

  get limited(): boolean {
    return Number.isFinite(this.#perMinute);
  }

  /** The earliest time that is not booked, on the clock of `performance.now()`. */
  get nextTurn(): number {
    return Math.max(this.#pausedUntil, this.#bookedUntil);
  }

  pauseFor(ms: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + ms);
  }

  /** Spaces requests evenly, which keeps to the rate however the receiver counts. */
  limitTo(perMinute: number): void {
    this.#perMinute = perMinute;
  }

  /** Books the next turn and gives its time, unless that would mean a wait beyond `deadline`. */
  book(deadline: number): number | undefined {
    const now = performance.now();
    const turn = Math.max(now, this.nextTurn);
    if (turn > now && turn >= deadline) return undefined;
    this.#bookedUntil = turn + 60_000 / this.#perMinute;
    return turn;
  }

  /** Why a request has to wait. */
  failure(): Failure {
    const seconds = Math.ceil((this.#pausedUntil - performance.now()) / 1000);
    const why =
      seconds <= 0 && this.limited
        ? `allows only ${this.#perMinute} requests a minute`
        : `asked for a pause, which lasts another ${seconds} s`;
    return { message: `${this.#origin} ${why}`, reason: 'throttled', retryable: true, scope: 'channel' };
  }
}
