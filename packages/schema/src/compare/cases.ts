import { type Gap, stepTo } from './gap.js';
import { membersOf } from './members.js';
import { type Assertions, canonical, createNode, NOTHING, type SchemaNode } from './schema-node.js';
import type { Shape } from './shape.js';

const MAX_VALUES = 64;

/**
 * A union may accept a shape though none of its branches does. Splits the shape into cases that together are the
 * whole, along a line that the branches care about.
 */
export function splitIntoCases(
  shape: Shape,
  branches: readonly SchemaNode[],
  gaps: readonly Gap[],
): Shape[] | undefined {
  if (shape.kind === 'object') return splitByProperty(shape, new Set(gaps.map(({ path }) => path[0])));
  const ranges = branches.flatMap((branch) => shape.another({ tests: [branch] })).flatMap(({ range }) => range ?? []);
  for (const bound of shape.range ? ranges.flatMap(({ low, high }) => [low, high]).filter(Number.isFinite) : []) {
    const sides: Assertions[] = [{ exclusiveMaximum: bound }, { enum: [bound] }, { exclusiveMinimum: bound }];
    const cases = sides.flatMap((assertions) => shape.inCase(canonical(assertions), () => createNode({ assertions })));
    if (cases.length > 1) return cases;
  }
  return undefined;
}

function splitByProperty(shape: Shape, disputed: ReadonlySet<string | undefined>): Shape[] | undefined {
  const members = membersOf(shape);
  const splits = [...members.named]
    .filter((name) => disputed.has(stepTo(name)))
    .map((name) => {
      const options = members
        .property(name)
        .flatMap(({ kind, values }): Assertions[] =>
          values && values.length <= MAX_VALUES ? values.map((value) => ({ enum: [value] })) : [{ type: [kind] }],
        );
      const distinct = new Map<string, Assertions | undefined>(options.map((option) => [canonical(option), option]));
      if (!members.required.has(name)) distinct.set('absent', undefined);
      return { name, distinct };
    })
    .filter(({ distinct }) => distinct.size > 1);
  // A required property is the likelier to tell the branches apart.
  const split = splits.find(({ name }) => members.required.has(name)) ?? splits[0];
  if (!split) return undefined;
  const { name, distinct } = split;
  return [...distinct].flatMap(([key, assertions]) =>
    shape.inCase(canonical([name, key]), () =>
      createNode({
        assertions: assertions ? { required: [name] } : {},
        properties: new Map([[name, assertions ? createNode({ assertions }) : NOTHING]]),
      }),
    ),
  );
}
