import { laterOverlapsOf } from './overlapping-branches.js';
import { ANYTHING, closureOf, inPlaceOf, type SchemaNode, type Union } from './schema-node.js';
import { spend } from './work-limit.js';

const MAX_COMBINED = 4;

/** All that is known of one value that a writer sends. */
export interface Terms {
  /** The writer's own schemas: the value meets them, and they declare its properties. */
  readonly rules: readonly SchemaNode[];
  /** The value meets these, but they declare nothing: a reader's schemas, and cases that are looked at apart. */
  readonly tests: readonly SchemaNode[];
  /** These declare properties, but need not be met: the branches of a condition. */
  readonly hints: readonly SchemaNode[];
  /** The value meets none of these. */
  readonly excluded: readonly SchemaNode[];
  /** The value meets two branches of a union at once. People do not think of that as a case of its own. */
  readonly isOverlap: boolean;
}

type Role = 'rules' | 'tests';

export const NO_TERMS: Terms = { rules: [], tests: [], hints: [], excluded: [], isOverlap: false };

/** The same text for the same terms. */
export function keyOf({ rules, tests, hints, excluded }: Partial<Terms>): string {
  return `${idsOf(rules)} ${idsOf(tests)} ${idsOf(hints)} ${idsOf(excluded)}`;
}

function idsOf(nodes: readonly SchemaNode[] | undefined): string | number {
  if (!nodes || nodes.length < 2) return nodes?.[0]?.id ?? '';
  spend(1 + (nodes.length >> 2));
  return [...new Set(nodes.map(({ id }) => id))].sort((one, other) => one - other).join();
}

/** Adds terms, and gives one result for each way to pick a branch from each of their unions. */
export function conjoin(base: Terms, { rules = [], tests = [], hints = [], excluded = [] }: Partial<Terms>): Terms[] {
  let ways = [excluding(withHints(base, hints), excluded)];
  for (const node of rules) ways = eachWay(ways, (terms) => add(terms, node, 'rules'));
  for (const node of tests) ways = eachWay(ways, (terms) => add(terms, node, 'tests'));
  return ways;
}

/** `flatMap`, which is slow for the usual single way. */
function eachWay(ways: Terms[], extend: (terms: Terms) => Terms[]): Terms[] {
  return ways.length === 1 ? extend(ways[0] as Terms) : ways.flatMap(extend);
}

function withHints(terms: Terms, hints: readonly SchemaNode[]): Terms {
  if (hints.length === 0) return terms;
  const all = closureOf([...terms.hints, ...hints], inPlaceOf);
  spend(all.length);
  return { ...terms, hints: all };
}

function add(terms: Terms, node: SchemaNode, role: Role): Terms[] {
  if (node === ANYTHING || terms.rules.includes(node) || terms[role].includes(node)) return [terms];
  spend(2 + ((terms[role].length + terms.excluded.length) >> 3));
  let added: Terms =
    role === 'rules' ? { ...terms, rules: [...terms.rules, node] } : { ...terms, tests: [...terms.tests, node] };
  if (node.not) added = excluding(added, [node.not]);
  for (const { when, consequence, otherwise } of role === 'rules' ? node.conditions : []) {
    added = withHints(added, [when, consequence, otherwise]);
  }
  let ways = [added];
  for (const inner of node.allOf) ways = eachWay(ways, (way) => add(way, inner, role));
  for (const union of node.unions) ways = eachWay(ways, (way) => addUnion(way, union, role));
  return ways;
}

function addUnion(terms: Terms, union: Union, role: Role): Terms[] {
  const { keyword, branches } = union;
  if (keyword === 'oneOf') {
    return branches.flatMap((branch, index) => add(excluding(terms, branches.toSpliced(index, 1)), branch, role));
  }
  const alone = branches.flatMap((branch) => add(terms, branch, role));
  if (role === 'tests') return alone;
  const together = laterOverlapsOf(union).flatMap((later, index) =>
    groupsOf([branches[index] as SchemaNode], later).flatMap((group) => conjoin({ ...terms, isOverlap: true }, group)),
  );
  return [...alone, ...together];
}

/** The ways to add at least one later branch. Where there are many, those after the first added only declare names. */
function groupsOf(chosen: readonly SchemaNode[], later: readonly SchemaNode[]): Partial<Terms>[] {
  return later.flatMap((branch, index) => {
    const [rules, rest] = [[...chosen, branch], later.slice(index + 1)];
    return later.length > MAX_COMBINED ? [{ rules, hints: rest }] : [{ rules }, ...groupsOf(rules, rest)];
  });
}

function excluding(terms: Terms, nodes: readonly SchemaNode[]): Terms {
  return nodes.length === 0 ? terms : { ...terms, excluded: [...terms.excluded, ...nodes] };
}
