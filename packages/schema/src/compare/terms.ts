import { laterOverlapsOf } from './overlapping-branches.js';
import { ANYTHING, closureOf, inPlaceOf, type SchemaNode, type Union } from './schema-node.js';
import { descend, spend } from './work-limit.js';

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
  readonly isOverlap?: boolean;
}

type Role = 'rules' | 'tests';

export const NO_TERMS: Terms = { rules: [], tests: [], hints: [], excluded: [] };

export function keyOf({ rules, tests, hints, excluded }: Terms): string {
  spend(1 + ((rules.length + tests.length + hints.length + excluded.length) >> 3));
  return [rules, tests, hints, excluded].map((nodes) => [...new Set(nodes.map(({ id }) => id))].sort()).join(' ');
}

/** Adds terms, and gives one result for each way to pick a branch from each of their unions. */
export function conjoin(base: Terms, { rules = [], tests = [], hints = [], excluded = [] }: Partial<Terms>): Terms[] {
  let ways = [{ ...withHints(base, hints), excluded: [...base.excluded, ...excluded] } as Terms];
  for (const node of rules) ways = ways.flatMap((terms) => add(terms, node, 'rules'));
  for (const node of tests) ways = ways.flatMap((terms) => add(terms, node, 'tests'));
  return ways;
}

function withHints(terms: Terms, hints: readonly SchemaNode[]): Terms {
  spend(hints.length);
  return hints.length === 0 ? terms : { ...terms, hints: closureOf([...terms.hints, ...hints], inPlaceOf) };
}

function add(terms: Terms, node: SchemaNode, role: Role): Terms[] {
  if (node === ANYTHING || terms.rules.includes(node) || terms[role].includes(node)) return [terms];
  spend(2 + ((terms[role].length + terms.excluded.length) >> 3));
  const hints = role === 'rules' ? node.conditions.flatMap((one) => [one.when, one.consequence, one.otherwise]) : [];
  let ways = [{ ...withHints(excluding(terms, node.not ? [node.not] : []), hints), [role]: [...terms[role], node] }];
  return descend(() => {
    for (const inner of node.allOf) ways = ways.flatMap((way) => add(way, inner, role));
    for (const union of node.unions) ways = ways.flatMap((way) => addUnion(way, union, role));
    return ways;
  });
}

function addUnion(terms: Terms, union: Union, role: Role): Terms[] {
  const { keyword, branches } = union;
  if (keyword === 'oneOf') {
    return branches.flatMap((branch, index) => add(excluding(terms, branches.toSpliced(index, 1)), branch, role));
  }
  const alone = branches.flatMap((branch) => add(terms, branch, role));
  if (role === 'tests') return alone;
  // Each pair of branches stands for the values whose first two branches they are. Further ones can only add names.
  const together = laterOverlapsOf(union).flatMap((later, index) =>
    later.flatMap((second, at) =>
      conjoin(
        { ...terms, isOverlap: true },
        { rules: [branches[index] as SchemaNode, second], hints: later.slice(at + 1) },
      ),
    ),
  );
  return [...alone, ...together];
}

function excluding(terms: Terms, nodes: readonly SchemaNode[]): Terms {
  return nodes.length === 0 ? terms : { ...terms, excluded: [...terms.excluded, ...nodes] };
}
