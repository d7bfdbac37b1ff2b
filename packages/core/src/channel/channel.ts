import type { Envelope } from '../envelope/envelope.js';

export interface SendOptions {
  /** Aborting settles the send at once; its outcome says whether the event may have left. */
  readonly signal?: AbortSignal | undefined;
  /** Only given to a channel that supports it. */
  readonly deliverAt?: Date | undefined;
  /** The caller's transaction, given or ambient. Absent where there is none. */
  readonly transaction?: unknown;
}

/** The state of a channel, a consumer or a relay. Each adds counters of its own. */
export interface Health {
  /** False while it is known not to work. A channel that has yet to connect is healthy. */
  readonly healthy: boolean;
  /** What is wrong, in words. */
  readonly problem?: string | undefined;
  readonly [detail: string]: unknown;
}

/** A way out for events. The conformance suite of `@tidings/testing` checks what these comments promise. */
export interface Channel {
  /** Unique among a publisher's channels. */
  readonly name: string;

  /** The send options that this channel honours. For the others, the publisher refuses or warns on its behalf. */
  readonly supports?: { readonly deliverAt?: boolean; readonly transaction?: boolean };

  /**
   * Resolves once the other side has taken the event, and otherwise rejects with a `ChannelError`, in bounded time.
   * Safe to call without waiting for earlier sends; events with one key leave in call order.
   */
  send(envelope: Envelope, options: SendOptions): Promise<void>;

  /**
   * Sends several events, where that is better than a `send` for each. Rejects with a `PublishError` that lists the
   * events that failed; any other error counts for all of them.
   */
  sendAll?(envelopes: readonly Envelope[], options: SendOptions): Promise<void>;

  /** Connects now rather than on first use. Safe to call twice. */
  connect?(): Promise<void>;

  health?(): Health | Promise<Health>;

  /** Refuses further sends, waits for those in flight, and lets go of every handle. Safe to call twice. */
  close(): Promise<void>;
}
