import { STATUS_CODES } from 'node:http';

/** A request, from whichever kind of server. */
export interface Incoming {
  readonly method: string;
  readonly url: string;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Aborts when the sender has gone. */
  readonly signal: AbortSignal;
  /** The raw bytes, or why there are none. It holds no more than `maxBytes` at any time, and never rejects. */
  readBody(maxBytes: number): Promise<Uint8Array | 'too-large' | 'cut-off' | 'consumed'>;
}

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
}

export function headerOf({ headers }: Incoming, name: string): string | undefined {
  const value = headers[name];
  return Array.isArray(value) ? value.join(', ') : value;
}

/** Why a request is not taken. */
export interface Refusal {
  readonly status: number;
  /** For the sender and the log. It holds no secret and no payload value. */
  readonly detail: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** The refusal as problem details, by RFC 9457. */
export function problemReply({ status, detail, headers }: Refusal): Reply {
  const body = JSON.stringify({ title: STATUS_CODES[status], status, detail });
  return { status, headers: { ...headers, 'content-type': 'application/problem+json' }, body };
}
