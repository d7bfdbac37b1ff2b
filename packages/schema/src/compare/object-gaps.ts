import { schemasOfProperty, surelyAccepts } from './evaluate.js';
import { type Gap, type InnerGaps, stepTo, under } from './gap.js';
import { membersOf } from './members.js';
import { mayHaveName, type NameWish, namesIn } from './property-names.js';
import { isSame } from './same-schema.js';
import { objectsOf, samplesOf } from './samples.js';
import { createNode, NOTHING, type SchemaNode } from './schema-node.js';
import type { Shape } from './shape.js';

/** The gaps between an object shape and what one schema object of the reader says about properties. */
export function objectGaps(shape: Shape, reader: SchemaNode, innerGaps: InnerGaps): Gap[] {
  return [
    ...requiredGaps(shape, reader),
    ...namedGaps(shape, reader, innerGaps),
    ...unnamedGaps(shape, reader, innerGaps),
    ...nameGaps(shape, reader, innerGaps),
  ];
}

function holding(shape: Shape, name: string, value: unknown): Iterable<unknown> {
  return objectsOf(shape, { given: new Map([[name, value]]) });
}

function requiredGaps(shape: Shape, { assertions: { required = [] } }: SchemaNode): Gap[] {
  const members = membersOf(shape);
  return required
    .filter((name) => !members.required.has(name))
    .map((name) => ({
      path: [stepTo(name)],
      cause: members.declared.has(name) ? 'required' : 'missing',
      isCertain: shape.minSize === 0,
      witnesses: () => holding(shape, name, undefined),
    }));
}

function valueGaps(shapes: readonly Shape[], reader: SchemaNode, innerGaps: InnerGaps): readonly Gap[] {
  if (shapes.length === 0) return [];
  if (reader !== NOTHING) return innerGaps(shapes, reader);
  return [{ path: [], cause: 'forbidden', isCertain: true, witnesses: () => samplesOf(shapes, 2) }];
}

function namedGaps(shape: Shape, reader: SchemaNode, innerGaps: InnerGaps): Gap[] {
  const members = membersOf(shape);
  const names = new Set([...(reader.properties?.keys() ?? []), ...members.named]);
  const gaps: Gap[] = [];
  for (const name of names) {
    for (const schema of schemasOfProperty(reader, name)) {
      if (isKept(shape, name, schema)) continue;
      for (const inner of valueGaps(members.property(name), schema, innerGaps)) {
        const gap = under(stepTo(name), inner, (value) => holding(shape, name, value));
        const isClaimed = gap.cause !== 'forbidden' && !members.named.has(name);
        gaps.push(isClaimed ? { ...gap, path: [stepTo(name)], cause: 'claimed' } : gap);
      }
    }
  }
  return gaps;
}

/** Whether the writer says the same of the property, as it does of most. */
function isKept({ parts }: Shape, name: string, schema: SchemaNode): boolean {
  return parts.some(({ properties }) => properties?.has(name) && isSame(properties.get(name) as SchemaNode, schema));
}

function unnamedGaps(shape: Shape, reader: SchemaNode, innerGaps: InnerGaps): Gap[] {
  if (!reader.patternProperties && !reader.additionalProperties) return [];
  const patterns = [...(reader.patternProperties ?? [])];
  const declared = [...(reader.properties?.keys() ?? [])];
  const rules = patterns.map(([pattern, schema]): [NameWish, SchemaNode] => [{ matching: [pattern] }, schema]);
  if (reader.additionalProperties) {
    rules.push([{ avoiding: patterns.map(([pattern]) => pattern), except: declared }, reader.additionalProperties]);
  }
  return rules.flatMap(([wish, schema]) =>
    membersOf(shape).regions.flatMap((region) => {
      const gaps = valueGaps(region.shapes, schema, innerGaps);
      if (gaps.length === 0 || !mayHaveName(shape, region, wish)) return [];
      // Other patterns may hold the same names to more than the region knows.
      const isPlain = region.matching.length + region.avoiding.length + patterns.length === 0;
      return gaps.map((gap) =>
        under('.*', { ...gap, isCertain: gap.isCertain && isPlain }, function* (value) {
          for (const name of namesIn(shape, region, wish)) yield* holding(shape, name, value);
        }),
      );
    }),
  );
}

function nameGaps(shape: Shape, { propertyNames }: SchemaNode, innerGaps: InnerGaps): Gap[] {
  if (!propertyNames) return [];
  const members = membersOf(shape);
  const rejected = [...members.named].filter(
    (name) => members.property(name).length > 0 && !surelyAccepts(propertyNames, name),
  );
  const keys = members.regions.flatMap(({ matching: [pattern] }) =>
    members.keys.flatMap((key) =>
      pattern === undefined ? key : key.inCase(`pattern ${pattern}`, () => createNode({ assertions: { pattern } })),
    ),
  );
  const gaps = innerGaps(keys, propertyNames);
  if (rejected.length + gaps.length === 0) return [];
  function* witnesses(): Generator<unknown> {
    for (const name of [...rejected, ...gaps.flatMap((gap) => [...gap.witnesses()] as string[])]) {
      for (const value of samplesOf(members.property(name))) yield* holding(shape, name, value);
    }
  }
  return [{ path: [], cause: 'applicator', reader: 'propertyNames', isCertain: false, witnesses }];
}
