import { backoffDelay, type Failure, type PendingSend } from '@tidings/core/internal';
import { BACKOFF, type Endpoint } from './endpoint.js';
import { Exchange } from './exchange.js';
import { provesNotTaken } from './failures.js';
import type { Parcel } from './parcel.js';
import type { HeaderList } from './request-headers.js';
import type { SendQueue, Ticket } from './send-queue.js';

/** What the deliveries of one channel share. */
export interface Route {
  readonly endpoint: Endpoint;
  readonly queue: SendQueue;
  readonly maxAttempts: number;
  /** How many attempts so far were not the first. */
  retries: number;
}

/** Takes one parcel from the queue through its attempts, until its sends are settled. */
export class Delivery implements Ticket {
  readonly keys: readonly string[];
  blockers = 0;
  successors: Ticket[] | undefined = undefined;
  readonly #route: Route;
  readonly #supplyHeaders: (() => unknown) | undefined;
  readonly #deadline: number;
  /** Dropped once a timeout or an abort has settled the sends, since their bytes no longer count as pending. */
  #parcel: Parcel | undefined;
  /** Ends the present wait. */
  #interrupt: (() => void) | undefined = undefined;

  constructor(route: Route, parcel: Parcel, keys: readonly string[], supplyHeaders: (() => unknown) | undefined) {
    this.keys = keys;
    this.#route = route;
    this.#parcel = parcel;
    this.#supplyHeaders = supplyHeaders;
    this.#deadline = (parcel.sends[0] as PendingSend).deadline;
    for (const send of parcel.sends) send.onAbandon = this.#abandon;
  }

  start(): void {
    const finish = (): void => this.#route.queue.finish(this);
    if (this.#parcel) void this.#deliver(this.#parcel).then(finish);
    else finish();
  }

  readonly #abandon = (): void => {
    this.#parcel = undefined;
    this.#interrupt?.();
  };

  async #deliver(parcel: Parcel): Promise<void> {
    const { sends } = parcel;
    for (let attempts = 1; this.#parcel; attempts++) {
      if (attempts > 1) this.#route.retries++;
      const failure = await this.#attempt(parcel);
      if (!failure) {
        for (const send of sends) send.resolve();
        return;
      }
      if (parcel.halves && failure.scope === 'event' && !failure.retryable) {
        // One bad event must fail alone, and the answer does not say which it is.
        for (const half of parcel.halves()) await this.#deliver(half);
        return;
      }
      if (!this.#parcel) return;
      const delay = backoffDelay(attempts, BACKOFF);
      const retryAt = Math.max(performance.now() + delay, this.#route.endpoint.pace.nextTurn);
      if (!failure.retryable || attempts >= this.#route.maxAttempts || retryAt >= this.#deadline) {
        for (const send of sends) send.fail(failure);
        return;
      }
      for (const send of sends) send.lastFailure = failure;
      const rest = this.#sleep(delay);
      // While the whole endpoint is in trouble the slot stays taken, which is what spares it.
      await (failure.scope === 'event' ? this.#route.queue.lendSlot(rest) : rest);
    }
  }

  async #attempt(parcel: Parcel): Promise<Failure | undefined> {
    const { endpoint } = this.#route;
    const { sends } = parcel;
    for (;;) {
      const headers = endpoint.isPlain && !this.#supplyHeaders ? endpoint.headers.fixed : await this.#prepare(sends);
      if ('reason' in headers) return headers;
      if (!this.#parcel) return endpoint.silence;

      const exchange = new Exchange(() => !endpoint.obstacle && sends.every((send) => send.beginAttempt()));
      this.#interrupt = () => {
        if (performance.now() >= this.#deadline) endpoint.note(endpoint.silence);
        exchange.cancel();
      };
      for (const send of sends) send.lastFailure ??= endpoint.silence;
      endpoint.post(parcel.message(), headers, exchange);
      const ending = await exchange.ending;
      this.#interrupt = undefined;

      if (ending === 'withheld') {
        // The endpoint asked for a pause while this request waited for its connection. That was no attempt.
        if (this.#parcel && !sends.some((send) => send.settled)) continue;
        return endpoint.silence;
      }
      const failure = endpoint.judge(ending, exchange.started);
      if (failure && 'status' in ending && provesNotTaken(ending.status)) {
        // A receiver may act on the good events of a batch before it refuses a bad one.
        if (!(parcel.halves && failure.reason === 'rejected')) for (const send of sends) send.attemptRefused();
      }
      return failure;
    }
  }

  /** Waits for the endpoint's consent, for a turn, and for the user's headers. */
  async #prepare(sends: readonly PendingSend[]): Promise<HeaderList | Failure> {
    const { endpoint } = this.#route;
    const { pace } = endpoint;
    while (this.#parcel) {
      if (endpoint.gone) return endpoint.gone;
      const turn = pace.book(this.#deadline);
      if (turn === undefined) return pace.failure();
      while (this.#parcel && turn > performance.now()) await this.#sleep(turn - performance.now());
      if (endpoint.obstacle || !this.#parcel) continue;
      if (!endpoint.consents) {
        for (const send of sends) send.lastFailure ??= endpoint.silence;
        const refusal = await this.#unlessAbandoned(endpoint.askConsent());
        if (refusal) return refusal;
        continue;
      }
      if (!this.#supplyHeaders) return endpoint.headers.fixed;
      const { lastFailure } = sends[0] as PendingSend;
      for (const send of sends) send.lastFailure = HEADERS_PENDING;
      const headers = await this.#unlessAbandoned(endpoint.headers.from(this.#supplyHeaders));
      for (const send of sends) send.lastFailure = lastFailure;
      if (headers && 'reason' in headers) endpoint.note(headers);
      if (headers) return headers;
    }
    return endpoint.silence;
  }

  #unlessAbandoned<T>(work: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve) => {
      this.#interrupt = () => resolve(undefined);
      void work.then(resolve);
      // The user's function may have aborted its own send.
      if (!this.#parcel) resolve(undefined);
    });
  }

  #sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.ceil(ms));
      this.#interrupt = () => resolve(clearTimeout(timer));
    });
  }
}

const HEADERS_PENDING: Failure = {
  message: 'the "headers" function did not return',
  reason: 'timeout',
  retryable: true,
  scope: 'channel',
};
