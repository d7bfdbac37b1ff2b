import { randomUUID } from 'node:crypto';
import type { Envelope } from '@tidings/core';

export function event(attributes: Partial<Envelope> = {}): Envelope {
  const base = { specversion: '1.0', id: randomUUID(), source: '/orders', type: 'order.placed' };
  return { ...base, datacontenttype: 'application/json', data: {}, ...attributes };
}

/** Events whose `data.n` counts up, over `keys` keys in turn. */
export function numbered(count: number, keys = 0): Envelope<{ n: number }>[] {
  return Array.from({ length: count }, (_, n) => ({
    ...event(keys > 0 ? { partitionkey: `key-${n % keys}` } : {}),
    data: { n },
  }));
}

export const idsOf = (events: readonly Envelope[]): string[] => events.map(({ id }) => id);

/** The ids of each key, in order. */
export function idsByKey(events: readonly Envelope[]): Record<string, string[]> {
  const ids: Record<string, string[]> = {};
  for (const { partitionkey = '', id } of events) ids[partitionkey] = [...(ids[partitionkey] ?? []), id];
  return ids;
}
