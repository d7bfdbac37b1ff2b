import type { Logger } from './logger.js';

/**
 * How one option is read. Rules also read text, because configuration from the environment holds nothing else and
 * only the option's owner knows whether `1` is a number, a flag or a queue's name.
 */
export interface Rule<T> {
  /** Completes "must be …". */
  readonly expected: string;
  /** The value in its proper type, or `undefined` where it is wrong. `owner` and `name` are for nested errors. */
  read(value: unknown, owner: string, name: string): T | undefined;
  readonly required?: boolean;
  readonly fallback?: T;
}

/** A rule that always gives a value. */
export interface SureRule<T> extends Rule<T> {
  readonly sure: true;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;
const TRUE = /^\s*(true|1|yes|on)\s*$/i;
const FALSE = /^\s*(false|0|no|off)\s*$/i;

function where<T>(expected: string, accepts: (value: unknown) => boolean): Rule<T> {
  return { expected, read: (value) => (accepts(value) ? (value as T) : undefined) };
}

function fromJsonText(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    return undefined;
  }
}

function integer(min: number, max: number = Number.MAX_SAFE_INTEGER): Rule<number> {
  return {
    expected: `a whole number ${max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`}`,
    read(value) {
      const isText = typeof value === 'string' && /^\s*[+-]?\d+(_\d{3})*\s*$/.test(value);
      const number = isText ? Number(value.replaceAll('_', '')) : value;
      return typeof number === 'number' && Number.isInteger(number) && number >= min && number <= max
        ? number
        : undefined;
    },
  };
}

function withMethods<T>(expected: string, ...methods: string[]): Rule<T> {
  return where(expected, (value) => methods.every((name) => typeof Object(value)[name] === 'function'));
}

export const rule = {
  where,
  integer,
  withMethods,
  string: where<string>('a non-empty string', (value) => typeof value === 'string' && value.trim() !== ''),
  logger: withMethods<Logger>('a logger with a warn method, such as console', 'warn'),
  boolean: {
    expected: 'true or false',
    read(value) {
      if (typeof value !== 'string') return typeof value === 'boolean' ? value : undefined;
      return TRUE.test(value) || (FALSE.test(value) ? false : undefined);
    },
  } as Rule<boolean>,

  /** A time that a timer can hold. */
  milliseconds: (min = 1): Rule<number> => integer(min, LONGEST_TIMER_MS),
  function: <T>(): Rule<T> => where('a function', (value) => typeof value === 'function'),

  oneOf: <const T extends string>(...values: T[]): Rule<T> => ({
    expected: `one of ${values.map((value) => `'${value}'`).join(', ')}`,
    read: (value) => values.find((known) => typeof value === 'string' && known === value.trim().toLowerCase()),
  }),

  /** An object, or its JSON. */
  object: <T extends object>(): Rule<T> => ({
    expected: 'an object',
    read(given) {
      const value = fromJsonText(given);
      return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as T) : undefined;
    },
  }),

  /** A list, or a single item. Text is split at `separator`, where there is one. */
  list: <T>(item: Rule<T>, options: { readonly min?: number; readonly separator?: RegExp } = {}): Rule<T[]> => ({
    expected: `${item.expected}, or a ${options.min ? 'non-empty ' : ''}list of such`,
    read(value, owner, name) {
      const items = typeof value === 'string' && options.separator ? value.split(options.separator) : [value].flat();
      const read = items.map((each) => item.read(each, owner, name));
      return read.length < (options.min ?? 0) || read.includes(undefined) ? undefined : (read as T[]);
    },
  }),

  either: <A, B>(first: Rule<A>, second: Rule<B>): Rule<A | B> => ({
    expected: `${first.expected}, or ${second.expected}`,
    read: (value, owner, name) => first.read(value, owner, name) ?? second.read(value, owner, name),
  }),

  required: <T>(base: Rule<T>): SureRule<T> => ({ ...base, required: true, sure: true }),
  withDefault: <T>(base: Rule<T>, fallback: T): SureRule<T> => ({ ...base, fallback, sure: true }),
};
