import { types } from 'node:util';
import { asBuffer } from '../json/base64.js';

/** An example or a default as JSON: Dates, bigints and bytes become the strings that they are on the wire. */
export function wireForm(value: unknown): unknown {
  if (typeof value !== 'object' && typeof value !== 'bigint') return value;
  return JSON.parse(
    JSON.stringify(value, function (this: Record<string, unknown>, name, converted) {
      const original = this[name];
      if (types.isUint8Array(original)) return asBuffer(original).toString('base64');
      return typeof original === 'bigint' ? String(original) : converted;
    }),
  );
}
