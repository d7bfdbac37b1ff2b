import type { Envelope } from '../envelope/envelope.js';
import { rule } from '../options/rules.js';

/** Which dead letters a consumer replays. */
export interface ReplayOptions {
  /** At most this many, oldest first. By default all that are there at the call. */
  readonly limit?: number | undefined;
  /** Only the events for which this is true. Messages that cannot be read then stay too. */
  readonly filter?: ((envelope: Envelope) => boolean) | undefined;
}

export const replayRules = { limit: rule.integer(0), filter: rule.function<(envelope: Envelope) => boolean>() };

/** Whether a replay with this filter takes a dead letter. */
export function isReplayed(filter: ReplayOptions['filter'], decode: () => Envelope): boolean {
  if (!filter) return true;
  let envelope: Envelope;
  try {
    envelope = decode();
  } catch {
    return false;
  }
  return filter(envelope);
}
