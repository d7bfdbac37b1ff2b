import { brandError, TidingsError } from './tidings-error.js';

/** Why a channel failed. Later releases may add reasons. */
export type ChannelErrorReason =
  | 'timeout'
  | 'aborted'
  | 'closed'
  | 'overloaded'
  | 'unreachable'
  | 'unauthorized'
  | 'not-found'
  | 'gone'
  | 'throttled'
  | 'too-large'
  | 'unroutable'
  | 'unsupported'
  | 'rejected'
  | 'failed';

export interface ChannelErrorOptions {
  readonly channel: string;
  readonly eventId?: string | undefined;
  /** `failed` by default. */
  readonly reason?: ChannelErrorReason | undefined;
  readonly retryable: boolean;
  readonly scope: 'event' | 'channel';
  readonly outcome: 'not-sent' | 'unknown';
  readonly cause?: unknown;
}

/** One event failed on one channel, or the channel could not connect. */
export class ChannelError extends TidingsError {
  readonly channel: string;
  /** Absent where no event was involved, as in `connect()`. */
  readonly eventId: string | undefined;
  readonly reason: ChannelErrorReason;
  /** Whether sending the same event again, with nothing changed, may succeed. */
  readonly retryable: boolean;
  /** Whose fault it is: this event's, or the channel's, so that other events will fail too. */
  readonly scope: 'event' | 'channel';
  /** `not-sent` guarantees that the event was not taken and will not go out later. */
  readonly outcome: 'not-sent' | 'unknown';

  constructor(message: string, options: ChannelErrorOptions) {
    super('ERR_TIDINGS_CHANNEL', message, options);
    this.channel = options.channel;
    this.eventId = options.eventId;
    this.reason = options.reason ?? 'failed';
    this.retryable = options.retryable;
    this.scope = options.scope;
    this.outcome = options.outcome;
  }

  static {
    brandError(ChannelError, 'ChannelError');
  }
}
