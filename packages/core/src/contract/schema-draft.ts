import { ConfigurationError } from '../errors/configuration-error.js';
import type { JsonObject } from '../json/json-value.js';
import { type Ajv, createAjv } from './ajv.js';
import type { Draft } from './contract.js';
import { isStandardSchema } from './standard-schema.js';

const DRAFTS: readonly Draft[] = ['2020-12', 'draft-07'];
const checkers: Partial<Record<Draft, Ajv>> = {};

/** The draft that a user's JSON Schema names, or else the newer one that it is valid in. Throws where it is in none. */
export function draftOf(label: string, { $schema, ...schema }: JsonObject): Draft {
  const drafts = DRAFTS.filter((draft) => $schema === undefined || String($schema).includes(`/${draft}/`));
  let fault = drafts.length === 0 ? '$schema must name 2020-12 or draft-07' : undefined;
  if (schema.$async) fault = '$async is not supported';
  for (const draft of fault ? [] : drafts) {
    checkers[draft] ??= createAjv(draft);
    const ajv = checkers[draft];
    const names = Object.keys(schema);
    if (names.length > 0 && !names.some((name) => Object.hasOwn(ajv.RULES.keywords, name))) {
      fault ??= 'it has no keyword, so it would take anything; list the properties under "properties"';
    } else if (ajv.validateSchema(schema)) return draft;
    fault ??= ajv.errorsText(ajv.errors?.slice(0, 1), { dataVar: '#' });
  }
  throw new ConfigurationError('schema', `${label}: the "schema" is no valid JSON Schema: ${fault}`);
}

/** Fields, or another library's types, mean nothing inside a JSON Schema, which would then take anything. */
export function refuseFieldsAsSchema(label: string, schema: object): void {
  for (const [name, value] of Object.entries(schema)) {
    if (typeof value === 'function' || isStandardSchema(value)) {
      const advice = 'give Field descriptors as "fields", and wrap those of a schema library, as in z.object({ … })';
      throw new ConfigurationError('schema', `${label}: "${name}" in the "schema" is not JSON Schema; ${advice}`);
    }
    if (typeof value === 'object' && value !== null) refuseFieldsAsSchema(label, value);
  }
}
