import { ConfigurationError } from '../errors/configuration-error.js';
import type { AnyClass } from './class-fields.js';
import { fieldsOfClass } from './class-fields.js';
import { type ClassOf, type DefinedEvent, declareContract, inheritedDefinition, isContract } from './contract.js';
import { type EventOptions, readDefinition } from './definition.js';
import type { AnyField, ObjectOf } from './field-type.js';
import { readFields } from './shape.js';
import type { StandardSchema } from './standard-schema.js';

/**
 * Makes a class the contract of an event. `version` is `MAJOR[.MINOR[.PATCH]]`. The class is described by its `@Field`
 * properties or by `options.schema`; with neither, it takes any JSON object. Works under standard decorators and
 * `experimentalDecorators` alike.
 */
export function Event(
  type: string,
  version: string,
  options?: EventOptions,
): (target: ClassOf<object>, context?: { readonly kind: 'class'; readonly metadata?: object }) => void {
  if (typeof type === 'function')
    throw new ConfigurationError('type', '@Event needs its arguments: @Event(type, version)');
  return (decorated, context) => {
    const target = decorated as AnyClass;
    if (isContract(decorated))
      throw new ConfigurationError('type', `${target.name} has two @Event decorators; keep one`);
    const shape = { fields: fieldsOfClass(target, context?.metadata), class: target };
    declareContract(target, readDefinition(type, version, options, shape, inheritedDefinition(target)));
  };
}

type Described = Omit<EventOptions, 'schema'>;

/** A contract without a class or decorators. It is accepted wherever a class is. */
export function defineEvent<F extends Readonly<Record<string, AnyField>>>(
  type: string,
  version: string,
  options: Described & { readonly fields: F },
): DefinedEvent<ObjectOf<F>>;
export function defineEvent<Input, Output>(
  type: string,
  version: string,
  options: Described & { readonly schema: StandardSchema<Input, Output> },
): DefinedEvent<Output, Input>;
export function defineEvent<Data = Record<string, unknown>>(
  type: string,
  version: string,
  options?: EventOptions,
): DefinedEvent<Data, Data>;
export function defineEvent(
  type: string,
  version: string,
  options?: EventOptions & { readonly fields?: Readonly<Record<string, AnyField>> },
): DefinedEvent<unknown, unknown> {
  const { fields, ...rest } = options ?? {};
  if (fields !== undefined && Object.keys(fields ?? {}).length === 0) {
    throw new ConfigurationError(
      'fields',
      `${type}: "fields" is empty; leave it out for an event that takes any object`,
    );
  }
  const contract = { type, version };
  declareContract(contract, readDefinition(type, version, rest, { fields: readFields(fields ?? {}) }));
  return Object.freeze(contract) as DefinedEvent;
}
