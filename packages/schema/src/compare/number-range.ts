import type { Assertions } from './schema-node.js';

/** The numbers between two bounds, or only the multiples of a step among them. */
export interface NumberRange {
  readonly low: number;
  readonly high: number;
  readonly excludesLow: boolean;
  readonly excludesHigh: boolean;
  readonly step: Decimal | undefined;
}

/** digits × 10^exponent. Steps are decimal, as the publisher's `multipleOf` is: 0.3 is a multiple of 0.1. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

function toDecimal(value: number): Decimal {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

function align(one: Decimal, other: Decimal): [bigint, bigint, exponent: number] {
  const least = Math.min(one.exponent, other.exponent);
  const scaled = ({ digits, exponent }: Decimal): bigint => digits * 10n ** BigInt(exponent - least);
  return [scaled(one), scaled(other), least];
}

function divides(step: Decimal, value: Decimal): boolean {
  const [divisor, dividend] = align(step, value);
  return dividend % divisor === 0n;
}

function leastCommonMultiple(one: Decimal, other: Decimal): Decimal {
  const [left, right, exponent] = align(one, other);
  let [divisor, remainder] = [left, right];
  while (remainder !== 0n) [divisor, remainder] = [remainder, divisor % remainder];
  return { digits: (left / divisor) * right, exponent };
}

/** The least count of steps that reaches the bound, or passes it. */
function stepsTo(bound: number, mustPass: boolean, step: Decimal): bigint {
  const [target, size] = align(toDecimal(bound), step);
  const count = target / size;
  return count * size < target || (mustPass && count * size === target) ? count + 1n : count;
}

function times(count: bigint, { digits, exponent }: Decimal): number {
  return Number(`${count * digits}e${exponent}`);
}

/** Whether all numbers of the range are multiples of `step`. */
export function hasStep(range: NumberRange, step: number): boolean {
  return range.step !== undefined && divides(toDecimal(step), range.step);
}

/** The numbers that meet all the assertions, or undefined where there is none. */
export function rangeOf(all: readonly Assertions[]): NumberRange | undefined {
  let [low, high, excludesLow, excludesHigh] = [-Infinity, Infinity, false, false];
  let step: Decimal | undefined;
  for (const { type, minimum, exclusiveMinimum, maximum, exclusiveMaximum, multipleOf } of all) {
    if (minimum !== undefined && minimum > low) [low, excludesLow] = [minimum, false];
    if (exclusiveMinimum !== undefined && exclusiveMinimum >= low) [low, excludesLow] = [exclusiveMinimum, true];
    if (maximum !== undefined && maximum < high) [high, excludesHigh] = [maximum, false];
    if (exclusiveMaximum !== undefined && exclusiveMaximum <= high) [high, excludesHigh] = [exclusiveMaximum, true];
    for (const size of [multipleOf, type?.includes('number') === false ? 1 : undefined]) {
      if (size !== undefined) step = step ? leastCommonMultiple(step, toDecimal(size)) : toDecimal(size);
    }
  }
  // The bounds move inwards to the nearest multiple, except where that rounds back to the same double.
  if (step && Number.isFinite(low)) {
    const first = times(stepsTo(low, excludesLow, step), step);
    if (first > low) [low, excludesLow] = [first, false];
  }
  if (step && Number.isFinite(high)) {
    const last = times(-stepsTo(-high, excludesHigh, step), step);
    if (last < high) [high, excludesHigh] = [last, false];
  }
  const isEmpty = low > high || (low === high && (excludesLow || excludesHigh || !Number.isFinite(low)));
  return isEmpty ? undefined : { low, high, excludesLow, excludesHigh, step };
}

/** All numbers of the range, where it has at most `limit`. */
export function numbersOf({ low, high, step }: NumberRange, limit: number): number[] | undefined {
  if (low === high) return [low];
  if (!step || !Number.isFinite(high - low)) return undefined;
  const first = stepsTo(low, false, step);
  const count = Number(stepsTo(high, true, step) - first);
  return count > limit ? undefined : Array.from({ length: count }, (_, index) => times(first + BigInt(index), step));
}

/** Round numbers in and around the range, those near `anchor` first. The caller picks the ones that fit. */
export function* numbersNear(range: NumberRange, anchor: number): Generator<number> {
  const { low, high, step } = range;
  const start = Math.min(Math.max(anchor, low), high);
  if (!Number.isFinite(start)) return;
  const whole = toDecimal(1);
  const steps = step ? [leastCommonMultiple(step, whole), step] : [1, 0.5, 0.1, 0.001, 1e-7].map(toDecimal);
  const near = (size: Decimal, offset: number): number => times(stepsTo(start, false, size) + BigInt(offset), size);
  for (const size of steps) yield* [0, 1, -1, 2, -2].map((offset) => near(size, offset));
  const finest = step ?? whole;
  for (let offset = 3; offset < 200; offset++) yield* [near(finest, offset), near(finest, -offset)];
  yield* [low / 2 + high / 2, low, high, start * 2].filter(Number.isFinite);
}
