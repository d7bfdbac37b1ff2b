import { ConfigurationError } from '@tidings/core';
import { createAjv } from '@tidings/core/internal';
import { type JsonSchema, rewriteSchema, without } from '../json-schema.js';

/** The Standard JSON Schema interface (standardschema.dev), which users of the specification restate. */
interface StandardProps {
  readonly vendor?: string;
  readonly jsonSchema?: { output(options: { target: string; libraryOptions?: object }): JsonSchema };
}

interface ZodVisit {
  readonly zodSchema: { readonly _zod: { readonly def: { readonly type: string; readonly catchall?: unknown } } };
  readonly jsonSchema: JsonSchema;
  readonly path: readonly (string | number)[];
}

/** Zod's types whose output it cannot describe. */
const UNDESCRIBED = ['bigint', 'custom', 'function', 'map', 'nan', 'set', 'symbol', 'transform'];

const ZOD_OPTIONS = {
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema, path }: ZodVisit): void {
    const { type, catchall } = zodSchema._zod.def;
    // Zod closes the output of an object that strips, but its readers do accept more properties.
    if (type === 'object' && !catchall) delete jsonSchema.additionalProperties;
    if (type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
    // The value is filled in before it is sent, and a computed one would differ from run to run.
    if (type === 'default' || type === 'catch') delete jsonSchema.default;
    if (UNDESCRIBED.includes(type) && jsonSchema.type === undefined) {
      throw new Error(`JSON Schema cannot describe the ${type} at #/${path.join('/')}`);
    }
  },
};

let knownFormats: object | undefined;

/** The JSON Schema of a Standard Schema's output, which is what is sent. */
export function jsonSchemaOfStandard(schema: object, label: string): JsonSchema {
  const { vendor, jsonSchema } = (schema as { '~standard': StandardProps })['~standard'];
  if (!jsonSchema) {
    throw new ConfigurationError(
      'schema',
      `${label}: this ${vendor} schema cannot be exported, since it has no Standard JSON Schema. Use Zod 4.2 or later ` +
        '(not zod/mini), ArkType, or toStandardJsonSchema from @valibot/to-json-schema',
    );
  }
  try {
    const libraryOptions = vendor === 'zod' ? ZOD_OPTIONS : undefined;
    return rewriteSchema(jsonSchema.output({ target: 'draft-2020-12', libraryOptions }), withoutOwnFormat);
  } catch (cause) {
    const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '');
    const advice = 'State what is sent, for example with .pipe(z.string()) after a transform';
    throw new ConfigurationError('schema', `${label}: the schema cannot be exported: ${reason}. ${advice}`, { cause });
  }
}

/** Libraries name formats of their own, such as `cuid`, beside the pattern that checks them. Strict validators balk. */
function withoutOwnFormat(schema: JsonSchema): JsonSchema {
  knownFormats ??= createAjv().formats;
  const isOwn = typeof schema.format === 'string' && !(schema.format in knownFormats);
  return isOwn ? without(schema, 'format') : schema;
}
