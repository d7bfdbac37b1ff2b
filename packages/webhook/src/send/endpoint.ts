import { type Backoff, backoffDelay, CLOSED, type Failure } from '@tidings/core/internal';
import type { ChannelSettings } from './channel-settings.js';
import { Connection } from './connection.js';
import { type Answer, type Ending, Exchange, headerOf } from './exchange.js';
import { networkFailure, statusFailure } from './failures.js';
import type { Message } from './message.js';
import { Pace } from './pace.js';
import { type HeaderList, RequestHeaders } from './request-headers.js';
import { retryAfterMs } from './retry-after.js';

export const BACKOFF: Backoff = { minDelayMs: 50, maxDelayMs: 5000 };

/** Only a request can show that an endpoint is back, and a service that is not ready may never get to make one. */
const PROBLEM_LIFETIME_MS = 30_000;

/** What all requests to one URL share: the connections, and what its answers have said about it. */
export class Endpoint {
  readonly pace: Pace;
  readonly headers: RequestHeaders;
  /** That a request got no answer in time. */
  readonly silence: Failure;
  /** Set for good once it has answered 410. */
  gone: Failure | undefined;
  /** Whether events may go: there is no handshake to make, or it has succeeded. */
  consents: boolean;
  readonly #settings: ChannelSettings;
  readonly #connection: Connection;
  #handshake: Promise<Failure | undefined> | undefined;
  #stopHandshake: ((failure: Failure) => void) | undefined;
  #problem: { readonly failure: Failure; readonly until: number } | undefined;
  #throttlesInRow = 0;

  constructor(settings: ChannelSettings) {
    this.#settings = settings;
    this.headers = new RequestHeaders(settings);
    this.pace = new Pace(settings.url.origin);
    this.#connection = new Connection(settings);
    this.consents = settings.handshake === undefined;
    this.silence = {
      message: `${settings.url.origin} did not answer`,
      reason: 'timeout',
      retryable: true,
      scope: 'channel',
    };
  }

  /** Why no request may leave just now. */
  get obstacle(): Failure | undefined {
    return this.gone ?? (this.pace.paused ? this.pace.failure() : undefined);
  }

  /** The latest sign that the endpoint as a whole does not work. */
  get problem(): Failure | undefined {
    return (
      this.obstacle ?? (this.#problem && this.#problem.until > performance.now() ? this.#problem.failure : undefined)
    );
  }

  /** Whether a request may leave at once, with no handshake to make and no turn to book. */
  get isPlain(): boolean {
    return this.consents && !this.gone && !this.pace.paused && !this.pace.limited;
  }

  post(message: Message, common: HeaderList, exchange: Exchange): void {
    this.#connection.dispatch('POST', this.headers.forMessage(common, message), message.body, exchange);
  }

  /** Learns from how an exchange ended, and gives its failure, if it is one. */
  judge(ending: Exclude<Ending, 'withheld'>, started: boolean): Failure | undefined {
    const { url } = this.#settings;
    if ('error' in ending) return this.note(networkFailure(url, ending.error, started));
    if (ending.status < 300) {
      this.#throttlesInRow = 0;
      return this.note(undefined);
    }
    const pauseMs = this.#pauseAskedBy(ending);
    if (pauseMs > 0) this.pace.pauseFor(pauseMs);
    const failure = statusFailure(url, ending.status, pauseMs);
    if (ending.status === 410) this.gone = failure;
    return this.note(failure);
  }

  /** Records the outcome of a step for `problem`, and passes it on. A pause is a problem only while it lasts. */
  note(failure: Failure | undefined): Failure | undefined {
    const lasts = failure?.scope === 'channel' && failure.reason !== 'throttled';
    this.#problem = lasts ? { failure, until: performance.now() + PROBLEM_LIFETIME_MS } : undefined;
    return failure;
  }

  /** Makes the handshake where there is one, and otherwise checks that the endpoint takes a connection. */
  async connect(): Promise<Failure | undefined> {
    if (this.gone) return this.gone;
    if (!this.consents) return this.obstacle ?? this.askConsent();
    const error = await this.#connection.probe();
    if (error) return this.note(networkFailure(this.#settings.url, error, false));
    // A connection disproves only that the endpoint is unreachable.
    return this.#problem?.failure.reason === 'unreachable' ? this.note(undefined) : undefined;
  }

  /** Makes the handshake, or joins the one under way. A refusal is not remembered, since consent may come later. */
  askConsent(): Promise<Failure | undefined> {
    this.#handshake ??= new Promise<Failure | undefined>((resolve) => {
      const exchange = new Exchange(() => true);
      const end = (failure: Failure | undefined): void => {
        clearTimeout(timer);
        resolve(failure);
      };
      const stop = (failure: Failure): void => {
        exchange.cancel();
        end(failure);
      };
      const timer = setTimeout(() => stop(this.note(this.silence) as Failure), this.#settings.timeoutMs);
      this.#stopHandshake = stop;
      void this.#shakeHands(exchange).then(end);
    }).finally(() => {
      this.#handshake = undefined;
    });
    return this.#handshake;
  }

  close(): Promise<void> {
    this.#stopHandshake?.(CLOSED);
    return this.#connection.close();
  }

  async #shakeHands(exchange: Exchange): Promise<Failure | undefined> {
    const { url, headers: own, handshake } = this.#settings;
    const headers = typeof own === 'function' ? await this.headers.from(own) : this.headers.fixed;
    if ('reason' in headers) return this.note(headers);
    const wish = handshake?.rate === undefined ? [] : ['webhook-request-rate', String(handshake.rate)];
    this.#connection.dispatch('OPTIONS', [...headers, ...wish], null, exchange);

    const ending = await exchange.ending;
    if (ending === 'withheld') return this.silence;
    if ('error' in ending) return this.judge(ending, exchange.started);
    // Consent lies in the headers alone: many servers answer any OPTIONS request with 200.
    const allowed = headerOf(ending, 'webhook-allowed-origin')?.trim().toLowerCase();
    if (allowed === '*' || allowed === handshake?.origin.toLowerCase()) {
      const rate = headerOf(ending, 'webhook-allowed-rate')?.trim() ?? '';
      const perMinute = /^0*[1-9]\d*$/.test(rate) ? Number(rate) : rate === '*' ? undefined : handshake?.rate;
      if (perMinute !== undefined) this.pace.limitTo(perMinute);
      this.consents = true;
      return this.note(undefined);
    }
    const failure = this.judge(ending, true);
    if (failure?.retryable || failure?.reason === 'gone') return this.note({ ...failure, scope: 'channel' });
    const message = `${url.origin} answered the handshake with ${ending.status}, and does not allow the origin ${handshake?.origin}`;
    return this.note({ message, reason: 'unauthorized', retryable: false, scope: 'channel' });
  }

  #pauseAskedBy(answer: Answer): number {
    if (answer.status !== 429 && answer.status !== 503) return 0;
    const asked = retryAfterMs(headerOf(answer, 'retry-after'), headerOf(answer, 'date'));
    if (asked) return asked;
    // A 429 that names no time still asks for a pause. The answers to requests that left together count as one.
    return answer.status === 429 && !this.pace.paused ? backoffDelay(++this.#throttlesInRow, BACKOFF) : 0;
  }
}
