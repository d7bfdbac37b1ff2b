import { type Envelope, EventValidationError, fromHttp } from '@tidings/core';
import {
  BATCH_TYPE,
  createWarn,
  describeFailure,
  essenceOf,
  isRefusal,
  STRUCTURED_TYPE,
  type Warn,
} from '@tidings/core/internal';
import { warnOfShortKeys } from '../signature.js';
import { checkSignature, checkSignatureHeaders, checkToken } from './authenticate.js';
import type { WebhookHandlerOptions } from './handler-options.js';
import { type HandlerSettings, readHandlerOptions } from './handler-settings.js';
import { headerOf, type Incoming, problemReply, type Refusal, type Reply } from './http-message.js';

const ALLOW = { allow: 'POST, OPTIONS' };
/** The webhook spec asks for `private` where the token came in the query, and it harms no other request. */
const TAKEN: Reply = { status: 204, headers: { 'cache-control': 'private' } };

/** Answers webhook requests, apart from the kind of server. A 5xx or 408 says that a retry can help; no other does. */
export class Reception {
  readonly #owner: string;
  readonly #rawBodyAdvice: string;
  readonly #settings: HandlerSettings;
  readonly #warn: Warn;

  constructor(owner: string, options: WebhookHandlerOptions, rawBodyAdvice: string) {
    this.#owner = owner;
    this.#rawBodyAdvice = rawBodyAdvice;
    this.#settings = readHandlerOptions(owner, options);
    this.#warn = createWarn(this.#settings.logger);
    warnOfShortKeys(owner, this.#settings.secret, this.#warn);
  }

  /** Never rejects. */
  async answer(request: Incoming): Promise<Reply> {
    if (request.method === 'OPTIONS') return this.#handshake(request);
    if (request.method !== 'POST') return problemReply({ status: 405, detail: 'events come by POST', headers: ALLOW });
    try {
      const events = await this.#read(request);
      if (Array.isArray(events)) return await this.#dispatch(events, request.signal);
      this.#warn(`request ${events.status}`, `${this.#owner} answered ${events.status}: ${events.detail}`);
      return problemReply(events);
    } catch (error) {
      return this.#failed('request', 'a request', error);
    }
  }

  #handshake(request: Incoming): Reply {
    const { allowedOrigins, allowedRate } = this.#settings;
    const origin = headerOf(request, 'webhook-request-origin');
    if (!origin) return { status: 204, headers: ALLOW };
    const allowed = allowedOrigins.find((known) => known === '*' || known.toLowerCase() === origin.toLowerCase());
    if (!allowed)
      return problemReply({ status: 403, detail: 'events from that origin are not wanted', headers: ALLOW });
    const consent = {
      'webhook-allowed-origin': allowed === '*' ? allowed : origin,
      'webhook-allowed-rate': String(allowedRate ?? '*'),
    };
    return { status: 200, headers: { ...ALLOW, ...consent } };
  }

  async #read(request: Incoming): Promise<Envelope[] | Refusal> {
    const { token, secret, toleranceMs, limits, maxBodyBytes = limits.maxBytes } = this.#settings;
    const stranger = (token && checkToken(request, token)) ?? (secret && checkSignatureHeaders(request, toleranceMs));
    if (stranger) return stranger;

    const announced = Number(headerOf(request, 'content-length'));
    const body = announced > maxBodyBytes ? 'too-large' : await request.readBody(maxBodyBytes);
    if (body === 'too-large') return { status: 413, detail: `the body is over ${maxBodyBytes} bytes (maxBodyBytes)` };
    if (body === 'cut-off') return { status: 408, detail: 'the body broke off' };
    // A 5xx, so that the sender keeps the event until the fault on this side is mended.
    if (body === 'consumed') {
      return {
        status: 500,
        detail: `the raw body is needed, but something has read it already. ${this.#rawBodyAdvice}`,
      };
    }

    const refusal = (secret && checkSignature(request, body, secret)) ?? this.#checkFormat(request);
    if (refusal) return refusal;
    try {
      return fromHttp({ headers: request.headers, body }, limits);
    } catch (error) {
      if (error instanceof EventValidationError) return { status: 400, detail: error.message };
      throw error;
    }
  }

  #checkFormat(request: Incoming): Refusal | undefined {
    if (!/^(identity)?$/i.test(headerOf(request, 'content-encoding') ?? '')) {
      return { status: 415, detail: 'the body must not be compressed', headers: { 'accept-encoding': 'identity' } };
    }
    const type = essenceOf(headerOf(request, 'content-type') ?? '');
    if (type === STRUCTURED_TYPE || type === BATCH_TYPE) return undefined;
    if (type.startsWith('application/cloudevents') || !headerOf(request, 'ce-specversion')) {
      return {
        status: 415,
        detail: `the content type must be ${STRUCTURED_TYPE} or ${BATCH_TYPE}, or ce- headers must be set`,
      };
    }
    if (!this.#settings.secret || this.#settings.allowBinary) return undefined;
    const advice = 'send structured mode, or give the handler allowBinary: true';
    return { status: 415, detail: `a signature does not cover the ce- headers of binary mode: ${advice}` };
  }

  /**
   * One event after another. A failure stops a batch, which will come again, so that order holds. A refusal does not:
   * the sender will not retry, and the events behind it would be lost.
   */
  async #dispatch(events: readonly Envelope[], signal: AbortSignal): Promise<Reply> {
    const refusals: string[] = [];
    for (const envelope of events) {
      const event = `event ${envelope.id} (${envelope.type})`;
      // No 4xx: the server may have aborted it and still answer, and the sender would take that for "none was handled".
      if (signal.aborted) return problemReply({ status: 503, detail: 'the request was aborted' });
      try {
        await this.#settings.subscriber.dispatch(envelope, { signal });
      } catch (error) {
        if (!isRefusal(error)) return this.#failed(envelope.type, event, error);
        refusals.push(`${event}: ${error.message}`);
        this.#warn(`refused ${envelope.type}`, `${this.#owner} refused ${refusals.at(-1)}`);
      }
    }
    if (refusals.length === 0) return TAKEN;
    const extent = events.length > 1 ? `${refusals.length} of ${events.length} events, and took the rest; first ` : '';
    return problemReply({ status: 422, detail: `refused ${extent}${refusals[0]}` });
  }

  /** The error goes to the log alone: it is no business of the sender's. */
  #failed(cause: string, subject: string, error: unknown): Reply {
    this.#warn(`failed ${cause}`, `${this.#owner} answered 500 to ${subject}: ${describeFailure(error)}`);
    return problemReply({ status: 500, detail: 'the event could not be handled; try again later' });
  }
}
