import type { FieldSpec } from '../contract/field-spec.js';
import { jsonSchemaOfField } from '../contract/json-schema.js';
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
