import { isDeepStrictEqual } from 'node:util';
import { defineEvent, Field } from '@tidings/core';
import { createAjv } from '@tidings/core/internal';
import { toJsonSchema } from '../export/to-json-schema.js';
import { type JsonSchema, without } from '../json-schema.js';
import { literal } from './source-text.js';

/** A call of `Field.<kind>`, and the TypeScript type of its value. */
export interface FieldCode {
  readonly kind: string;
  /** What comes before the options, as code. */
  readonly argument?: string;
  readonly options: JsonSchema;
  readonly type: string;
}

/** The schema says something that fields cannot. The message names it. */
export class BeyondFields extends Error {}

const TEXT_OPTIONS = ['minLength', 'maxLength', 'pattern'];
const NUMBER_OPTIONS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];
const RANGES = ['imum', 'Length', 'Items', 'Properties'];
const WIRE_TYPES = { bigint: 'bigint', bytes: 'Uint8Array', dateTime: 'Date', date: 'string' };

let fromCore: { wireForms: Record<string, JsonSchema>; formats: object } | undefined;

/** Asked of core, so that the two cannot drift apart. */
function core(): NonNullable<typeof fromCore> {
  if (fromCore) return fromCore;
  const fields = { bigint: Field.bigint(), bytes: Field.bytes(), dateTime: Field.dateTime(), date: Field.date() };
  const wireForms = toJsonSchema(defineEvent('wire-forms', '1', { fields })).properties as Record<string, JsonSchema>;
  fromCore = { wireForms, formats: createAjv().formats };
  return fromCore;
}

/** `rules` as options of a field, if those are all that they hold. */
export function onlyOptions(rules: JsonSchema, ...allowed: string[]): JsonSchema {
  const [other] = Object.keys(without(rules, ...allowed));
  if (other !== undefined) throw new BeyondFields(other);
  const empty = RANGES.find((range) => (rules[`min${range}`] as number) > (rules[`max${range}`] as number));
  if (empty) throw new BeyondFields(`a min${empty} above its max${empty}`);
  return rules;
}

export function stringField(rules: JsonSchema): FieldCode {
  for (const [kind, type] of Object.entries(WIRE_TYPES)) {
    if (isDeepStrictEqual({ ...rules, type: 'string' }, core().wireForms[kind])) return { kind, options: {}, type };
  }
  const { format } = rules;
  if (format === 'uuid' || format === 'email' || format === 'uri') {
    return { kind: format, options: onlyOptions(without(rules, 'format'), ...TEXT_OPTIONS), type: 'string' };
  }
  if (typeof format === 'string' && !Object.hasOwn(core().formats, format))
    throw new BeyondFields(`the format ${format}`);
  return { kind: 'string', options: onlyOptions(rules, 'format', ...TEXT_OPTIONS), type: 'string' };
}

export function numberField(kind: 'number' | 'integer', rules: JsonSchema): FieldCode {
  return { kind, options: onlyOptions(rules, ...NUMBER_OPTIONS), type: 'number' };
}

/** Of an `enum` or a `const`. Values that `type` rules out are left out. */
export function enumField(values: readonly unknown[], rules: JsonSchema): FieldCode {
  onlyOptions(rules, 'type', 'const' in rules ? 'const' : 'enum');
  const types = [rules.type ?? []].flat();
  const fits = (value: unknown): boolean =>
    types.length === 0 ||
    types.includes(value === null ? 'null' : typeof value) ||
    (types.includes('integer') && Number.isInteger(value));
  if (!values.every((value) => value === null || typeof value === 'string' || typeof value === 'number')) {
    throw new BeyondFields('an enum or const that is no string or number');
  }
  const members = values.filter((value) => value !== null && fits(value));
  if (members.length === 0) throw new BeyondFields('an enum without a string or number');
  return {
    // Under standard decorators, esbuild cannot parse the reserved word in @Field.enum.
    kind: 'enumOf',
    argument: literal(members, '  '),
    options: values.includes(null) && fits(null) ? { nullable: true } : {},
    type: members.map((value) => literal(value)).join(' | '),
  };
}
