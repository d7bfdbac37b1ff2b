import { unescape as percentDecode } from 'node:querystring';
import { ConfigurationError } from '@tidings/core';
import { describeError, type Failure, isObject } from '@tidings/core/internal';
import type { HmacKey } from '../hmac.js';
import { sign } from '../signature.js';
import { type ChannelSettings, OWNER } from './channel-settings.js';
import type { Message } from './message.js';

/** Names and values in turn, which is the form that undici reads fastest. */
export type HeaderList = readonly string[];

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t -~\x80-\xff]*$/;
const RESERVED =
  /^(ce-.*|webhook-(id|timestamp|signature)|content-(type|length|encoding)|transfer-encoding|connection|keep-alive|upgrade|expect)$/;

/** Puts together the headers of each attempt. */
export class RequestHeaders {
  readonly #keys: readonly HmacKey[] | undefined;
  /** What the other options give, and the user's own headers must therefore leave alone. */
  readonly #implied: Record<string, string>;
  /** The headers of every request, where the user's own are not a function. */
  readonly fixed: HeaderList;

  constructor(settings: ChannelSettings) {
    this.#keys = settings.secret;
    this.#implied = impliedHeaders(settings);
    const fixed = this.#withOwn(typeof settings.headers === 'object' ? settings.headers : {});
    if (typeof fixed === 'string') throw new ConfigurationError('headers', `${OWNER}: the option "headers" ${fixed}`);
    this.fixed = fixed;
  }

  /** Calls the user's function. Its error stays behind: those of HTTP clients hold the credentials that they sent. */
  async from(supply: () => unknown): Promise<HeaderList | Failure> {
    try {
      const headers = this.#withOwn(await supply());
      if (typeof headers !== 'string') return headers;
      return {
        message: `the result of the "headers" function ${headers}`,
        reason: 'failed',
        retryable: false,
        scope: 'channel',
      };
    } catch (error) {
      const message = `the "headers" function failed: ${describeError(error)}`;
      return { message, reason: 'failed', retryable: true, scope: 'channel' };
    }
  }

  /** `common`, the message's own headers, and a signature with the present time. */
  forMessage(common: HeaderList, { id, headers, body }: Message): string[] {
    const timestamp = String(Math.floor(Date.now() / 1000));
    const list = [...common, 'webhook-id', id, 'webhook-timestamp', timestamp];
    if (this.#keys) list.push('webhook-signature', sign(this.#keys, { id, timestamp, body }));
    for (const name in headers) list.push(name, headers[name] as string);
    return list;
  }

  /** The implied headers and the user's own, or else what is wrong with those. */
  #withOwn(own: unknown): HeaderList | string {
    if (!isObject(own)) return 'must be an object of header names and values';
    const headers = new Map(Object.entries(this.#implied));
    // A Map or a Headers object has no own properties, and would pass for empty.
    const entries = Symbol.iterator in own ? [...(own as Iterable<[string, unknown]>)] : Object.entries(own);
    for (const [givenName, value] of entries) {
      if (value === undefined) continue;
      const name = String(givenName).toLowerCase();
      if (!NAME.test(name)) return 'has a name that is no header name';
      if (RESERVED.test(name) || headers.has(name)) return `must not set "${name}", which is set already`;
      if (typeof value !== 'string' || !VALUE.test(value)) return `must give "${name}" one line of Latin-1 text`;
      headers.set(name, value);
    }
    if (!headers.has('user-agent')) headers.set('user-agent', 'tidings');
    return [...headers].flat();
  }
}

function impliedHeaders({ url, token, handshake }: ChannelSettings): Record<string, string> {
  const headers: Record<string, string> = {};
  if (token) headers.authorization = `Bearer ${token}`;
  if (url.username || url.password) {
    const credentials = `${percentDecode(url.username)}:${percentDecode(url.password)}`;
    headers.authorization = `Basic ${Buffer.from(credentials).toString('base64')}`;
  }
  if (url.searchParams.has('access_token')) headers['cache-control'] = 'no-store';
  if (handshake) headers['webhook-request-origin'] = handshake.origin;
  return headers;
}
