import { isDeepStrictEqual } from 'node:util';
import { isDate, isMap, isSet } from 'node:util/types';

type Properties = Record<string, unknown>;

/** True also of an object from another realm, such as the one outside Jest's sandbox. */
export function isPlainObject(value: unknown): value is Properties {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function refuseChange(): never {
  throw new TypeError('The date of a value object cannot be changed: make a copy with new Date(date)');
}

// Freezing does not reach the time inside a Date.
const LOCKED_SETTERS = Object.fromEntries(
  Object.getOwnPropertyNames(Date.prototype)
    .filter((name) => name.startsWith('set'))
    .map((name) => [name, { value: refuseChange }]),
);

/** A deeply frozen copy. Instances of classes, such as ids or decimals, are trusted to be immutable, and shared. */
export function frozenCopy(value: unknown, path = 'value', ancestors: readonly unknown[] = []): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.includes(value)) throw new TypeError(`A value object cannot contain itself, as ${path} does`);
  if (isMap(value) || isSet(value) || ArrayBuffer.isView(value)) {
    throw new TypeError(`${path} cannot be made immutable: in a value object, use an array, an object or a string`);
  }
  if (isDate(value)) return Object.freeze(Object.defineProperties(new Date(value), LOCKED_SETTERS));
  const inside = [...ancestors, value];
  if (Array.isArray(value)) return Object.freeze(value.map((item, at) => frozenCopy(item, `${path}[${at}]`, inside)));
  if (!isPlainObject(value)) return value;
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.freeze(
    Object.fromEntries(present.map(([key, item]) => [key, frozenCopy(item, `${path}.${key}`, inside)])),
  );
}

/** Deep equality that asks an instance's own `equals`, where it has one. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, at) => sameValue(item, b[at]));
  if (isPlainObject(a)) {
    const keys = Object.keys(a);
    if (!isPlainObject(b) || keys.length !== Object.keys(b).length) return false;
    return keys.every((key) => Object.hasOwn(b, key) && sameValue(a[key], b[key]));
  }
  if (a.constructor !== b.constructor) return false;
  if ('equals' in a && typeof a.equals === 'function') return a.equals(b) === true;
  // State in private fields shows only in the JSON.
  return isDeepStrictEqual(a, b) && (!('toJSON' in a) || JSON.stringify(a) === JSON.stringify(b));
}
