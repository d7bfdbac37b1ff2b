import type { JsonSchema, Subschema } from '../json-schema.js';
import { isPattern } from './patterns.js';
import { isPlainKeyword, readAssertions } from './read-assertions.js';
import type { SchemaDocument } from './schema-document.js';
import {
  ANYTHING,
  canonical,
  closureOf,
  conjunctsOf,
  createNode,
  inPlaceOf,
  NOTHING,
  type SchemaNode,
} from './schema-node.js';

const MAX_CHAIN = 100;
const FORMAT_LIMITS = ['formatMinimum', 'formatMaximum', 'formatExclusiveMinimum', 'formatExclusiveMaximum'];

type NodeOf = (schema: unknown) => SchemaNode;

/** Reads a document as Ajv does: in draft-07 too, the keywords beside a `$ref` apply. */
export function parseSchema(document: SchemaDocument): SchemaNode {
  const nodes = new Map<unknown, SchemaNode>();
  const nodeOf: NodeOf = (schema) => {
    if (schema === undefined || schema === true) return ANYTHING;
    if (schema === false) return NOTHING;
    const node = nodes.get(schema) ?? createNode({ source: schema as JsonSchema });
    nodes.set(schema, node);
    return node;
  };
  const root = nodeOf(document.root);
  // The map grows as it is walked, so a long chain of references needs no stack.
  for (const node of nodes.values()) {
    node.assertions = readAssertions(node.source, document);
    if (Object.keys(node.source).every(isPlainKeyword)) continue;
    readMembers(node, nodeOf, document);
    readApplicators(node, nodeOf, document);
  }
  checkChains(nodes.values(), document);
  for (const node of nodes.values()) if (node.opaque.length > 0) lowerUnevaluated(node);
  return root;
}

function readMembers(node: SchemaNode, nodeOf: NodeOf, document: SchemaDocument): void {
  const schema = node.source;
  const isNew = document.draft === '2020-12';
  const named = (schemas: unknown): Map<string, SchemaNode> =>
    new Map(Object.entries(schemas as JsonSchema).map(([name, inner]) => [name, nodeOf(inner)]));
  if (schema.properties) node.properties = named(schema.properties);
  if (schema.patternProperties) node.patternProperties = named(schema.patternProperties);
  for (const pattern of node.patternProperties?.keys() ?? []) {
    if (!isPattern(pattern)) document.refuse('is malformed: a key of "patternProperties" is no regular expression');
  }
  if ('additionalProperties' in schema) node.additionalProperties = nodeOf(schema.additionalProperties);
  if ('propertyNames' in schema) node.propertyNames = nodeOf(schema.propertyNames);

  const [prefix, rest] = Array.isArray(schema.items)
    ? [schema.items, schema.additionalItems]
    : [isNew ? (schema.prefixItems as Subschema[] | undefined) : undefined, schema.items];
  if (prefix) node.prefixItems = prefix.map(nodeOf);
  if (rest !== undefined) node.items = nodeOf(rest);
  if ('contains' in schema) {
    const { minContains = 1, maxContains = Number.POSITIVE_INFINITY } = isNew ? schema : {};
    node.contains = { node: nodeOf(schema.contains), min: Number(minContains), max: Number(maxContains) };
  }
  for (const keyword of isNew ? ['unevaluatedProperties', 'unevaluatedItems'] : []) {
    if (keyword in schema) node.opaque.push({ keyword, meaning: null, node: nodeOf(schema[keyword]) });
  }
  for (const keyword of FORMAT_LIMITS) if (keyword in schema) node.opaque.push({ keyword, meaning: schema[keyword] });
}

