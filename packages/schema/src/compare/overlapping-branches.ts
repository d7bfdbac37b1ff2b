import { mayAccept } from './evaluate.js';
import { noted } from './noted.js';
import { closureOf, conjunctsOf, inPlaceOf, type SchemaNode, type Union } from './schema-node.js';
import { spend } from './work-limit.js';

/**
 * A value that meets several branches of an `anyOf` may hold the properties that any of them declares. Gives, for
 * each branch, the later ones that may share a value with it and so add to what it declares.
 */
export const laterOverlapsOf = noted(({ branches }: Union): SchemaNode[][] => {
  const declaring = branches.filter((branch) => closureOf([branch], inPlaceOf).some(declares));
  return branches.map((branch) => {
    const later = declaring.includes(branch) ? declaring.slice(declaring.indexOf(branch) + 1) : [];
    return later.filter((other) => !areApart(conjunctsOf(branch), conjunctsOf(other)));
  });
});

function declares(node: SchemaNode): boolean {
  const { properties, patternProperties, additionalProperties, items, prefixItems, assertions, opaque } = node;
  return Boolean(
    properties ??
      patternProperties ??
      additionalProperties ??
      items ??
      prefixItems[0] ??
      assertions.required ??
      opaque[0],
  );
}

/** A quick look at types and tags. True only where no object or array meets both. */
function areApart(one: readonly SchemaNode[], other: readonly SchemaNode[]): boolean {
  spend();
  const both = [...one, ...other];
  const allows = (kind: string): boolean => both.every(({ assertions: { type } }) => !type || type.includes(kind));
  if (allows('array')) return false;
  if (!allows('object')) return true;
  return both
    .flatMap(({ assertions }) => assertions.required ?? [])
    .some((name) => {
      const schemas = both.flatMap(({ properties }) => properties?.get(name) ?? []);
      const values = schemas.flatMap(conjunctsOf).find(({ assertions }) => assertions.enum)?.assertions.enum;
      return values?.every((value) => schemas.some((schema) => !mayAccept(schema, value)));
    });
}
