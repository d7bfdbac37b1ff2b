import { maxItemsOf } from './assertion-gaps.js';
import { schemasOfItem } from './evaluate.js';
import { type Gap, type InnerGaps, under } from './gap.js';
import { isSame } from './same-schema.js';
import { arraysOf, candidatesOf, samplesOf } from './samples.js';
import { NOTHING, type SchemaNode } from './schema-node.js';
import type { Shape } from './shape.js';

/** The gaps between an array shape and what one schema object of the reader says about items. */
export function arrayGaps(shape: Shape, reader: SchemaNode, innerGaps: InnerGaps): Gap[] {
  const prefixLength = Math.max(shape.prefixLength, reader.prefixItems.length);
  // The last of these places stands for all that follow.
  const places = Array.from({ length: Math.min(prefixLength + 1, maxItemsOf(shape)) }, (_, index) => index);
  const gaps = places.flatMap((index) => {
    const [schema] = schemasOfItem(reader, index);
    const items = shape.item(index);
    const found: readonly Gap[] =
      schema === NOTHING
        ? [{ path: [], cause: 'forbidden', isCertain: true, witnesses: () => samplesOf(items, 2) }]
        : schema
          ? innerGaps(items, schema)
          : [];
    const holding = (item: unknown): Iterable<unknown> =>
      arraysOf(shape, Math.max(shape.minSize, index + 1), new Map([[index, item]]));
    return found.map((gap) => under(index < prefixLength ? `[${index}]` : '[]', gap, holding));
  });
  if (keepsContains(shape, reader, places, innerGaps)) return gaps;
  function* witnesses(): Generator<unknown> {
    yield* candidatesOf(shape);
    for (const gap of reader.contains ? innerGaps(shape.item(0), reader.contains.node) : []) {
      for (const item of gap.witnesses()) yield* arraysOf(shape, Math.max(shape.minSize, 1), new Map([[0, item]]));
    }
  }
  return [...gaps, { path: [], cause: 'applicator', reader: 'contains', isCertain: false, witnesses }];
}

function keepsContains(shape: Shape, { contains }: SchemaNode, places: number[], innerGaps: InnerGaps): boolean {
  if (!contains) return true;
  const { node, min, max } = contains;
  const own = shape.parts.flatMap((part) => part.contains ?? []);
  const allCount = (pick: (item: Shape) => Shape[]): boolean =>
    places.every((index) => innerGaps(shape.item(index).flatMap(pick), node).length === 0);
  const hasEnough =
    min === 0 ||
    (shape.minSize >= min && allCount((item) => [item])) ||
    own.some((one) => one.min >= min && allCount((item) => item.narrow({ tests: [one.node] })));
  return hasEnough && (maxItemsOf(shape) <= max || own.some((one) => one.max <= max && isSame(one.node, node)));
}
