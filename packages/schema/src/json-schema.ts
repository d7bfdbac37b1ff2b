import { isObject } from '@tidings/core/internal';

export { isObject };

/** A JSON Schema document, or an object inside one. */
export type JsonSchema = { [keyword: string]: unknown };

/** What may stand where a schema is expected. */
export type Subschema = JsonSchema | boolean;

export type Draft = '2020-12' | 'draft-07';

export const DRAFT_URIS: Readonly<Record<Draft, string>> = {
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
};

const HOLDS_SCHEMAS = new Set([
  'additionalItems',
  'additionalProperties',
  'allOf',
  'anyOf',
  'contains',
  'contentSchema',
  'else',
  'if',
  'items',
  'not',
  'oneOf',
  'prefixItems',
  'propertyNames',
  'then',
  'unevaluatedItems',
  'unevaluatedProperties',
]);

const HOLDS_NAMED_SCHEMAS = new Set([
  '$defs',
  'definitions',
  'dependencies',
  'dependentSchemas',
  'patternProperties',
  'properties',
]);

const ANNOTATIONS = new Set([
  '$comment',
  '$schema',
  'default',
  'deprecated',
  'description',
  'example',
  'examples',
  'readOnly',
  'title',
  'writeOnly',
]);

/** Whether a keyword only describes, and has no say in what is valid. */
export function isAnnotation(keyword: string): boolean {
  return ANNOTATIONS.has(keyword) || keyword.startsWith('x-');
}

/**
 * Copies one level of a schema, with each schema directly inside it replaced. Data, such as `examples`, `const` or a
 * property that is named like a keyword, is never mistaken for a schema.
 */
export function mapSubschemas(schema: JsonSchema, replace: (inner: JsonSchema) => Subschema): JsonSchema {
  const one = (value: unknown): unknown => (isObject(value) ? replace(value) : value);
  return Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => {
      if (HOLDS_SCHEMAS.has(keyword)) return [keyword, Array.isArray(value) ? value.map(one) : one(value)];
      if (!HOLDS_NAMED_SCHEMAS.has(keyword) || !isObject(value)) return [keyword, value];
      return [keyword, Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, one(inner)]))];
    }),
  );
}

/** Copies a schema, passing each schema in it through `rewrite`, the innermost first. */
export function rewriteSchema(schema: JsonSchema, rewrite: (copy: JsonSchema) => JsonSchema): JsonSchema {
  return rewrite(mapSubschemas(schema, (inner) => rewriteSchema(inner, rewrite)));
}

/** A copy without the named keywords. */
export function without(schema: JsonSchema, ...keywords: string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
}
