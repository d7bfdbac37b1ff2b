import { definitionOf } from './fields.js';
import { loadSchema } from './loaded-schema.js';
import { membersOf } from './members.js';
import { namesIn } from './property-names.js';
import { samplesOf } from './samples.js';
import type { Shape } from './shape.js';
import { descend, withinAllowance } from './work-limit.js';

const STEPS = 200_000;

/**
 * A made-up payload that is valid under the schema, with its optional fields filled, from their `examples` where they
 * have any. Always the same one. Undefined where none is found.
 */
export function samplePayload(schema: object | boolean): unknown {
  const loaded = loadSchema('schema', schema);
  return (
    withinAllowance({ steps: STEPS }, () => fullSample(loaded.shapes(), [])) ??
    withinAllowance({ steps: STEPS }, () => samplesOf(loaded.shapes())[0])
  );
}

function fullSample(shapes: readonly Shape[], around: readonly string[]): unknown {
  for (const shape of shapes) {
    const [plain] = samplesOf([shape]);
    if (plain === undefined) continue;
    const definition = definitionOf(shape);
    if (shape.values || typeof plain !== 'object' || around.includes(definition)) return plain;
    const suggested = shape.terms.rules.flatMap(({ source }) =>
      Array.isArray(source.examples) ? source.examples : [],
    );
    return (
      suggested.find((example) => shape.admits(example)) ??
      descend(() => filled(shape, plain as object, (inner) => fullSample(inner, [...around, definition])))
    );
  }
  return undefined;
}

/** Improves a plain array or object one member at a time, as long as it stays valid. */
function filled(shape: Shape, plain: object, sampleOf: (shapes: readonly Shape[]) => unknown): unknown {
  let sample = plain;
  const offer = (member: unknown, withIt: object): void => {
    if (member !== undefined && shape.admits(withIt)) sample = withIt;
  };
  if (Array.isArray(plain)) {
    for (let index = 0; index < Math.max(shape.prefixLength, 1); index++) {
      const item = sampleOf(shape.item(index));
      offer(item, (sample as unknown[]).toSpliced(index, 1, item));
    }
    return sample;
  }
  const members = membersOf(shape);
  const isRecord = shape.parts.some(
    ({ additionalProperties, patternProperties }) => additionalProperties ?? patternProperties,
  );
  const others =
    isRecord && members.named.size === 0 ? members.regions.flatMap((region) => namesIn(shape, region, {})) : [];
  const names = [...members.named, ...others];
  for (const name of names) {
    const value = sampleOf(members.property(name));
    offer(value, { ...sample, [name]: value });
  }
  return Object.fromEntries(Object.entries(sample).sort(([one], [other]) => names.indexOf(one) - names.indexOf(other)));
}
