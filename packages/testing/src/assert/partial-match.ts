import { inspect } from 'node:util';
import { isDate, isUint8Array } from 'node:util/types';

/** Some of `T`. Any value may also be an asymmetric matcher, such as `expect.any(String)`, or an id or value object. */
export type Expected<T> =
  | { asymmetricMatch(actual: never): boolean }
  | { toJSON(): unknown }
  | (T extends Date
      ? Date | string
      : T extends Uint8Array
        ? Uint8Array
        : T extends object
          ? { readonly [K in keyof T]?: Expected<T[K]> }
          : unknown extends T
            ? unknown
            : T);

export function show(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: Number.POSITIVE_INFINITY, compact: true, maxStringLength: 200 });
}

/**
 * Where `actual` differs from `expected`, a line for each place. Objects may have more properties than expected;
 * arrays must have the same length. It is ours because it must work without a test runner.
 */
export function differences(actual: unknown, expected: unknown, path = ''): string[] {
  const unless = (same: boolean): string[] =>
    same ? [] : [`${path || 'the value'} is ${show(actual)}, not ${describe(expected)}`];
  if (actual === expected || typeof expected !== 'object' || expected === null) {
    const sameTime = isDate(actual) && typeof expected === 'string' && Date.parse(expected) === actual.getTime();
    const sameJson = has(actual, 'toJSON') && !isDate(actual) && actual.toJSON() === expected;
    return unless(actual === expected || Object.is(actual, expected) || sameTime || sameJson);
  }
  if (has(expected, 'asymmetricMatch')) return unless(Boolean(expected.asymmetricMatch(actual)));
  if (isDate(expected)) {
    return unless((isDate(actual) || typeof actual === 'string') && +new Date(actual) === expected.getTime());
  }
  if (isUint8Array(expected)) return unless(isUint8Array(actual) && Buffer.compare(actual, expected) === 0);
  if (has(expected, 'equals') && Object(actual).constructor === expected.constructor) {
    return unless(expected.equals(actual) === true);
  }
  if (has(expected, 'toJSON')) {
    // Its JSON stands for it on the wire only: an id or value object of another class is another thing.
    if (!has(actual, 'toJSON') || isDate(actual)) return differences(actual, expected.toJSON(), path);
    return actual.constructor === expected.constructor
      ? differences(actual.toJSON(), expected.toJSON(), path)
      : unless(false);
  }
  if (has(actual, 'toJSON')) return differences(actual.toJSON(), expected, path);
  if (typeof actual !== 'object' || actual === null || Array.isArray(actual) !== Array.isArray(expected))
    return unless(false);
  if (Symbol.iterator in expected) {
    const [got, wanted] = [Array.from(actual as Iterable<unknown>), Array.from(expected as Iterable<unknown>)];
    if (got.length !== wanted.length) return [`${path || 'the value'} has ${got.length} items, not ${wanted.length}`];
    return wanted.flatMap((item, index) => differences(got[index], item, `${path}[${index}]`));
  }
  // A RegExp, say, has no properties to compare, and would otherwise match any object.
  if (Object.prototype.toString.call(expected) !== '[object Object]') return unless(show(actual) === show(expected));
  return Object.entries(expected).flatMap(([key, item]) =>
    differences((actual as Record<string, unknown>)[key], item, path ? `${path}.${key}` : key),
  );
}

function has<Name extends string>(value: unknown, name: Name): value is Record<Name, (argument?: unknown) => unknown> {
  return typeof value === 'object' && typeof (value as Record<string, unknown> | null)?.[name] === 'function';
}

function describe(expected: unknown): string {
  return has(expected, 'toAsymmetricMatcher') ? String(expected.toAsymmetricMatcher()) : show(expected);
}
