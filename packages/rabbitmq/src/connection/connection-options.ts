import { type ConnectionOptions, createSecureContext } from 'node:tls';
import { ConfigurationError } from '@tidings/core';
import { describeError, type OptionsFrom, type Rule, rule } from '@tidings/core/internal';
import { type Address, parseAddress } from './address.js';

/** What the channel and the consumer both take. */
export interface RabbitMqConnectionOptions {
  /** An `amqp://` or `amqps://` URL, or one for each node of a cluster. */
  readonly url: string | readonly string[];
  readonly exchange: string;
  /** With `false`, nothing is declared or bound, and what is needed must exist. */
  readonly declare?: boolean | undefined;
  /** For `amqps://`: `ca`, `cert`, `key` and whatever else `tls.connect` takes. */
  readonly tls?: ConnectionOptions | undefined;
  /** A connection is given up after two to three silent intervals. 10 by default; a URL's `?heartbeat=` wins. */
  readonly heartbeatSeconds?: number | undefined;
  /** How long one node gets to accept a connection before the next is tried. 10 s by default. */
  readonly connectTimeoutMs?: number | undefined;
}

/** AMQP gives the length of a name, a routing key or a property in one byte. */
export const SHORT_STRING_BYTES = 255;

export function fitsShortString(text: string): boolean {
  return text.length * 3 <= SHORT_STRING_BYTES || Buffer.byteLength(text) <= SHORT_STRING_BYTES;
}

export const nameRule: Rule<string> = rule.where(
  `a non-empty string of at most ${SHORT_STRING_BYTES} bytes`,
  (value) => typeof value === 'string' && value.trim() !== '' && fitsShortString(value),
);

export const connectionRules = {
  url: rule.required(rule.list(rule.string, { min: 1, separator: /[\s,]+(?=amqps?:\/\/)/i })),
  exchange: rule.required(nameRule),
  declare: rule.withDefault(rule.boolean, true),
  tls: rule.object<ConnectionOptions>(),
  heartbeatSeconds: rule.withDefault(rule.integer(0, 65_535), 10),
  connectTimeoutMs: rule.milliseconds(),
};

export interface ConnectionSettings {
  /** The channel's or consumer's name, for messages and for the broker's list of connections. */
  readonly name: string;
  readonly addresses: readonly Address[];
  readonly tls: ConnectionOptions | undefined;
  readonly heartbeatSeconds: number;
  readonly connectTimeoutMs: number;
  /** How long a caller waits, over all attempts. */
  readonly timeoutMs: number;
}

export function connectionSettings(
  owner: string,
  name: string,
  options: OptionsFrom<typeof connectionRules> & { readonly timeoutMs: number },
): ConnectionSettings {
  const { tls, heartbeatSeconds, timeoutMs } = options;
  const addresses = options.url.map((url) => parseAddress(owner, url));
  if (tls) checkTls(owner, tls, addresses);
  // One silent node must not use up the time in which another would have answered.
  const fairShare = addresses.length > 1 ? Math.max(500, timeoutMs / addresses.length) : Number.POSITIVE_INFINITY;
  const connectTimeoutMs = options.connectTimeoutMs ?? Math.ceil(Math.min(10_000, fairShare));
  return { name, addresses, tls, heartbeatSeconds, connectTimeoutMs, timeoutMs };
}

function checkTls(owner: string, tls: ConnectionOptions, addresses: readonly Address[]): void {
  if (addresses.some(({ target }) => target.protocol !== 'amqps')) {
    throw new ConfigurationError('tls', `${owner}: the option "tls" needs every URL to start with amqps://`);
  }
  try {
    createSecureContext(tls);
  } catch (error) {
    // Node quotes an argument of the wrong type, which may be a key or a passphrase.
    const why = error instanceof TypeError ? 'one of its values has the wrong type' : describeError(error);
    throw new ConfigurationError('tls', `${owner}: the option "tls" cannot be used: ${why}`);
  }
}
