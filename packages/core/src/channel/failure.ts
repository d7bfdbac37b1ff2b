import { ChannelError, type ChannelErrorReason } from '../errors/channel-error.js';

/** What went wrong, apart from which event it hit and whether that event may have arrived. */
export interface Failure {
  /** What happened and what to do, with no secret and no payload value. */
  readonly message: string;
  readonly reason: ChannelErrorReason;
  readonly retryable: boolean;
  readonly scope: 'event' | 'channel';
  readonly cause?: unknown;
}

export const CLOSED: Failure = { message: 'it is closed', reason: 'closed', retryable: false, scope: 'channel' };

export function aborted(signal: AbortSignal): Failure {
  return { message: 'the send was aborted', reason: 'aborted', retryable: true, scope: 'event', cause: signal.reason };
}

/** The error for `failure`, worded alike on every channel. Without `eventId`, it is a failure to connect. */
export function channelError(
  channel: string,
  eventId: string | undefined,
  failure: Failure,
  outcome: 'not-sent' | 'unknown' = 'not-sent',
): ChannelError {
  const { message, reason, retryable, scope, cause } = failure;
  const fate = outcome === 'unknown' ? 'may or may not have arrived' : 'was not sent';
  const text = `channel "${channel}": ${message}${eventId === undefined ? '' : ` (event ${eventId} ${fate})`}`;
  return new ChannelError(text, { channel, eventId, reason, retryable, scope, outcome, cause });
}

/** Why a send must not start at all, if there is such a cause. */
export function refusalOf(closed: boolean, signal: AbortSignal | undefined): Failure | undefined {
  if (closed) return CLOSED;
  return signal?.aborted ? aborted(signal) : undefined;
}
