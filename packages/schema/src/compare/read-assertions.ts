import { isAnnotation, isObject, type JsonSchema } from '../json-schema.js';
import type { SchemaDocument } from './schema-document.js';
import { type Assertions, canonical, KINDS } from './schema-node.js';

type Form = readonly [description: string, fits: (value: unknown) => boolean];

const isSchema = (value: unknown): boolean => isObject(value) || typeof value === 'boolean';
const isText = (value: unknown): boolean => typeof value === 'string';
const isType = (value: unknown): boolean => value === 'integer' || KINDS.some((kind) => kind === value);
const listOf = (fits: Form[1]) => (value: unknown) => Array.isArray(value) && value.every(fits);
const mapOf = (fits: Form[1]) => (value: unknown) => isObject(value) && Object.values(value).every(fits);
const oneOrListOf = (fits: Form[1]) => (value: unknown) => fits(value) || listOf(fits)(value);

const NUMBER: Form = ['a number', Number.isFinite];
const COUNT: Form = ['a whole number from 0', (value) => Number.isInteger(value) && Number(value) >= 0];
const TEXT: Form = ['a string', isText];
const SCHEMA: Form = ['a schema', isSchema];
const SCHEMAS: Form = ['a list of schemas', listOf(isSchema)];
const NAMED_SCHEMAS: Form = ['an object of schemas', mapOf(isSchema)];

const PLAIN_ASSERTIONS = new Map<string, Form>([
  ...['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'].map((keyword) => [keyword, NUMBER] as const),
  ...['Length', 'Items', 'Properties'].flatMap((of) => [[`min${of}`, COUNT] as const, [`max${of}`, COUNT] as const]),
  ['multipleOf', ['a number above 0', (value) => Number.isFinite(value) && Number(value) > 0]],
  ['pattern', TEXT],
  ['format', TEXT],
  ['required', ['a list of names', listOf(isText)]],
  ['enum', ['a list', Array.isArray]],
]);

const FORMS = new Map<string, Form>([
  ...PLAIN_ASSERTIONS,
  ...['additionalItems', 'additionalProperties', 'unevaluatedItems', 'unevaluatedProperties']
    .concat('contains', 'propertyNames', 'not', 'if', 'then', 'else')
    .map((keyword) => [keyword, SCHEMA] as const),
  ...['allOf', 'anyOf', 'oneOf', 'prefixItems'].map((keyword) => [keyword, SCHEMAS] as const),
  ...['properties', 'patternProperties', 'dependentSchemas'].map((keyword) => [keyword, NAMED_SCHEMAS] as const),
  ['type', ['a JSON type, or a list of them', oneOrListOf(isType)]],
  ['items', ['a schema, or a list of schemas', oneOrListOf(isSchema)]],
  ['uniqueItems', ['true or false', (value) => typeof value === 'boolean']],
  ['dependentRequired', ['an object of lists of names', mapOf(listOf(isText))]],
  ['dependencies', ['an object of schemas or lists of names', mapOf((one) => isSchema(one) || listOf(isText)(one))]],
  ['minContains', COUNT],
  ['maxContains', COUNT],
  ['$ref', TEXT],
  ['$dynamicRef', TEXT],
]);

/** Whether `readAssertions` reads all that there is to this keyword. */
export function isPlainKeyword(keyword: string): boolean {
  return keyword === 'type' || keyword === 'const' || PLAIN_ASSERTIONS.has(keyword) || isAnnotation(keyword);
}

/** Checks the form of every keyword of one schema object, and gives those that hold no schema. */
export function readAssertions(schema: JsonSchema, document: SchemaDocument): Assertions {
  const plain: JsonSchema = {};
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword];
    const form = FORMS.get(keyword);
    if (form && !form[1](value)) document.refuse(`is malformed: "${keyword}" must be ${form[0]}`);
    if (PLAIN_ASSERTIONS.has(keyword)) plain[keyword] = value;
  }
  const assertions: Assertions = plain;
  if (schema.type !== undefined) {
    // Ajv honours OpenAPI's `nullable`.
    const types = typeof schema.type === 'string' ? [schema.type] : (schema.type as string[]);
    assertions.type = schema.nullable === true ? [...types, 'null'] : types;
  }
  if ('const' in schema) {
    const isConstant = (value: unknown): boolean => canonical(value) === canonical(schema.const);
    assertions.enum = (assertions.enum ?? [schema.const]).filter(isConstant);
  }
  if (schema.uniqueItems) assertions.uniqueItems = true;
  return assertions;
}
