import { fullFormats } from 'ajv-formats/dist/formats.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { type Rules, readOptions } from '../options/read-options.js';
import { type Rule, rule } from '../options/rules.js';
import type { FieldKind, FieldSpec } from './field-spec.js';
import { wireForm } from './wire-form.js';

/** What every field takes. */
export interface FieldOptions {
  /** The property may be absent. */
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** Events with the same value here keep their order. */
  readonly key?: boolean;
  /** Marked so in schemas and the catalog. */
  readonly sensitive?: boolean;
  readonly title?: string;
  readonly description?: string;
  readonly deprecated?: boolean;
  readonly examples?: readonly unknown[];
  /** Tells readers what an absent value means. Nothing is filled in. */
  readonly default?: unknown;
}

export interface StringOptions extends FieldOptions {
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string | RegExp;
  readonly format?: string;
  readonly const?: string;
}

export interface NumberOptions extends FieldOptions {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly const?: number;
}

export interface ArrayOptions extends FieldOptions {
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
}

export interface RecordOptions extends FieldOptions {
  readonly minProperties?: number;
  readonly maxProperties?: number;
}

const count = rule.integer(0);
const finite = rule.where('a finite number', Number.isFinite);
const pattern: Rule<string> = {
  expected: 'a regular expression that is valid in Unicode mode and has no other flag',
  read(value) {
    const source = value instanceof RegExp && /^u?$/.test(value.flags) ? value.source : value;
    try {
      return typeof source === 'string' && new RegExp(source, 'u') ? source : undefined;
    } catch {
      return undefined;
    }
  },
};
const formats = Object.keys(fullFormats);

const common = {
  optional: rule.boolean,
  nullable: rule.boolean,
  key: rule.boolean,
  sensitive: rule.boolean,
  title: rule.string,
  description: rule.where('a string', (value) => typeof value === 'string'),
  deprecated: rule.boolean,
  examples: rule.where('a list', Array.isArray),
  default: rule.where('a value', () => true),
};
const text = { ...common, minLength: count, maxLength: count, pattern };
const numeric = {
  ...common,
  minimum: finite,
  maximum: finite,
  exclusiveMinimum: finite,
  exclusiveMaximum: finite,
  multipleOf: rule.where('a number above 0', (value) => Number.isFinite(value) && (value as number) > 0),
  const: finite,
};

const RULES: Partial<Record<FieldKind, Rules>> = {
  string: {
    ...text,
    format: rule.where(`one of ${formats.join(', ')}`, (value) => formats.includes(value as string)),
    const: rule.where('a string', (value) => typeof value === 'string'),
  },
  uuid: text,
  email: text,
  uri: text,
  number: numeric,
  integer: numeric,
  array: { ...common, minItems: count, maxItems: count, uniqueItems: rule.boolean },
  record: { ...common, minProperties: count, maxProperties: count },
};

const RANGES = [
  ['minimum', 'maximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
] as const;

const NO_KEY: readonly FieldKind[] = ['array', 'object', 'record', 'json'];

/** The spec of a field of `kind`, after checking its options. */
export function readField(kind: FieldKind, options: unknown): FieldSpec {
  const owner = `Field.${kind}`;
  const { optional, nullable, key, sensitive, ...rest } = readOptions(owner, options, RULES[kind] ?? common) as Record<
    string,
    unknown
  >;
  for (const [low, high] of RANGES) {
    if ((rest[low] as number) > (rest[high] as number)) {
      throw new ConfigurationError(low, `${owner}: "${low}" is above "${high}", so no value could be valid`);
    }
  }
  if (key && NO_KEY.includes(kind)) {
    throw new ConfigurationError('key', `${owner} cannot be the "key": choose a field that holds a string or a number`);
  }
  const keywords: Record<string, unknown> = {};
  for (const name in rest) if (rest[name] !== undefined) keywords[name] = wireForm(rest[name]);
  if (sensitive) keywords['x-sensitive'] = true;
  return { kind, optional: optional === true, nullable: nullable === true, key: key === true, keywords };
}
