import type { FieldSpec } from '../contract/field-spec.js';
import { jsonSchemaOfField } from '../contract/json-schema.js';
import { shapeOf } from '../contract/shape.js';
import { isObject } from '../json/json-value.js';
import { Validator } from './validator.js';

const validators = new WeakMap<FieldSpec, Validator>();

/** Whether one branch of a union accepts `data`, which is in its wire form. */
export function branchAccepts(branch: FieldSpec, data: unknown): boolean {
  let validator = validators.get(branch);
  if (!validator) {
    validator = new Validator('Field.union', jsonSchemaOfField(branch));
    validators.set(branch, validator);
  }
  return validator.accepts(data);
}

/** Where undeclared properties are dropped, several classes may fit. This puts first those that keep most of `value`. */
export function keepingMost(branches: readonly FieldSpec[], value: unknown): readonly FieldSpec[] {
  if (!isObject(value)) return branches;
  const names = Object.keys(value);
  const kept = (branch: FieldSpec): number =>
    branch.target ? names.filter((name) => shapeOf(branch).fields.has(name)).length : names.length;
  return branches.toSorted((first, second) => kept(second) - kept(first));
}
