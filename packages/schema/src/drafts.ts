import { ConfigurationError } from '@tidings/core';
import { isObject } from '@tidings/core/internal';
import { DRAFT_URIS, type Draft, type JsonSchema, rewriteSchema, without } from './json-schema.js';

const ONLY_IN_2020 = ['unevaluatedProperties', 'unevaluatedItems', 'minContains', 'maxContains', '$dynamicRef'];

/** A self-contained 2020-12 schema as a document of that draft. `subject` names it where that cannot be done. */
export function inDraft(schema: JsonSchema, draft: Draft, subject: string): JsonSchema {
  const refuse = (keyword: string): never => {
    throw new ConfigurationError('draft', `${subject} uses ${keyword}, which draft-07 lacks; export it as 2020-12`);
  };
  const body = without(schema, '$schema');
  return { $schema: DRAFT_URIS[draft], ...(draft === 'draft-07' ? toDraft07(body, refuse) : body) };
}

/** Restates a self-contained schema of draft 4 or later in draft 2020-12. */
export function toDraft2020(schema: JsonSchema): JsonSchema {
  return rewriteSchema(schema, (copy) => {
    const result = without(copy, 'additionalItems', 'dependencies', 'nullable');
    if (Array.isArray(copy.items)) {
      result.prefixItems = copy.items;
      if (copy.additionalItems === undefined) delete result.items;
      else result.items = copy.additionalItems;
    }
    if (isObject(copy.dependencies)) {
      for (const [name, dependency] of Object.entries(copy.dependencies)) {
        const keyword = Array.isArray(dependency) ? 'dependentRequired' : 'dependentSchemas';
        result[keyword] = { ...(result[keyword] as object), [name]: dependency };
      }
    }
    // OpenAPI's keyword, which Ajv honours.
    if (copy.nullable === true && copy.type) result.type = [...new Set([copy.type, 'null'].flat())];
    if (typeof copy.id === 'string') delete result.id;
    for (const [exclusive, limit] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const) {
      if (copy[exclusive] === false) delete result[exclusive];
      if (copy[exclusive] !== true) continue;
      result[exclusive] = copy[limit];
      delete result[limit];
    }
    return result;
  });
}

/** Restates a self-contained 2020-12 schema in draft-07. Keywords that it lacks stay, and go to `onMissing`. */
export function toDraft07(schema: JsonSchema, onMissing?: (keyword: string) => void): JsonSchema {
  return rewriteSchema(schema, (copy) => {
    for (const keyword of ONLY_IN_2020) if (keyword in copy) onMissing?.(keyword);
    const result = without(copy, '$defs', '$ref', 'prefixItems', 'dependentRequired', 'dependentSchemas');
    const alsoRequire = (inner: JsonSchema): void => {
      result.allOf = [...((result.allOf as unknown[]) ?? []), inner];
    };
    if (copy.prefixItems) {
      result.items = copy.prefixItems;
      if (copy.items !== undefined) result.additionalItems = copy.items;
    }
    for (const dependencies of [copy.dependentRequired, copy.dependentSchemas].filter(Boolean)) {
      if (result.dependencies) alsoRequire({ dependencies });
      else result.dependencies = dependencies;
    }
    if (typeof copy.$ref === 'string') {
      const reference = { $ref: copy.$ref.replace('#/$defs/', '#/definitions/') };
      // Draft-07 ignores whatever stands beside a $ref.
      if (Object.keys(copy).length === 1) return reference;
      alsoRequire(reference);
    }
    if (copy.$defs) result.definitions = copy.$defs;
    return result;
  });
}
