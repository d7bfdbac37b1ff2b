import { ConfigurationError } from '../errors/configuration-error.js';
import { isObject } from '../json/json-value.js';
import { type AnyClass, checkFieldName, fieldsOfClass } from './class-fields.js';
import { contractOf, isContract, type Shape } from './contract.js';
import { type FieldSpec, specOf } from './field-spec.js';

const shapesByTarget = new WeakMap<object, Shape>();
const shapesBySpec = new WeakMap<FieldSpec, Shape>();

/** What an object field holds. One class always gives one shape, which is how recursion shows. */
export function shapeOf(spec: FieldSpec): Shape {
  let shape = shapesBySpec.get(spec);
  if (!shape) {
    const target = spec.target?.() as object;
    shape = shapesByTarget.get(target) ?? readShape(target);
    shapesByTarget.set(target, shape);
    shapesBySpec.set(spec, shape);
  }
  return shape;
}

function readShape(target: unknown): Shape {
  let shape: Shape | undefined;
  if (isContract(target)) shape = contractOf(target);
  else if (typeof target === 'function')
    shape = { fields: fieldsOfClass(target as AnyClass), class: target as AnyClass };
  else if (isObject(target)) return { fields: readFields(target) };
  if (shape?.fields.size) return shape;
  const found = typeof target === 'function' ? `${target.name} has none` : 'got none (is there an import cycle?)';
  throw new ConfigurationError('fields', `Field.object needs a class with @Field properties, and ${found}`);
}

export function readFields(fields: Readonly<Record<string, unknown>>): Map<string, FieldSpec> {
  return new Map(Object.entries(fields).map(([name, field]) => [checkFieldName(name), nestedSpec(field, name)]));
}

export function nestedSpec(field: unknown, option: string): FieldSpec {
  const spec = specOf(field);
  if (spec) return spec;
  const advice = 'a field with a kind, such as Field.string() or Field.object(() => Address)';
  throw new ConfigurationError(option, `"${option}" must be ${advice}`);
}
