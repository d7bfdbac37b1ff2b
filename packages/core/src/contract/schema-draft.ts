import { ConfigurationError } from '../errors/configuration-error.js';
import type { JsonObject } from '../json/json-value.js';
import { type Ajv, createAjv } from './ajv.js';
import type { Draft } from './contract.js';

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
    if (ajv.validateSchema(schema)) return draft;
    fault ??= ajv.errorsText(ajv.errors?.slice(0, 1), { dataVar: '#' });
  }
  throw new ConfigurationError('schema', `${label}: the "schema" is no valid JSON Schema: ${fault}`);
}
