import type { EventSubscriber, Limits, Logger } from '@tidings/core';

export interface WebhookHandlerOptions {
  readonly subscriber: Pick<EventSubscriber, 'dispatch'>;
  /** `whsec_` and base64. With several, a signature by any of them is taken. Required, unless `allowUnsigned` is set. */
  readonly secret?: string | readonly string[] | undefined;
  /** Takes requests without a signature, in place of `secret`. Anyone who reaches the URL can then send events. */
  readonly allowUnsigned?: boolean | undefined;
  /** Takes binary mode although there is a secret. A signature does not cover the `ce-` headers, such as the type. */
  readonly allowBinary?: boolean | undefined;
  /** Also requires this token, or one of these, as `Authorization: Bearer` or as the query parameter `access_token`. */
  readonly token?: string | readonly string[] | undefined;
  /** How far a signature's time may lie from now, either way. 5 minutes by default. */
  readonly toleranceMs?: number | undefined;
  /** The largest body, a batch's too. `limits.maxBytes` by default, which is 1 MiB. */
  readonly maxBodyBytes?: number | undefined;
  readonly limits?: Limits | undefined;
  /** The senders that the OPTIONS handshake agrees to. All by default. This is consent, and authenticates nobody. */
  readonly allowedOrigins?: string | readonly string[] | undefined;
  /** The requests a minute that the handshake allows. No limit by default. */
  readonly allowedRate?: number | undefined;
  readonly logger?: Logger | undefined;
}
