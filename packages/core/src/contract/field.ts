import { ConfigurationError } from '../errors/configuration-error.js';
import { isObject } from '../json/json-value.js';
import { fieldDecorator } from './class-fields.js';
import type { Contract, EventOf } from './contract.js';
import {
  type ArrayOptions,
  type FieldOptions,
  type NumberOptions,
  type RecordOptions,
  readField,
  type StringOptions,
} from './field-options.js';
import { type FieldKind, type FieldSpec, withSpec } from './field-spec.js';
import type { AnyField, FieldWith, ObjectOf, Only, ValueOf } from './field-type.js';
import { nestedSpec, readFields } from './shape.js';

type None = Record<never, never>;
type Kind<T, Options = FieldOptions> = <const O extends Options = None & Options>(
  options?: Only<O, Options>,
) => FieldWith<T, O>;
type FormatOptions = Omit<StringOptions, 'format' | 'const'>;
type InferredOptions = Omit<StringOptions & NumberOptions, 'const'>;
type EnumValues = readonly (string | number)[] | Readonly<Record<string, string | number>>;

interface FieldKinds extends Kind<string | number | boolean | Date, InferredOptions> {
  readonly string: Kind<string, StringOptions>;
  readonly uuid: Kind<string, FormatOptions>;
  readonly email: Kind<string, FormatOptions>;
  readonly uri: Kind<string, FormatOptions>;
  readonly number: Kind<number, NumberOptions>;
  readonly integer: Kind<number, NumberOptions>;
  /** A decimal string on the wire, so it arrives exact. */
  readonly bigint: Kind<bigint>;
  readonly boolean: Kind<boolean>;
  /** An instant: an RFC 3339 string on the wire. */
  readonly dateTime: Kind<Date>;
  /** A calendar day as `YYYY-MM-DD`. It stays a string, since a day has no time zone and a Date does. */
  readonly date: Kind<string>;
  /** Base64 on the wire. A handler gets a Buffer. */
  readonly bytes: Kind<Uint8Array>;
  /** Any JSON value. */
  readonly json: Kind<unknown>;
  /** One of a list of values, or of a TypeScript enum. */
  enum<const V extends EnumValues, const O extends FieldOptions = None>(
    values: V,
    options?: Only<O, FieldOptions>,
  ): FieldWith<V extends readonly (infer Value)[] ? Value : V[keyof V], O>;
  /** The same as `enum`, for esbuild and tsx, which cannot parse `@Field.enum` as a standard decorator. */
  readonly enumOf: FieldKinds['enum'];
  array<F extends AnyField, const O extends ArrayOptions = None>(
    item: F,
    options?: Only<O, ArrayOptions>,
  ): FieldWith<ValueOf<F>[], O>;
  /** A nested class, which may be the class itself. */
  object<C extends Contract, const O extends FieldOptions = None>(
    type: () => C,
    options?: Only<O, FieldOptions>,
  ): FieldWith<EventOf<C>, O>;
  /** A nested object without a class. */
  object<F extends Readonly<Record<string, AnyField>>, const O extends FieldOptions = None>(
    fields: F,
    options?: Only<O, FieldOptions>,
  ): FieldWith<ObjectOf<F>, O>;
  /** An object with any keys. */
  record<F extends AnyField, const O extends RecordOptions = None>(
    value: F,
    options?: Only<O, RecordOptions>,
  ): FieldWith<Record<string, ValueOf<F>>, O>;
  /** The first of `branches` that the value fits. */
  union<const F extends readonly AnyField[], const O extends FieldOptions = None>(
    branches: F,
    options?: Only<O, FieldOptions>,
  ): FieldWith<ValueOf<F[number]>, O>;
}

function field(kind: FieldKind, options: unknown, parts?: Partial<FieldSpec>): unknown {
  const spec = { ...readField(kind, options), ...parts };
  return withSpec(
    fieldDecorator(() => spec),
    spec,
  );
}

function inferredField(options: unknown, misuse?: unknown): unknown {
  if (misuse !== undefined) throw new ConfigurationError('fields', '@Field needs its parentheses: write @Field()');
  return fieldDecorator((name, inferred) => {
    if (inferred) return readField(inferred, options);
    const why = 'only a string, number, boolean or Date can be inferred, and only under emitDecoratorMetadata';
    throw new ConfigurationError(
      name,
      `@Field() cannot tell the type of "${name}": ${why}. Write its kind, such as @Field.string() or @Field.number()`,
    );
  });
}

function enumField(given: unknown, options: unknown): unknown {
  // A numeric TypeScript enum also maps each number back to its name.
  const members = isObject(given) ? Object.keys(given).filter((name) => String(Number(name)) !== name) : [];
  const values = Array.isArray(given) ? given : members.map((name) => (given as Record<string, unknown>)[name]);
  if (values.length === 0 || !values.every((value) => typeof value === 'string' || Number.isFinite(value))) {
    throw new ConfigurationError('values', 'Field.enum needs a non-empty list of strings or numbers, or an enum');
  }
  return field('enum', options, { values: [...new Set<string | number>(values)] });
}

function objectField(target: unknown, options: unknown): unknown {
  if (isObject(target)) {
    readFields(target);
    return field('object', options, { target: () => target });
  }
  if (typeof target !== 'function' || /^class\b/.test(String(target))) {
    throw new ConfigurationError(
      'type',
      'Field.object needs a function that gives the class: Field.object(() => Address)',
    );
  }
  return field('object', options, { target: target as () => unknown });
}

function unionField(branches: unknown, options: unknown): unknown {
  if (!Array.isArray(branches) || branches.length === 0) {
    throw new ConfigurationError('branches', 'Field.union needs a non-empty list of fields');
  }
  return field('union', options, { branches: branches.map((branch) => nestedSpec(branch, 'branches')) });
}

const SIMPLE_KINDS = 'string uuid email uri number integer bigint boolean dateTime date bytes json'.split(' ');

/**
 * Declares a field of a contract, which is required unless `optional`. A bare `@Field()` infers a string, number,
 * boolean or Date where the compiler emits `design:type`, and otherwise throws when the class is defined.
 */
export const Field = Object.assign(
  inferredField,
  Object.fromEntries(SIMPLE_KINDS.map((kind) => [kind, (options: unknown) => field(kind as FieldKind, options)])),
  {
    enum: enumField,
    enumOf: enumField,
    object: objectField,
    union: unionField,
    array: (item: unknown, options: unknown) => field('array', options, { item: nestedSpec(item, 'item') }),
    record: (value: unknown, options: unknown) => field('record', options, { item: nestedSpec(value, 'value') }),
  },
) as unknown as FieldKinds;
