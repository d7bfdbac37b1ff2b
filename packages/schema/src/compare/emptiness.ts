import { mayAccept } from './evaluate.js';
import { membersOf } from './members.js';
import { noted } from './noted.js';
import { isSame } from './same-schema.js';
import { conjunctsOf, type SchemaNode } from './schema-node.js';
import type { Shape } from './shape.js';
import { searchTexts } from './texts.js';
import { spend } from './work-limit.js';

const MAX_LEVELS = 4;

/** True only where the shape certainly has no value. */
export function isEmpty(shape: Shape, levels = MAX_LEVELS): boolean {
  spend();
  if (shape.values || levels === 0) return false;
  const allEmpty = (shapes: readonly Shape[]): boolean => shapes.every((inner) => isEmpty(inner, levels - 1));
  if (shape.kind === 'string' && searchTexts(shape).none) return true;
  if (shape.kind === 'object') {
    const members = membersOf(shape);
    if (members.required.size > shape.maxSize) return true;
    if ([...members.required].some((name) => allEmpty(members.property(name)))) return true;
  }
  if (shape.kind === 'array') {
    const certain = Math.min(shape.minSize, shape.prefixLength + 1);
    for (let index = 0; index < certain; index++) if (allEmpty(shape.item(index))) return true;
  }
  return shape.terms.excluded.some((node) => shape.parts.some((part) => isSame(part, node)));
}

/** False only where the schema certainly accepts no value of the shape. */
export function overlaps(shape: Shape, node: SchemaNode): boolean {
  return !hasOtherTag(shape, node) && shape.narrow({ tests: [node] }).some((common) => !isEmpty(common));
}

/** The required properties that have only a few values, such as the one that tells the branches of a union apart. */
export const tagsOf = noted((shape: Shape): [name: string, values: unknown[]][] => {
  if (shape.kind !== 'object') return [];
  const members = membersOf(shape);
  return [...members.required]
    .filter((name) => members.property(name).every(({ values }) => values))
    .map((name) => [name, members.property(name).flatMap(({ values = [] }) => values)]);
});

/** Whether the schema rejects every value that one of the shape's tags has. */
export function hasOtherTag(shape: Shape, node: SchemaNode): boolean {
  spend();
  return tagsOf(shape).some(([name, values]) =>
    conjunctsOf(node).some(({ properties }) => {
      const schema = properties?.get(name);
      return schema !== undefined && !values.some((value) => mayAccept(schema, value));
    }),
  );
}
