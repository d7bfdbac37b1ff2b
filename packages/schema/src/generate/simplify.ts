import { isObject } from '@tidings/core/internal';
import { type JsonSchema, type Subschema, without } from '../json-schema.js';
import { targetOf } from '../references.js';

/** A schema with its indirections taken away. */
export interface Simplified {
  /** The keywords that decide what is valid. */
  readonly rules: JsonSchema;
  readonly annotations: JsonSchema;
  /** The schema that the rules came from: the same object for every `$ref` to it. */
  readonly origin: JsonSchema;
}

/** The keywords of draft 2020-12 that a validator acts on. It ignores all others, and `contentEncoding` marks bytes. */
const RULES = new Set(
  `$ref $dynamicRef type enum const allOf anyOf oneOf not if then else format pattern contentEncoding minLength maxLength
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf items prefixItems unevaluatedItems minItems maxItems
  uniqueItems contains minContains maxContains properties patternProperties additionalProperties unevaluatedProperties
  propertyNames required dependentRequired dependentSchemas minProperties maxProperties`.split(/\s+/),
);

const OBJECT_KEYWORDS = ['type', 'properties', 'required'];

/** Follows a `$ref` that stands alone, and joins an `allOf` of plain objects. Whatever else stays in `rules`. */
export function simplify(schema: Subschema, root: JsonSchema, trail: readonly JsonSchema[] = []): Simplified {
  const origin = isObject(schema) ? schema : schema ? {} : { not: {} };
  const entries = Object.entries(origin);
  const rules = Object.fromEntries(entries.filter(([keyword]) => RULES.has(keyword)));
  const annotations = Object.fromEntries(entries.filter(([keyword]) => !RULES.has(keyword)));
  const own = { rules, annotations, origin };
  if (trail.includes(origin)) return own;

  const { $ref, allOf = [], ...rest } = rules;
  const parts = [...(typeof $ref === 'string' ? [targetOf($ref, root)] : []), ...(allOf as Subschema[])];
  const [first, ...others] = parts.map((part) => simplifyOnce(part, root, [...trail, origin]));
  if (!first) return own;
  if (others.length === 0 && Object.keys(rest).length === 0) {
    // What the root says of itself is about the event, not about a field that holds the same shape.
    return { ...first, annotations: { ...(first.origin === root ? {} : first.annotations), ...annotations } };
  }
  return { ...own, rules: joinObjects([first.rules, ...others.map((other) => other.rules), rest]) ?? rules };
}

const known = new WeakMap<JsonSchema, Simplified>();

/** Definitions that each use the one before twice would otherwise take exponential time. */
function simplifyOnce(schema: Subschema, root: JsonSchema, trail: readonly JsonSchema[]): Simplified {
  const result = (isObject(schema) && known.get(schema)) || simplify(schema, root, trail);
  if (isObject(schema)) known.set(schema, result);
  return result;
}

function joinObjects(parts: readonly JsonSchema[]): JsonSchema | undefined {
  const arePlain = parts.every(
    (part) => (part.type ?? 'object') === 'object' && Object.keys(without(part, ...OBJECT_KEYWORDS)).length === 0,
  );
  const properties = parts.flatMap((part) => Object.entries(part.properties ?? {}));
  const areDistinct = new Set(properties.map(([name]) => name)).size === properties.length;
  if (!arePlain || !areDistinct || !parts.some((part) => part.type)) return undefined;
  const required = [...new Set(parts.flatMap((part) => (part.required as string[] | undefined) ?? []))];
  return { type: 'object', properties: Object.fromEntries(properties), required };
}

/** The values of an `enum` or a `const`. */
export function listedValues(rules: JsonSchema): unknown[] | undefined {
  return 'const' in rules ? [rules.const] : (rules.enum as unknown[] | undefined);
}

/** Whether no value fits two branches, because their types differ or a required property tells them apart. */
export function areExclusive(branches: readonly Subschema[], root: JsonSchema): boolean {
  const differ = (a: JsonSchema, b: JsonSchema, lookInside: boolean): boolean => {
    const [typesOfA, typesOfB] = [a, b].map(({ type }) =>
      [type ?? []].flat().map((name) => (name === 'integer' ? 'number' : name)),
    );
    if (typesOfA?.length && typesOfB?.length && !typesOfA.some((name) => typesOfB.includes(name))) return true;
    const [valuesOfA, valuesOfB] = [listedValues(a), listedValues(b)];
    if (valuesOfA && valuesOfB)
      return valuesOfA.every((value) => typeof value !== 'object' && !valuesOfB.includes(value));
    if (!lookInside || a.type !== 'object' || b.type !== 'object') return false;
    const property = ({ properties }: JsonSchema, name: string): JsonSchema =>
      simplify(isObject(properties) && Object.hasOwn(properties, name) ? (properties[name] as Subschema) : true, root)
        .rules;
    return ((a.required as string[] | undefined) ?? []).some((name) =>
      differ(property(a, name), property(b, name), false),
    );
  };
  const all = branches.map((branch) => simplify(branch, root).rules);
  return all.every((a, index) => all.slice(index + 1).every((b) => differ(a, b, true)));
}
