import { identityOf, parseVersion } from '../envelope/version.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { isObject, type JsonObject } from '../json/json-value.js';
import { readOptions } from '../options/read-options.js';
import { rule } from '../options/rules.js';
import type { ContractDefinition, Shape } from './contract.js';
import { draftOf, refuseFieldsAsSchema } from './schema-draft.js';
import { isStandardSchema, type StandardSchema } from './standard-schema.js';
import { wireForm } from './wire-form.js';

export interface EventOptions {
  readonly title?: string;
  readonly description?: string;
  readonly deprecated?: boolean;
  /** Payloads for the schema and the catalog. */
  readonly examples?: readonly unknown[];
  /** In place of fields: a JSON Schema (2020-12 or draft-07), or a synchronous Standard Schema such as Zod's. */
  readonly schema?: object;
  /** The property whose value keeps events in order, where no field is marked `key`. */
  readonly key?: string;
  /** What a property that the contract does not declare does to a publish. `error` by default. */
  readonly undeclared?: 'error' | 'strip';
}

const RULES = {
  title: rule.string,
  description: rule.where<string>('a string', (value) => typeof value === 'string'),
  deprecated: rule.withDefault(rule.boolean, false),
  examples: rule.where<unknown[]>('a list', Array.isArray),
  schema: rule.where<StandardSchema | JsonObject>(
    'a JSON Schema or a Standard Schema',
    (value) => isObject(value) || isStandardSchema(value),
  ),
  key: rule.string,
  undeclared: rule.oneOf('error', 'strip'),
};

/** A type is also a routing key and a folder's name, so it holds no wildcard, slash or space. */
export function isEventType(type: unknown): type is string {
  return typeof type === 'string' && /^(?!\.)[^\s*#/\\\p{C}]+$/u.test(type);
}

/** Checks a declaration. A subclass takes its parent's schema, key and policy unless it gives its own. */
export function readDefinition(
  type: string,
  version: string,
  options: unknown,
  shape: Shape,
  parent?: ContractDefinition,
): ContractDefinition {
  if (!isEventType(type)) {
    const advice = 'text such as "order.placed", with no space, slash, * or # and no leading dot';
    throw new ConfigurationError('type', `The event type ${JSON.stringify(type)} must be ${advice}`);
  }
  const parsed = typeof version === 'string' ? parseVersion(version) : undefined;
  if (!parsed) {
    throw new ConfigurationError(
      'version',
      `${type}: the version must be text of the form MAJOR[.MINOR[.PATCH]], such as "1.0"`,
    );
  }
  const label = `${type} ${version}`;
  const read = readOptions(label, options, RULES);
  const given = read.schema ?? parent?.schema;
  if (given && shape.fields.size > 0) {
    throw new ConfigurationError('schema', `${label} has both fields and a "schema"; keep one of them`);
  }
  if (given && !isStandardSchema(given)) refuseFieldsAsSchema(label, given);
  const json = given && !isStandardSchema(given) ? (wireForm(given) as JsonObject) : undefined;
  if (given && !json && read.undeclared) {
    throw new ConfigurationError(
      'undeclared',
      `${label}: a Standard Schema has its own policy; leave "undeclared" out`,
    );
  }
  return {
    ...read,
    ...shape,
    type,
    version,
    major: parsed.major,
    identity: identityOf(type, parsed.major),
    label,
    examples: wireForm(read.examples) as unknown[] | undefined,
    key: keyOf(label, shape, given, read.key) ?? (parent?.fields.get(parent.key ?? '')?.key ? undefined : parent?.key),
    undeclared: read.undeclared ?? parent?.undeclared ?? 'error',
    schema: json ?? given,
    draft: json && draftOf(label, json),
  };
}

/** The names that a schema lists, where it plainly lists all: a JSON Schema's `properties`, or a Zod object's `shape`. */
function namesIn(schema: object | undefined): string[] {
  const { properties, shape, allOf, anyOf, oneOf, $ref, additionalProperties } = Object(schema);
  return allOf || anyOf || oneOf || $ref || additionalProperties ? [] : Object.keys(properties ?? shape ?? {});
}

function keyOf(
  label: string,
  { fields }: Shape,
  schema: object | undefined,
  option: string | undefined,
): string | undefined {
  const names = [...fields.keys(), ...namesIn(schema)];
  if (option !== undefined && names.length > 0 && !names.includes(option)) {
    throw new ConfigurationError('key', `${label}: the "key" ${JSON.stringify(option)} is not one of its fields`);
  }
  const keys = [...fields].filter(([name, spec]) => spec.key || name === option).map(([name]) => name);
  if (keys.length > 1) throw new ConfigurationError('key', `${label} has more than one "key": ${keys.join(', ')}`);
  return keys[0] ?? option;
}
