import type { Envelope } from '../envelope/envelope.js';
import type { ChannelError } from './channel-error.js';
import { brandError, TidingsError } from './tidings-error.js';

const FAILURES_IN_MESSAGE = 3;

/** At least one channel did not take at least one event. Every other channel was still tried. */
export class PublishError extends TidingsError {
  /** One for each event and channel that failed. */
  readonly failures: readonly ChannelError[];
  /** The events that failed, to publish again under the same ids. Not enumerable, so that logs show no payload. */
  declare readonly envelopes: readonly Envelope[];

  constructor(failures: readonly ChannelError[], envelopes: readonly Envelope[]) {
    const shown = failures.slice(0, FAILURES_IN_MESSAGE).map((failure) => failure.message);
    if (failures.length > shown.length) shown.push(`and ${failures.length - shown.length} more`);
    const subject = envelopes.length === 1 ? envelopes[0]?.type : `${envelopes.length} events`;
    super('ERR_TIDINGS_PUBLISH', `Publishing ${subject} failed: ${shown.join('; ')}`, { cause: failures[0] });
    this.failures = failures;
    Object.defineProperty(this, 'envelopes', { value: envelopes });
  }

  static {
    brandError(PublishError, 'PublishError');
  }
}