function readApplicators(node: SchemaNode, nodeOf: NodeOf, document: SchemaDocument): void {
  const schema = node.source;
  const isNew = document.draft === '2020-12';
  const wholeDocument = (): string => canonical(document.root);
  if (typeof schema.$ref === 'string') node.allOf.push(nodeOf(document.resolve(schema.$ref, schema)));
  if (isNew && typeof schema.$dynamicRef === 'string') {
    const target = document.resolve(schema.$dynamicRef, schema);
    if (document.isDynamic(schema.$dynamicRef)) node.opaque.push({ keyword: '$dynamicRef', meaning: wholeDocument() });
    else node.allOf.push(nodeOf(target));
  }
  if (isNew && '$recursiveRef' in schema) node.opaque.push({ keyword: '$recursiveRef', meaning: wholeDocument() });
  if (Array.isArray(schema.allOf)) node.allOf = node.allOf.concat(schema.allOf.map(nodeOf));
  for (const keyword of ['anyOf', 'oneOf'] as const) {
    if (Array.isArray(schema[keyword])) node.unions.push({ keyword, branches: schema[keyword].map(nodeOf) });
  }
  if ('not' in schema) node.not = nodeOf(schema.not);
  if ('if' in schema) {
    node.conditions.push({ when: nodeOf(schema.if), consequence: nodeOf(schema.then), otherwise: nodeOf(schema.else) });
  }
  for (const keyword of isNew ? ['dependencies', 'dependentRequired', 'dependentSchemas'] : ['dependencies']) {
    for (const [name, needs] of Object.entries(schema[keyword] ?? {})) {
      node.conditions.push({
        when: nodeOf({ type: 'object', required: [name] }),
        consequence: nodeOf(Array.isArray(needs) ? { required: needs } : needs),
        otherwise: ANYTHING,
      });
    }
  }
}

/** A schema that applies itself to the same value has no meaning, and reasoning by recursion would prove anything. */
function checkChains(nodes: Iterable<SchemaNode>, document: SchemaDocument): void {
  const heights = new Map<SchemaNode, number>();
  const heightOf = (node: SchemaNode, depth: number): number => {
    let height = heights.get(node) ?? 0;
    if (depth + height > MAX_CHAIN) {
      document.refuse(`has a $ref that leads back to itself, or through more than ${MAX_CHAIN} schemas, for one value`);
    }
    if (heights.has(node)) return height;
    for (const next of inPlaceOf(node).concat(node.not ?? [])) height = Math.max(height, 1 + heightOf(next, depth + 1));
    heights.set(node, height);
    return height;
  };
  for (const node of nodes) {
    if (node.allOf[0] ?? node.unions[0] ?? node.conditions[0] ?? node.not) heightOf(node, 0);
  }
}

/** Where what counts as evaluated does not depend on the value, `unevaluated…` is `additionalProperties` or `items`. */
function lowerUnevaluated(node: SchemaNode): void {
  node.opaque = node.opaque.filter(({ keyword, node: rest }) => {
    if (!rest) return true;
    const isForItems = keyword === 'unevaluatedItems';
    const always = conjunctsOf(node);
    const evaluatesAll = (one: SchemaNode): boolean =>
      Boolean(isForItems ? one.items : one.additionalProperties) || (one !== node && keyword in one.source);
    const evaluates = (one: SchemaNode): boolean =>
      evaluatesAll(one) || Boolean(isForItems ? one.prefixItems.length : (one.properties ?? one.patternProperties));
    if (always.some(evaluatesAll)) return false;
    const varies = (one: SchemaNode): boolean =>
      (evaluates(one) && !always.includes(one)) ||
      (isForItems && one.contains !== undefined) ||
      one.opaque.some((other) => other.keyword.endsWith('Ref'));
    if (closureOf([node], inPlaceOf).some(varies)) return true;

    const evaluated = (of: 'properties' | 'patternProperties'): Map<string, SchemaNode> =>
      new Map(always.flatMap((one) => [...(one[of]?.keys() ?? [])].map((name) => [name, ANYTHING])));
    const length = always.reduce((longest, { prefixItems }) => Math.max(longest, prefixItems.length), 0);
    node.allOf.push(
      createNode(
        isForItems
          ? { prefixItems: Array.from({ length }, () => ANYTHING), items: rest }
          : {
              properties: evaluated('properties'),
              patternProperties: evaluated('patternProperties'),
              additionalProperties: rest,
            },
      ),
    );
    return false;
  });
}
