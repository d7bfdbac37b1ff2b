import { splitIntoCases } from './cases.js';
import { hasOtherTag, isEmpty, overlaps, tagsOf } from './emptiness.js';
import type { Gap } from './gap.js';
import { isSame } from './same-schema.js';
import { candidatesOf, samplesOf } from './samples.js';
import { type Condition, createNode, kindsOf, type SchemaNode, type Union } from './schema-node.js';
import type { Shape } from './shape.js';

const MAX_SPLITS = 4;

/** The gaps between a shape and another schema of the reader's for the same value. */
export type GapsInPlace = (shape: Shape, reader: SchemaNode) => Gap[];

/** The gaps between a shape and the keywords that combine schemas, in one schema object of the reader. */
export function applicatorGaps(shape: Shape, reader: SchemaNode, gapsOf: GapsInPlace): Gap[] {
  const { allOf, unions, conditions, not, opaque } = reader;
  if (allOf.length + unions.length + conditions.length + opaque.length === 0 && !not) return [];
  const isKept = (union: Union): boolean => shape.parts.some((part) => part.unions.some(isSameUnion(union)));
  return [
    ...allOf.flatMap((inner) => gapsOf(shape, inner)),
    ...unions.flatMap((union) => (isKept(union) ? [] : unionGaps(shape, union, gapsOf, MAX_SPLITS))),
    ...conditions.flatMap((condition) => conditionGaps(shape, condition, gapsOf)),
    ...(not && overlaps(shape, not) ? [doubt('not', () => commonValues(shape, [not]))] : []),
    ...opaque.map(({ keyword }) => doubt(keyword, () => candidatesOf(shape))),
  ];
}

function doubt(keyword: string, witnesses: Gap['witnesses']): Gap {
  return { path: [], cause: 'applicator', reader: keyword, isCertain: false, witnesses };
}

function* commonValues(shape: Shape, others: readonly SchemaNode[]): Generator<unknown> {
  for (const other of others) yield* samplesOf(shape.narrow({ tests: [other] }), 2);
}

function isSameUnion({ keyword, branches }: Union): (other: Union) => boolean {
  return (other) =>
    other.keyword === keyword &&
    other.branches.length === branches.length &&
    other.branches.every((branch, index) => isSame(branch, branches[index] as SchemaNode));
}

function unionGaps(shape: Shape, union: Union, gapsOf: GapsInPlace, splits: number): Gap[] {
  if (shape.values) return gapsOf(shape, createNode({ unions: [union] }));
  const candidates = union.branches.filter(
    (branch) => kindsOf(branch).includes(shape.kind) && !hasOtherTag(shape, branch),
  );
  const attempts: Gap[][] = [];
  for (const [index, branch] of candidates.entries()) {
    const gaps = gapsOf(shape, branch);
    attempts.push(gaps);
    if (gaps.length > 0) continue;
    const rivals =
      union.keyword === 'oneOf' ? candidates.toSpliced(index, 1).filter((one) => overlaps(shape, one)) : [];
    return rivals.length === 0 ? [] : [doubt('oneOf', () => commonValues(shape, rivals))];
  }
  if (attempts.length === 1) return attempts.flat();
  if (attempts.length === 0) {
    const tag = tagsOf(shape).find(([, values]) => values.length === 1) ?? tagsOf(shape)[0];
    return [{ path: [], cause: 'alternative', writer: tag, isCertain: true, witnesses: () => candidatesOf(shape) }];
  }
  const cases = splits > 0 ? splitIntoCases(shape, candidates, attempts.flat()) : undefined;
  if (cases) return cases.flatMap((one) => (isEmpty(one) ? [] : unionGaps(one, union, gapsOf, splits - 1)));
  // The branch that comes closest is most likely the one that was edited. A field that it lacks counts for more.
  const distance = (gaps: Gap[]): number =>
    new Set(gaps.map(({ path }) => path[0])).size + 2 * gaps.filter(({ cause }) => cause === 'missing').length;
  const closest = attempts.reduce((best, gaps) => (distance(gaps) < distance(best) ? gaps : best));
  return closest.map((gap) => ({ ...gap, isCertain: false }));
}

function conditionGaps(shape: Shape, { when, consequence, otherwise }: Condition, gapsOf: GapsInPlace): Gap[] {
  const own = shape.terms.rules.flatMap(({ conditions }) => conditions).filter((one) => isSame(one.when, when));
  if (own.some((one) => isSame(one.consequence, consequence) && isSame(one.otherwise, otherwise))) return [];
  const met = shape.narrow({ tests: [when], rules: own.map((one) => one.consequence) });
  const isAlwaysMet = gapsOf(shape, when).length === 0;
  const unmet = isAlwaysMet ? [] : shape.narrow({ excluded: [when], rules: own.map((one) => one.otherwise) });
  const gapsIn = (cases: Shape[], reader: SchemaNode): Gap[] =>
    cases.flatMap((one) => (isEmpty(one) ? [] : gapsOf(one, reader)));
  return [...gapsIn(met, consequence), ...gapsIn(unmet, otherwise)].map((gap) => ({
    ...gap,
    isCertain: false,
    isConditional: true,
  }));
}
