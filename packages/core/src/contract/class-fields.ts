// Compilers only emit `design:type` into a Reflect API that is there when the class is defined.
import 'reflect-metadata';
import { ConfigurationError } from '../errors/configuration-error.js';
import type { FieldKind, FieldSpec } from './field-spec.js';

// Standard decorators only get `context.metadata` where this symbol exists, and Node does not have it yet.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

const FIELDS = Symbol.for('tidings.fields');

/** A class under `experimentalDecorators`, and its metadata object under standard decorators. */
type Holder = { [FIELDS]?: Map<string, FieldSpec> };

export type AnyClass = abstract new (...args: never) => object;

interface StandardContext {
  readonly name: string | symbol;
  readonly kind: string;
  readonly static: boolean;
  readonly private: boolean;
  readonly metadata: Holder | undefined;
}

const INFERRED = new Map<unknown, FieldKind>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [Date, 'dateTime'],
]);

/** A decorator for both modes, told apart by the second argument. `inferred` is the kind that `design:type` gives. */
export function fieldDecorator(
  specFor: (name: string, inferred: FieldKind | undefined) => FieldSpec,
): (target: unknown, context: unknown) => void {
  return (target, context) => {
    const standard = typeof context === 'object' ? (context as StandardContext) : undefined;
    const name = standard ? standard.name : context;
    const isInstanceProperty = standard
      ? !standard.static && !standard.private && standard.kind !== 'method'
      : typeof target === 'object';
    if (typeof name !== 'string' || !isInstanceProperty) {
      throw new ConfigurationError(
        'fields',
        `@Field belongs on a public instance property, and ${String(name)} is none`,
      );
    }
    const holder = standard ? standard.metadata : ((target as object).constructor as Holder);
    if (!holder) {
      throw new ConfigurationError('fields', '@Field needs decorator metadata: compile with TypeScript 5.2 or later');
    }
    const inferred = standard ? undefined : INFERRED.get(Reflect.getMetadata('design:type', target as object, name));
    if (!Object.hasOwn(holder, FIELDS)) Object.defineProperty(holder, FIELDS, { value: new Map() });
    const fields = holder[FIELDS] as Map<string, FieldSpec>;
    if (fields.has(name)) throw new ConfigurationError(name, `"${name}" has two @Field decorators; keep one`);
    fields.set(checkFieldName(name), specFor(name, inferred));
  };
}

export function checkFieldName(name: string): string {
  // Ajv skips a property of this name, so it would go unchecked.
  if (name === '__proto__') throw new ConfigurationError('fields', 'A field cannot be named "__proto__"');
  return name;
}

/**
 * The fields of a class, inherited ones first. `metadata` is for a class decorator, which runs before the class has
 * its own.
 */
export function fieldsOfClass(type: AnyClass, metadata?: object): Map<string, FieldSpec> {
  const parent = Object.getPrototypeOf(type);
  const fields = typeof parent?.prototype === 'object' ? fieldsOfClass(parent) : new Map<string, FieldSpec>();
  const own = metadata ?? (Object.hasOwn(type, Symbol.metadata) ? type[Symbol.metadata] : undefined);
  for (const holder of [type, own] as (Holder | undefined)[]) {
    if (!holder || !Object.hasOwn(holder, FIELDS)) continue;
    for (const [name, spec] of holder[FIELDS] ?? []) fields.set(name, spec);
  }
  return fields;
}
