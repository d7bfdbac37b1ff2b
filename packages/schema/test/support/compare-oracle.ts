import { defineEvent } from '@tidings/core';
import { compileContract, contractOf, DEFAULT_LIMITS } from '@tidings/core/internal';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import type { JsonSchema } from '../../src/json-schema.js';

const ajv = formats.default(
  new Ajv2020({ strict: false, allErrors: true, validateSchema: false, code: { optimize: false } }),
);
// Ajv's bookkeeping for `unevaluatedProperties` throws under some valid schemas, and none of these needs it.
ajv.opts.unevaluated = false;

/** A reader that is a plain Ajv. */
export function readerOn(schema: JsonSchema): (payload: unknown) => boolean {
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return (payload) => validate(payload);
}

/** Whether the real publisher sends a payload under a contract with this schema. */
export function writerOn(schema: JsonSchema): (payload: unknown) => boolean {
  const contract = compileContract(contractOf(defineEvent('generated', '1', { schema })));
  return (payload) => {
    try {
      contract.capture(payload, DEFAULT_LIMITS);
      return true;
    } catch {
      return false;
    }
  };
}
