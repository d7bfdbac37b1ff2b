import { ConfigurationError, type Contract } from '@tidings/core';
import { contractOf, jsonSchemaOf, readOptions, rule } from '@tidings/core/internal';
import { type ContractFile, STAMP } from '../contract-file.js';
import { inDraft, toDraft2020 } from '../drafts.js';
import { DRAFT_URIS, type JsonSchema, without } from '../json-schema.js';
import { selfContained } from '../references.js';
import { jsonSchemaOfStandard } from './standard-schema.js';

export interface JsonSchemaOptions {
  /** 2020-12 by default. */
  readonly draft?: '2020-12' | 'draft-07' | undefined;
}

const rules = { draft: rule.withDefault(rule.oneOf('2020-12', 'draft-07'), '2020-12') };

/**
 * The schema of an event's data as it is on the wire: a new, self-contained object, the same on every call. It allows
 * undeclared properties, as receivers do, unless a schema of your own forbids them.
 */
export function toJsonSchema(contract: Contract, options?: JsonSchemaOptions): JsonSchema {
  const { draft } = readOptions('toJsonSchema', options, rules);
  return inDraft(contractFileOf(contract).schema, draft, contractOf(contract).label);
}

export function contractFileOf(contract: Contract): ContractFile {
  const definition = contractOf(contract);
  const { type, version, key, label } = definition;
  const source: JsonSchema = jsonSchemaOf(definition) ?? jsonSchemaOfStandard(definition.schema as object, label);
  const { title = source.title, description = source.description, examples = source.examples, deprecated } = definition;
  const schema = {
    $schema: DRAFT_URIS['2020-12'],
    $id: source.$id,
    title,
    description,
    deprecated: deprecated || source.deprecated,
    ...without(normalised(source, label), 'title', 'description', 'deprecated', 'examples', STAMP),
    examples,
  };
  // Drops what is undefined, and shares no object with the contract.
  return { type, version, ...(key !== undefined && { key }), schema: JSON.parse(JSON.stringify(schema)) };
}

function normalised(schema: JsonSchema, label: string): JsonSchema {
  try {
    return toDraft2020(selfContained(schema));
  } catch (cause) {
    throw new ConfigurationError('schema', `${label}: ${(cause as Error).message}`, { cause });
  }
}
