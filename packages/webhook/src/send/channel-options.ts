import type { ChannelOptions } from '@tidings/core';

type HeaderValues = Readonly<Record<string, string | undefined>>;

export interface WebhookChannelOptions extends ChannelOptions {
  /** The endpoint. A user and password in it are sent as Basic authorization. Errors show only its origin. */
  readonly url: string | URL;
  /** `whsec_` and base64. With several, each request carries a signature by each. Without, requests are unsigned. */
  readonly secret?: string | readonly string[] | undefined;
  /** Sent as `Authorization: Bearer`. */
  readonly token?: string | undefined;
  /** Extra headers. A function is called before each attempt, so that it can renew a token. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** How many requests may be open at once. 32 by default. */
  readonly concurrency?: number | undefined;
  /** How often a request is tried. By default, as often as fits in `timeoutMs`. */
  readonly maxAttempts?: number | undefined;
  /** Whether `publishAll` uses the batch format, which the receiver must have asked for. */
  readonly batch?: boolean | undefined;
  /** The body size at which a batch is cut into several requests. 1 MiB by default. */
  readonly maxBatchBytes?: number | undefined;
  /** Asks for the receiver's consent with an OPTIONS request before the first event, and keeps to the rate it allows. */
  readonly handshake?:
    | {
        /** The DNS name of the sending system. */
        readonly origin: string;
        /** The requests a minute to ask for. */
        readonly rate?: number | undefined;
      }
    | undefined;
  /** Refuses to connect to loopback, private, link-local and other special addresses. For URLs that customers supply. */
  readonly publicOnly?: boolean | undefined;
  /** An undici dispatcher, version 7 or later, for a proxy or mutual TLS. It stays open when the channel closes. */
  readonly dispatcher?: { dispatch(options: never, handler: never): boolean } | undefined;
}
