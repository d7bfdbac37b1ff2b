import { writerSays } from './assertion-gaps.js';
import { mayAccept, meets, surelyAccepts } from './evaluate.js';
import type { Gap } from './gap.js';
import { type Assertions, conjunctsOf, kindOf, kindsOf, type SchemaNode } from './schema-node.js';
import type { Shape } from './shape.js';

type Objection = readonly [keyword: keyof Assertions, limit: unknown];

/** The gaps of a shape that lists its values: each is simply tried. */
export function listedGaps(shape: Shape, values: readonly unknown[], reader: SchemaNode): Gap[] {
  const groups = new Map<string, { objection: Objection; rejected: unknown[] }>();
  for (const value of values) {
    if (surelyAccepts(reader, value)) continue;
    const objection = objectionTo(value, reader) ?? ['enum', undefined];
    const group = groups.get(objection[0]) ?? { objection, rejected: [] };
    groups.set(objection[0], group);
    group.rejected.push(value);
  }
  return [...groups.values()].map(({ objection: [keyword, limit], rejected }) => ({
    path: [],
    ...(keyword === 'enum' || keyword === 'required'
      ? { cause: 'values', writer: rejected }
      : { cause: keyword, writer: writerSays(shape, keyword), reader: limit }),
    isCertain: rejected.some((value) => !mayAccept(reader, value)),
    witnesses: () => rejected,
  }));
}

/** The keyword that rejects the value, where one alone is to blame. */
function objectionTo(value: unknown, reader: SchemaNode): Objection | undefined {
  for (const { assertions, unions } of conjunctsOf(reader)) {
    const keyword = (Object.keys(assertions) as (keyof Assertions)[]).find((one) => !meets(assertions, one, value));
    if (keyword) return [keyword, assertions[keyword]];
    for (const { branches } of unions) {
      const [only, ...others] = branches.filter((branch) => kindsOf(branch).includes(kindOf(value)));
      if (only && others.length === 0 && !surelyAccepts(only, value)) return objectionTo(value, only);
    }
  }
  return undefined;
}
