import type { Envelope } from '@tidings/core';
import { toStructuredText } from '@tidings/core/internal';

/** What a writer stores of an event. */
export interface Row {
  readonly id: string;
  readonly type: string;
  readonly key: string | null;
  /** In milliseconds since 1970. */
  readonly at: number | null;
  readonly event: string;
}

/** The widest limits that a publisher can have. The publisher has applied its own already. */
export const STORED_LIMITS = { maxBytes: 2 ** 28, maxDepth: 512 };

export function toRow(envelope: Envelope, deliverAt: Date | undefined): Row {
  const at = deliverAt && deliverAt.getTime() > Date.now() ? deliverAt.getTime() : null;
  const { id, type, partitionkey } = envelope;
  return { id, type, key: partitionkey ?? null, at, event: toStructuredText(envelope) };
}
