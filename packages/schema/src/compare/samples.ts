import { isEmpty } from './emptiness.js';
import { membersOf } from './members.js';
import { numbersNear } from './number-range.js';
import { pick } from './pick.js';
import { namesIn } from './property-names.js';
import { ANYTHING, canonical } from './schema-node.js';
import type { Shape } from './shape.js';
import { likelyTexts } from './texts.js';
import { descend, spend } from './work-limit.js';

const MAX_SIZE = 2_000;

const inProgress = new Set<Shape>();

/** Up to `count` values that a writer can send, the plainest first. */
export function samplesOf(shapes: readonly Shape[], count = 1): unknown[] {
  const samples: unknown[] = [];
  for (const shape of shapes) {
    // A recursive type must find a value among its other shapes.
    if (samples.length >= count || inProgress.has(shape)) continue;
    inProgress.add(shape);
    try {
      samples.push(...descend(() => pick(candidatesOf(shape), (value) => shape.admits(value), count - samples.length)));
    } finally {
      inProgress.delete(shape);
    }
  }
  return samples;
}

/** Values that are likely to be of the shape, with only declared properties. The caller checks them. */
export function* candidatesOf(shape: Shape): Generator<unknown> {
  for (const { source } of shape.terms.rules) {
    const suggested = [Array.isArray(source.examples) ? source.examples : [], source.default].flat();
    yield* suggested.filter((value) => typeof value === shape.kind && typeof value !== 'object');
  }
  if (shape.values) yield* shape.values;
  else if (shape.range) yield* numbersNear(shape.range, 1);
  else if (shape.kind === 'string') yield* likelyTexts(shape);
  else if (shape.kind === 'object') yield* objectsOf(shape);
  else for (const more of [0, 1, 2]) yield* arraysOf(shape, shape.minSize + more);
}

/** Arrays of this length, with the given items in their places. */
export function* arraysOf(shape: Shape, length: number, given = new Map<number, unknown>()): Generator<unknown[]> {
  if (length > MAX_SIZE) return;
  const isUnique = shape.all('uniqueItems').length > 0;
  const { prefixLength, parts } = shape;
  const needed = parts.flatMap(({ contains }) => (contains && contains.min > 0 ? [contains.node] : []));
  for (let variant = 0; variant < (length > given.size ? 5 : 1); variant++) {
    const taken = new Set([...given.values()].map(canonical));
    const items: unknown[] = [];
    let choices: unknown[] = [];
    for (let index = 0; index < length; index++) {
      if (index <= prefixLength) {
        const shapes = shape.item(index).flatMap((item) => (variant === 1 ? item.narrow({ tests: needed }) : item));
        // The later variants begin at the other shapes of an item.
        const first = Math.max(0, variant - 2) % (shapes.length || 1);
        choices = samplesOf([...shapes.slice(first), ...shapes.slice(0, first)], isUnique ? length : 1 + variant);
        if (variant === 2) choices.reverse();
      }
      while (isUnique && choices.length > 0 && taken.has(canonical(choices[0]))) choices.shift();
      const item = given.has(index) ? given.get(index) : choices[0];
      if (item === undefined) break;
      if (isUnique) taken.add(canonical(item));
      items.push(item);
    }
    if (items.length === length) yield items;
  }
}

interface ObjectWish {
  /** Properties to hold, or with undefined to leave out. */
  readonly given?: ReadonlyMap<string, unknown>;
  readonly minSize?: number;
}

/** Objects with the required properties, then each with one property added or changed, then with all. */
export function* objectsOf(shape: Shape, { given = new Map(), minSize = 0 }: ObjectWish = {}): Generator<object> {
  const size = Math.max(minSize, shape.minSize);
  for (const settled of size > MAX_SIZE ? [] : settleConditions(shape)) {
    const members = membersOf(settled);
    const free = [...members.named].filter((name) => !given.has(name));
    const least = new Map<string, unknown>();
    const fill = (object: Map<string, unknown>, name: string): void => {
      if (object.has(name) || given.has(name)) return;
      for (const value of samplesOf(members.property(name))) object.set(name, value);
    };
    for (const name of members.named) {
      if (given.has(name)) least.set(name, given.get(name));
      else if (members.required.has(name)) fill(least, name);
    }
    for (const [name, value] of given) value === undefined ? least.delete(name) : least.set(name, value);
    if (![...members.required].every((name) => least.has(name))) continue;
    const otherNames = (count: number): string[] =>
      members.regions.flatMap((region) => namesIn(settled, region, {}, count));
    for (const name of least.size < size ? [...free, ...otherNames(size)] : [])
      if (least.size < size) fill(least, name);
    yield Object.fromEntries(least);

    const all = new Map(least);
    for (const name of [...free, ...otherNames(1)].filter((one) => !given.has(one))) {
      for (const value of members.property(name).flatMap((inner) => samplesOf([inner], 2))) {
        yield Object.fromEntries([...least, [name, value]]);
      }
      fill(all, name);
    }
    yield Object.fromEntries(all);
  }
}

/** The shape in each outcome of its conditions. */
function* settleConditions(shape: Shape): Generator<Shape> {
  spend();
  const { rules, tests, excluded } = shape.terms;
  const open = rules
    .flatMap(({ conditions }) => conditions)
    .find(({ when }) => when !== ANYTHING && ![...rules, ...tests, ...excluded].includes(when));
  if (!open) return yield shape;
  const outcomes = [
    ...shape.narrow({ tests: [open.when], rules: [open.consequence] }),
    ...shape.narrow({ excluded: [open.when], rules: [open.otherwise] }),
  ];
  for (const outcome of outcomes) if (!isEmpty(outcome)) yield* settleConditions(outcome);
}
