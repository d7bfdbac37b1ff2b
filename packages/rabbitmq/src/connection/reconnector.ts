import { backoffDelay, CLOSED, type Failure, type Warn } from '@tidings/core/internal';
import type { Address } from './address.js';
import type { ConnectionSettings } from './connection-options.js';
import { connectionFailure } from './failures.js';
import { Link } from './link.js';

const MIN_DELAY_MS = 50;
const MAX_DELAY_MS = 5000;
/** A link that lasted this long was sound, so that the backoff starts again. */
const SOUND_AFTER_MS = 1000;

export interface LinkUser {
  /** Whether the waits between attempts keep the process alive. */
  readonly holdsProcess: boolean;
  readonly warn: Warn;
  /** Declares or checks what is needed. A rejection fails the attempt. */
  prepare(link: Link): Promise<unknown>;
  opened(link: Link): void;
  /** `error` is as amqplib gave it, and not fit to be shown. */
  lost?(failure: Failure, error: unknown): void;
  /** No node could be used, and one of them refused us in a way that waiting will not mend. */
  refused?(failure: Failure): void;
}

/** Keeps one link open from the first `wake` until `close`, going round the nodes with backoff and jitter. */
export class Reconnector {
  readonly #settings: ConnectionSettings;
  readonly #user: LinkUser;
  readonly #waiters = new Set<(failure: Failure | undefined) => void>();
  #link: Link | undefined;
  #isOpen = false;
  #problem: Failure | undefined;
  #connections = 0;
  #nextAddress = 0;
  #running: Promise<void> | undefined;
  #closed = false;
  #hurried = false;
  #sleeping: { readonly end: () => void; timer: NodeJS.Timeout } | undefined;

  constructor(settings: ConnectionSettings, user: LinkUser) {
    this.#settings = settings;
    this.#user = user;
  }

  get connected(): boolean {
    return this.#isOpen;
  }

  /** Why there is no link. Nothing before the first attempt has ended. */
  get problem(): Failure | undefined {
    return this.#problem;
  }

  get reconnects(): number {
    return Math.max(0, this.#connections - 1);
  }

  /** Someone needs the link. After a refusal this brings the next attempt forward, so that they too hear at once. */
  wake(): void {
    this.#running ??= this.#run();
    if (this.#hurried || this.#problem?.retryable !== false) return;
    this.#hurried = true;
    if (!this.#sleeping) return;
    clearTimeout(this.#sleeping.timer);
    this.#sleeping.timer = setTimeout(this.#sleeping.end, MIN_DELAY_MS);
  }

  /** Waits for the link, and gives the failure where there is none within `timeoutMs`. */
  ready(): Promise<Failure | undefined> {
    if (this.#closed) return Promise.resolve(CLOSED);
    if (this.#isOpen) return Promise.resolve(undefined);
    const { timeoutMs } = this.#settings;
    return new Promise((resolve) => {
      const finish = (failure: Failure | undefined): void => {
        clearTimeout(timer);
        this.#waiters.delete(finish);
        resolve(failure);
      };
      const timer = setTimeout(() => {
        const message = `timed out after ${timeoutMs} ms: ${this.#problem?.message ?? 'the broker does not answer'}`;
        finish({ message, reason: 'timeout', retryable: true, scope: 'channel', cause: this.#problem?.cause });
      }, timeoutMs);
      this.#waiters.add(finish);
      this.wake();
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#tellWaiters(CLOSED);
    this.#sleeping?.end();
    if (this.#isOpen) await this.#link?.close();
    else this.#link?.destroy();
    await this.#running;
  }

  async #run(): Promise<void> {
    // The longest wait leaves a caller several attempts within its timeout.
    const maxDelayMs = Math.max(MIN_DELAY_MS, Math.min(MAX_DELAY_MS, this.#settings.timeoutMs / 4));
    for (let failures = 0; !this.#closed; failures++) {
      const link = await this.#tryEachNode();
      if (link && (await this.#use(link)) >= SOUND_AFTER_MS) failures = 0;
      if (!this.#closed) await this.#sleep(backoffDelay(failures, { minDelayMs: MIN_DELAY_MS, maxDelayMs }));
    }
  }

  async #tryEachNode(): Promise<Link | undefined> {
    const { addresses } = this.#settings;
    const before = this.#problem;
    let refusal: Failure | undefined;
    for (let tried = 0; tried < addresses.length && !this.#closed; tried++) {
      const link = new Link(addresses[this.#nextAddress++ % addresses.length] as Address);
      this.#link = link;
      try {
        await link.open(this.#settings, (opening) => this.#user.prepare(opening));
        return link;
      } catch (error) {
        this.#problem = connectionFailure(error, link.address, false);
        if (!this.#problem.retryable) refusal = this.#problem;
        await link.close();
      }
    }
    if (this.#closed) return undefined;
    this.#hurried = false;
    if (refusal) {
      this.#problem = refusal;
      this.#tellWaiters(refusal);
      this.#user.refused?.(refusal);
    }
    if (this.#connections > 0 && this.#problem?.message !== before?.message) this.#warn();
    return undefined;
  }

  /** Lends the link to the user until it ends, and gives how long it lasted. */
  async #use(link: Link): Promise<number> {
    const since = performance.now();
    this.#isOpen = true;
    this.#hurried = false;
    this.#problem = undefined;
    this.#connections++;
    this.#user.opened(link);
    this.#tellWaiters(undefined);
    const error = await link.ended;
    const lasted = performance.now() - since;
    this.#isOpen = false;
    if (this.#closed) return lasted;
    this.#problem = connectionFailure(error, link.address, true);
    this.#warn();
    this.#user.lost?.(this.#problem, error);
    await link.close();
    return lasted;
  }

  #sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(this.#sleeping?.timer);
        this.#sleeping = undefined;
        resolve();
      };
      this.#sleeping = { end, timer: setTimeout(end, this.#hurried ? MIN_DELAY_MS : ms) };
      if (!this.#user.holdsProcess) this.#sleeping.timer.unref();
    });
  }

  #tellWaiters(failure: Failure | undefined): void {
    for (const waiter of this.#waiters) waiter(failure);
  }

  #warn(): void {
    const { reason, message } = this.#problem as Failure;
    this.#user.warn(reason, `${this.#settings.name}: ${message}; reconnecting`);
  }
}
