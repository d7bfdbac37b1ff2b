import { canonical, inPlaceOf, type SchemaNode } from './schema-node.js';
import { spend } from './work-limit.js';

interface Outline {
  /** All that the node says, except for the schemas inside it. */
  readonly signature: string;
  readonly children: readonly (SchemaNode | undefined)[];
  readonly verdicts: Map<SchemaNode, boolean>;
}

const outlines = new WeakMap<SchemaNode, Outline>();

interface Pair {
  readonly left: SchemaNode;
  readonly right: SchemaNode;
  readonly parent?: Pair;
}

/** Whether two schemas say the same in the same way, apart from annotations, key order and the names in `$defs`. */
export function isSame(one: SchemaNode, other: SchemaNode): boolean {
  const assumed = new Map<SchemaNode, Set<SchemaNode>>();
  const pairs: Pair[] = [{ left: one, right: other }];
  for (const pair of pairs) {
    spend();
    const { left, right } = pair;
    const { signature, children, verdicts } = outlineOf(left);
    if (left === right || verdicts.get(right) || assumed.get(left)?.has(right)) continue;
    const counterpart = outlineOf(right);
    if (signature !== counterpart.signature || verdicts.has(right)) {
      for (let outer = pair.parent; outer; outer = outer.parent) outlineOf(outer.left).verdicts.set(outer.right, false);
      return false;
    }
    // Nothing is noted of a leaf: it is as quick to compare again, and ANYTHING must keep no document alive.
    if (!children.some(Boolean)) continue;
    assumed.set(left, (assumed.get(left) ?? new Set()).add(right));
    children.forEach((child, index) => {
      if (child) pairs.push({ left: child, right: counterpart.children[index] as SchemaNode, parent: pair });
    });
  }
  for (const [left, rights] of assumed) for (const right of rights) outlineOf(left).verdicts.set(right, true);
  return true;
}

function outlineOf(node: SchemaNode): Outline {
  const known = outlines.get(node);
  if (known) return known;
  const names = [...(node.properties?.keys() ?? [])].sort();
  const patterns = [...(node.patternProperties?.keys() ?? [])].sort();
  const single = [node.additionalProperties, node.propertyNames, node.items, node.contains?.node, node.not];
  const signature = JSON.stringify([
    Object.entries(node.assertions)
      .map(([keyword, limit]) => `${keyword}:${Array.isArray(limit) ? limit.map(canonical).sort() : limit}`)
      .sort(),
    names,
    patterns,
    single.map((child) => (child ? 1 : 0)),
    [node.prefixItems.length, node.contains?.min, node.contains?.max, node.allOf.length, node.conditions.length],
    node.unions.map(({ keyword, branches }) => [keyword, branches.length]),
    node.opaque.map(({ keyword, meaning }) => [keyword, meaning]),
  ]);
  const children = [
    ...names.map((name) => node.properties?.get(name)),
    ...patterns.map((pattern) => node.patternProperties?.get(pattern)),
    ...single,
    ...node.prefixItems,
    ...inPlaceOf(node),
    ...node.opaque.map((opaque) => opaque.node),
  ];
  const outline = { signature, children, verdicts: new Map() };
  outlines.set(node, outline);
  return outline;
}
