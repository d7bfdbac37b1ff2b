import { ConfigurationError } from '@tidings/core';
import type { Options } from 'amqplib';

/** One broker node. */
export interface Address {
  /** Host and port: all of the URL that may appear in a message. */
  readonly label: string;
  readonly target: Options.Connect;
}

export const ENCODING_HINT =
  'if the user name or password holds any of @ / % ? # :, write it as encodeURIComponent gives it';

/** Reads an AMQP URL. amqplib's own reading garbles a non-ASCII password, and takes a bad URL for no protocol. */
export function parseAddress(owner: string, text: string): Address {
  const refuse = (fault: string): never => {
    throw new ConfigurationError('url', `${owner}: the option "url" ${fault}`);
  };
  const decode = (part: string): string => {
    try {
      return decodeURIComponent(part);
    } catch {
      return refuse(`holds a % that starts no escape; ${ENCODING_HINT}`);
    }
  };

  if (!/^\s*amqps?:\/\//i.test(text)) refuse('must start with amqp:// or amqps://');
  if (!URL.canParse(text)) refuse(`is no valid URL; ${ENCODING_HINT}`);
  const url = new URL(text);
  // In amqp://user:12/34@host the host would be "user", and the rest of the password a virtual host.
  if (`${url.pathname}${url.search}${url.hash}`.includes('@')) refuse(`has an @ after its host; ${ENCODING_HINT}`);
  if (url.hostname === '') refuse('names no host');

  const protocol = url.protocol.slice(0, -1);
  const port = Number(url.port || (protocol === 'amqps' ? 5671 : 5672));
  const tuning: Record<string, number> = {};
  for (const name of ['heartbeat', 'frameMax', 'channelMax']) {
    const value = url.searchParams.get(name);
    if (value === null) continue;
    if (!/^\d{1,9}$/.test(value)) refuse(`must give ${name} as a whole number`);
    tuning[name] = Number(value);
  }
  const login = url.username || url.password ? { username: decode(url.username), password: decode(url.password) } : {};
  return {
    label: `${url.hostname}:${port}`,
    // amqplib decodes the virtual host itself.
    target: {
      protocol,
      hostname: url.hostname.replace(/^\[|\]$/g, ''),
      port,
      vhost: url.pathname.slice(1),
      ...login,
      ...tuning,
    },
  };
}
