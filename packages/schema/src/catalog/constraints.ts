import { BASE64_PATTERN, BIGINT_PATTERN } from '@tidings/core/internal';
import { membersOf } from '../compare/members.js';
import type { Shape } from '../compare/shape.js';

/** One rule of a field: some words, a piece of code, or both. */
export interface Constraint {
  readonly words?: string;
  readonly code?: string;
}

const MAX_VALUES = 24;
const UNITS: Partial<Record<Shape['kind'], [one: string, many: string]>> = {
  string: ['character', 'characters'],
  array: ['item', 'items'],
  object: ['entry', 'entries'],
};
const NAMED_PATTERNS = new Map([
  [BASE64_PATTERN, 'base64'],
  [BIGINT_PATTERN, 'bigint'],
]);

/** A name for what the text means, as `uuid` or `base64`. */
export function formatOf(shape: Shape): string | undefined {
  if (shape.kind !== 'string' && shape.kind !== 'number') return undefined;
  const patterns = shape.kind === 'string' ? shape.all('pattern') : [];
  return shape.all('format')[0] ?? patterns.flatMap((pattern) => NAMED_PATTERNS.get(pattern) ?? [])[0];
}

export function constraintsOf(shapes: readonly Shape[]): Constraint[] {
  const isListed = (shape: Shape): boolean => shape.all('enum').length > 0;
  const values = shapes.filter(isListed).flatMap((shape) => shape.values ?? []);
  const all: Constraint[] = [
    ...values.slice(0, MAX_VALUES).map((value) => ({ code: JSON.stringify(value) })),
    ...(values.length > MAX_VALUES ? [{ words: `and ${values.length - MAX_VALUES} more` }] : []),
    ...shapes.filter((shape) => !isListed(shape)).flatMap(rulesOf),
  ];
  return [...new Map(all.map((constraint) => [JSON.stringify(constraint), constraint])).values()];
}

function rulesOf(shape: Shape): Constraint[] {
  const { kind, parts } = shape;
  const isIntricate = parts.some(
    ({ conditions, not, contains, opaque }) => conditions[0] ?? not ?? contains ?? opaque[0],
  );
  const words = [
    ...(kind === 'number' ? numberRules(shape) : sizeRules(shape)),
    ...(kind === 'array' && shape.all('uniqueItems').length > 0 ? ['unique items'] : []),
    ...(isIntricate ? ['further rules in the JSON Schema'] : []),
  ];
  const patterns = kind === 'string' ? shape.all('pattern').filter((pattern) => !NAMED_PATTERNS.has(pattern)) : [];
  const ofNames = kind === 'object' ? constraintsOf(membersOf(shape).keys) : [];
  return [
    ...words.map((text) => ({ words: text })),
    ...patterns.map((code) => ({ words: 'matches', code })),
    ...ofNames.map((constraint) => prefixed('names:', constraint)),
  ];
}

export function prefixed(prefix: string, { words, code }: Constraint): Constraint {
  return { words: words === undefined ? prefix : `${prefix} ${words}`, code };
}

function numberRules(shape: Shape): string[] {
  const signs = { minimum: '≥', exclusiveMinimum: '>', maximum: '≤', exclusiveMaximum: '<', multipleOf: 'multiple of' };
  return (Object.keys(signs) as (keyof typeof signs)[]).flatMap((keyword) =>
    shape
      .all(keyword)
      // Zod puts these bounds on every integer.
      .filter((limit) => Math.abs(limit) !== Number.MAX_SAFE_INTEGER)
      .map((limit) => `${signs[keyword]} ${limit}`),
  );
}

function sizeRules({ kind, minSize, maxSize }: Shape): string[] {
  const [one, many] = UNITS[kind] ?? [];
  const amount = (count: number): string => `${count} ${count === 1 ? one : many}`;
  if (maxSize === Number.POSITIVE_INFINITY) return minSize > 0 ? [`at least ${amount(minSize)}`] : [];
  if (minSize === maxSize) return [amount(minSize)];
  return [minSize > 0 ? `${minSize} to ${amount(maxSize)}` : `at most ${amount(maxSize)}`];
}
