import { createAjv, isObject } from '@tidings/core/internal';
import { STAMP } from '../contract-file.js';
import { toDraft2020 } from '../drafts.js';
import { DRAFT_URIS, type JsonSchema, rewriteSchema, without } from '../json-schema.js';
import type { References } from '../references.js';
import { InputError } from './input-error.js';

let ajv: ReturnType<typeof createAjv> | undefined;

/** Checks a schema from a file, and gives it self-contained and in draft 2020-12. */
export function readSchema(value: unknown, references: References): JsonSchema {
  if (!isObject(value)) throw new InputError('it is not a JSON Schema: an object is expected');
  const schema = without(toDraft2020(references.extract(value)), STAMP);
  ajv ??= createAjv('2020-12');
  if (!ajv.validateSchema(schema)) {
    const { instancePath, message } = ajv.errors?.[0] ?? {};
    throw new InputError(`it is not a valid JSON Schema: ${instancePath} ${message}`);
  }
  rewriteSchema(schema, (inner) => {
    for (const pattern of [inner.pattern ?? [], Object.keys(inner.patternProperties ?? {})].flat()) {
      new RegExp(pattern as string, 'u');
    }
    return inner;
  });
  return { $schema: DRAFT_URIS['2020-12'], ...schema };
}
