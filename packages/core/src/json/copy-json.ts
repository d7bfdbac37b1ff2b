import { types } from 'node:util';
import { formatDateTime } from './date-time.js';
import { isRecord, type JsonValue, setOwn } from './json-value.js';
import type { Walk } from './walk.js';

/** What a value object or an id stands for. Dates and bytes stay as they are: their place decides on their form. */
export function unwrap(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || types.isDate(value) || types.isUint8Array(value)) return value;
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** A frozen copy of any JSON value. What `JSON.stringify` would silently change or drop is reported instead. */
export function copyJson(given: unknown, walk: Walk): JsonValue {
  const value = unwrap(given);
  if (typeof value === 'string') {
    walk.spend(value.length);
    return value;
  }
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'number') return copyNumber(value, walk);
  if (types.isDate(value)) return copyDate(value, walk);
  if (Array.isArray(value)) return copyArray(value, walk, (item) => copyJson(item, walk));
  if (isRecord(value)) return copyRecord(value, walk, (item) => copyJson(item, walk));
  const kind = typeof value === 'object' ? Object.prototype.toString.call(value).slice(8, -1) : typeof value;
  return walk.report(`must be a JSON value, which ${kind} is not`);
}

export function copyNumber(value: number, walk: Walk): JsonValue {
  // Adding 0 turns -0 into the 0 that JSON writes for it.
  return Number.isFinite(value) ? value + 0 : walk.report('must be a finite number');
}

export function copyDate(date: Date, walk: Walk): JsonValue {
  return formatDateTime(date.getTime()) ?? walk.report('must be a valid date between the years 0 and 9999');
}

export function copyArray(items: readonly unknown[], walk: Walk, copyItem: (item: unknown) => JsonValue): JsonValue {
  return walk.inside(items, () => {
    const copy: JsonValue[] = [];
    for (let index = 0; index < items.length; index++) copy.push(walk.at(index, () => copyItem(items[index])));
    return Object.freeze(copy);
  });
}

export function copyRecord(
  record: Record<string, unknown>,
  walk: Walk,
  copyItem: (item: unknown) => JsonValue,
): JsonValue {
  return walk.inside(record, () => {
    const copy: Record<string, JsonValue> = {};
    for (const key of Object.keys(record)) {
      const item = record[key];
      if (item === undefined) continue;
      walk.spend(key.length);
      setOwn(
        copy,
        key,
        walk.at(key, () => copyItem(item)),
      );
    }
    return Object.freeze(copy);
  });
}
