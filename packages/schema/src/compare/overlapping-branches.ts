import { mayAccept } from './evaluate.js';
import { closureOf, conjunctsOf, inPlaceOf, type SchemaNode, type Union } from './schema-node.js';
import { spend } from './work-limit.js';

const known = new WeakMap<Union, SchemaNode[][]>();

/**
 * A value that meets several branches of an `anyOf` may hold the properties that any of them declares. Gives, for
 * each branch, the later ones that may share a value with it and so add to what it declares.
 */
export function laterOverlapsOf(union: Union): SchemaNode[][] {
  let overlaps = known.get(union);
  if (!overlaps) {
    const declaring = union.branches.map((branch) => closureOf([branch], inPlaceOf).some(declares));
    const conjuncts = union.branches.map(conjunctsOf);
    overlaps = conjuncts.map((own, index) =>
      declaring[index]
        ? union.branches.filter(
            (_, other) => other > index && declaring[other] && !areApart(own, conjuncts[other] ?? []),
          )
        : [],
    );
    known.set(union, overlaps);
  }
  return overlaps;
}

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
