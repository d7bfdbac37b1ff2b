import { channelError, type Failure } from './failure.js';

/** What a send needs of its tracker. */
export interface SendOwner {
  readonly channel: string;
  release(send: PendingSend): void;
}

/**
 * One event on its way through a channel. It settles once; later calls do nothing. To keep `not-sent` true, a channel
 * calls `beginAttempt` in the same tick in which it lets the bytes go, and holds them back where that says no.
 */
export class PendingSend {
  /** What `send` returns. */
  readonly promise: Promise<void>;
  /** Why the latest attempt failed. A timeout reports it. */
  lastFailure: Failure | undefined = undefined;
  /** Called when a timeout or an abort settles this send, for the channel to drop what it holds. */
  onAbandon: (() => void) | undefined = undefined;
  /** The tracker's list. */
  older: PendingSend | undefined = undefined;
  newer: PendingSend | undefined = undefined;
  #settled = false;
  #attemptsInDoubt = 0;
  #resolve!: () => void;
  #reject!: (error: Error) => void;

  constructor(
    private readonly owner: SendOwner,
    readonly eventId: string,
    readonly bytes: number,
    /** On the clock of `performance.now()`. */
    readonly deadline: number,
    readonly signal: AbortSignal | undefined,
  ) {
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  get settled(): boolean {
    return this.#settled;
  }

  get remainingMs(): number {
    return this.deadline - performance.now();
  }

  /** Whether the bytes may leave. From here on the outcome is `unknown`, unless `attemptRefused` follows. */
  beginAttempt(): boolean {
    if (this.#settled) return false;
    this.#attemptsInDoubt++;
    return true;
  }

  /** The attempt begun last is known not to have been taken. Earlier ones stay in doubt. */
  attemptRefused(): void {
    if (this.#attemptsInDoubt > 0) this.#attemptsInDoubt--;
  }

  /** The other side has taken the event. */
  resolve(): void {
    if (this.#settle()) this.#resolve();
  }

  fail(failure: Failure): void {
    if (!this.#settle()) return;
    const outcome = this.#attemptsInDoubt > 0 ? 'unknown' : 'not-sent';
    this.#reject(channelError(this.owner.channel, this.eventId, failure, outcome));
  }

  #settle(): boolean {
    if (this.#settled) return false;
    this.#settled = true;
    this.owner.release(this);
    return true;
  }
}
