import { noted } from './noted.js';
import { ANYTHING, type Assertions, canonical, type SchemaNode } from './schema-node.js';
import { spend } from './work-limit.js';

interface Outline {
  /** All that the node says, except for the schemas inside it. */
  readonly signature: string;
  readonly children: readonly SchemaNode[];
  /** By the other node's id, so that one document keeps no other alive. */
  readonly verdicts: Map<number, boolean>;
}

const NO_VERDICTS = new Map<number, boolean>();
const outlineOf = noted(outline);

interface Pair {
  readonly left: SchemaNode;
  readonly right: SchemaNode;
  readonly parent?: Pair;
}

/** Whether two schemas say the same in the same way, apart from annotations, key order and the names in `$defs`. */
export function isSame(one: SchemaNode, other: SchemaNode): boolean {
  spend();
  return knownVerdict(one, other) ?? compare(one, other);
}

function knownVerdict(left: SchemaNode, right: SchemaNode): boolean | undefined {
  const { signature, children, verdicts } = outlineOf(left);
  if (signature !== outlineOf(right).signature) return false;
  return children.length === 0 || verdicts.get(right.id);
}

/** Walks both graphs in step. A pair that comes up again is assumed to be the same. */
function compare(one: SchemaNode, other: SchemaNode): boolean {
  const assumed = new Set<string>();
  const pairs: Pair[] = [{ left: one, right: other }];
  for (const pair of pairs) {
    const counterparts = outlineOf(pair.right).children;
    for (const [index, left] of outlineOf(pair.left).children.entries()) {
      spend();
      const right = counterparts[index] as SchemaNode;
      const verdict = knownVerdict(left, right);
      if (verdict === false) {
        for (let outer: Pair | undefined = pair; outer; outer = outer.parent) settle(outer, false);
        return false;
      }
      if (verdict || assumed.has(`${left.id} ${right.id}`)) continue;
      assumed.add(`${left.id} ${right.id}`);
      pairs.push({ left, right, parent: pair });
    }
  }
  for (const pair of pairs) settle(pair, true);
  return true;
}

function settle({ left, right }: Pair, verdict: boolean): void {
  outlineOf(left).verdicts.set(right.id, verdict);
  outlineOf(right).verdicts.set(left.id, verdict);
}

function outline(node: SchemaNode): Outline {
  const { assertions, properties, patternProperties, contains } = node;
  const children: SchemaNode[] = [];
  let signature = '';
  const add = (label: string, child: SchemaNode | undefined): void => {
    if (!child) return;
    signature += `${label};`;
    children.push(child);
  };
  for (const keyword of Object.keys(assertions).sort() as (keyof Assertions)[]) {
    const limit = assertions[keyword];
    signature += `${keyword}:${Array.isArray(limit) ? limit.map(canonical).sort() : canonical(limit)};`;
  }
  for (const [label, named] of [
    ['property', properties],
    ['pattern', patternProperties],
  ] as const) {
    if (named) for (const name of [...named.keys()].sort()) add(label + JSON.stringify(name), named.get(name));
  }
  add('additional', node.additionalProperties);
  add('names', node.propertyNames);
  for (const item of node.prefixItems) add('prefix', item);
  add('items', node.items);
  if (contains) add(`contains ${contains.min} ${contains.max}`, contains.node);
  for (const inner of node.allOf) add('allOf', inner);
  for (const { keyword, branches } of node.unions) {
    signature += `${keyword};`;
    for (const branch of branches) add('branch', branch);
  }
  for (const { when, consequence, otherwise } of node.conditions) {
    for (const inner of [when, consequence, otherwise]) add('condition', inner);
  }
  add('not', node.not);
  for (const { keyword, meaning, node: inner = ANYTHING } of node.opaque) add(keyword + canonical(meaning), inner);
  return { signature, children, verdicts: children.length > 0 ? new Map() : NO_VERDICTS };
}
