import { type Envelope, fromStructured } from '@tidings/core';

export function event(id: string, key?: string, data: unknown = { id }): Envelope {
  const attributes = { specversion: '1.0', id, source: '/tests', type: 'thing.happened', partitionkey: key };
  return fromStructured(JSON.stringify({ ...attributes, data }));
}

/** `count` events with the ids `<prefix>0`, `<prefix>1`… */
export function events(prefix: string, count: number, keyOf: (index: number) => string | undefined): Envelope[] {
  return Array.from({ length: count }, (_, index) => event(`${prefix}${index}`, keyOf(index)));
}

export function idsByKey(envelopes: readonly Envelope[]): Record<string, string[]> {
  const ids: Record<string, string[]> = {};
  for (const { id, partitionkey = id } of envelopes) {
    ids[partitionkey] ??= [];
    ids[partitionkey].push(id);
  }
  return ids;
}
