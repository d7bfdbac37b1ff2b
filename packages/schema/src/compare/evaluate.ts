import { isObject, multipleOf } from '@tidings/core/internal';
import { hasFormat } from './formats.js';
import { noted } from './noted.js';
import { matches } from './patterns.js';
import { type Assertions, canonical, kindOf, listOf, type SchemaNode } from './schema-node.js';
import { descend, spend } from './work-limit.js';

// The comparison asks about thousands of values and parts of schemas, and Ajv would have to compile each part first.

type Checks = {
  [Keyword in keyof Assertions]-?: (value: unknown, limit: NonNullable<Assertions[Keyword]>) => boolean | undefined;
};

const textsOf = noted((values: unknown[]) => new Set(values.map(canonical)));

const CHECKS: Checks = {
  type: (value, types) => types.includes(kindOf(value)) || (Number.isInteger(value) && types.includes('integer')),
  enum: (value, values) => textsOf(values).has(canonical(value)),
  minimum: (value, limit) => typeof value !== 'number' || value >= limit,
  exclusiveMinimum: (value, limit) => typeof value !== 'number' || value > limit,
  maximum: (value, limit) => typeof value !== 'number' || value <= limit,
  exclusiveMaximum: (value, limit) => typeof value !== 'number' || value < limit,
  multipleOf: (value, step) => typeof value !== 'number' || multipleOf(step)(value),
  minLength: (value, limit) => typeof value !== 'string' || [...value].length >= limit,
  maxLength: (value, limit) => typeof value !== 'string' || [...value].length <= limit,
  pattern: (value, pattern) => typeof value !== 'string' || matches(pattern, value),
  format: (value, format) => (typeof value !== 'string' && typeof value !== 'number') || hasFormat(format, value),
  minItems: (value, limit) => !Array.isArray(value) || value.length >= limit,
  maxItems: (value, limit) => !Array.isArray(value) || value.length <= limit,
  uniqueItems: (value) => !Array.isArray(value) || new Set(value.map(canonical)).size === value.length,
  required: (value, names) => !isObject(value) || names.every((name) => Object.hasOwn(value, name)),
  minProperties: (value, limit) => !isObject(value) || Object.keys(value).length >= limit,
  maxProperties: (value, limit) => !isObject(value) || Object.keys(value).length <= limit,
};

/** Whether the value meets one of the assertions. Undefined where that is unknown. */
export function meets(assertions: Assertions, keyword: keyof Assertions, value: unknown): boolean | undefined {
  return CHECKS[keyword](value, assertions[keyword] as never);
}

/** False only where the schema certainly rejects the value. */
export function mayAccept(node: SchemaNode, value: unknown): boolean {
  return evaluate(node, value, true);
}

/** True only where the schema certainly accepts the value. */
export function surelyAccepts(node: SchemaNode, value: unknown): boolean {
  return evaluate(node, value, false);
}

/** The schemas that one schema object applies to the property of this name. */
export function schemasOfProperty(node: SchemaNode, name: string): SchemaNode[] {
  const declared = node.properties?.get(name);
  const found = declared ? [declared] : [];
  for (const [pattern, inner] of node.patternProperties ?? []) if (matches(pattern, name)) found.push(inner);
  return found.length === 0 && node.additionalProperties ? [node.additionalProperties] : found;
}

/** The schema, if any, that one schema object applies to the item at this index. */
export function schemasOfItem(node: SchemaNode, index: number): SchemaNode[] {
  return listOf(node.prefixItems[index] ?? node.items);
}

/** @param inDoubt The answer for what cannot be evaluated. It flips under a negation. */
function evaluate(node: SchemaNode, value: unknown, inDoubt: boolean): boolean {
  if (node.opaque.length > 0 && !inDoubt) return false;
  for (const keyword of Object.keys(node.assertions) as (keyof Assertions)[]) {
    if (!(meets(node.assertions, keyword, value) ?? inDoubt)) return false;
  }
  if (typeof value === 'string') spend(value.length >> 6);
  return descend(() => evaluateMembers(node, value, inDoubt) && evaluateApplicators(node, value, inDoubt));
}

function evaluateMembers(node: SchemaNode, value: unknown, inDoubt: boolean): boolean {
  if (isObject(value)) {
    return Object.entries(value).every(
      ([name, member]) =>
        (!node.propertyNames || evaluate(node.propertyNames, name, inDoubt)) &&
        schemasOfProperty(node, name).every((inner) => evaluate(inner, member, inDoubt)),
    );
  }
  if (!Array.isArray(value)) return true;
  const fits = (item: unknown, index: number): boolean =>
    schemasOfItem(node, index).every((inner) => evaluate(inner, item, inDoubt));
  const { contains } = node;
  if (!contains) return value.every(fits);
  const count = (doubt: boolean): number => value.filter((item) => evaluate(contains.node, item, doubt)).length;
  return value.every(fits) && count(inDoubt) >= contains.min && count(!inDoubt) <= contains.max;
}

function evaluateApplicators(
  { allOf, unions, conditions, not }: SchemaNode,
  value: unknown,
  inDoubt: boolean,
): boolean {
  const holds = (inner: SchemaNode): boolean => evaluate(inner, value, inDoubt);
  const fails = (inner: SchemaNode): boolean => !evaluate(inner, value, !inDoubt);
  return (
    allOf.every(holds) &&
    unions.every(
      ({ keyword, branches }) =>
        branches.some(holds) && (keyword === 'anyOf' || branches.filter(fails).length >= branches.length - 1),
    ) &&
    conditions.every(
      ({ when, consequence, otherwise }) => (fails(when) || holds(consequence)) && (holds(when) || holds(otherwise)),
    ) &&
    (!not || fails(not))
  );
}
