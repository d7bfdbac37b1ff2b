import { Ajv, type Options } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { BASE64_PATTERN, isBase64 } from '../json/base64.js';
import { closeTuples, useDecimalMultipleOf, useLinearUniqueItems } from './ajv-keywords.js';
import type { Draft } from './contract.js';

export type { Ajv };

/** A timestamp as we write it, on a day that exists in every year. Anything else takes the slow, full check. */
const USUAL_DATE_TIME =
  /^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;
const { validate: anyDateTime } = fullFormats['date-time'] as { validate(text: string): boolean };

export const isDateTime = (text: string): boolean => USUAL_DATE_TIME.test(text) || anyDateTime(text);

// Spelt out digit by digit, the usual form is matched twice as fast.
const USUAL_UUID = new RegExp(`^${'x8-x4-x4-x4-x12'.replace(/x(\d+)/g, (_, count) => '[0-9a-f]'.repeat(count))}$`);
const isUuid = (text: string): boolean => USUAL_UUID.test(text) || (fullFormats.uuid as RegExp).test(text);

const formats = { ...fullFormats, 'date-time': isDateTime, uuid: isUuid };

// The pattern for bytes overflows the stack of the regular expression engine at a few megabytes.
const base64 = { test: isBase64, toString: () => 'base64' };
const regExp = Object.assign(
  (pattern: string, flags: string) => (pattern === BASE64_PATTERN ? base64 : new RegExp(pattern, flags)),
  { code: 'new RegExp' },
);

/** An Ajv that judges as the publisher does: with the formats of ajv-formats, and `multipleOf` in decimal. */
export function createAjv(draft: Draft = '2020-12', options: Options = {}): Ajv {
  // Checking a schema against the meta-schema costs more than all else at start-up; `draftOf` does it for users' own.
  const settings: Options = {
    strict: false,
    strictNumbers: true,
    logger: false,
    validateSchema: false,
    formats,
    ...options,
    code: { regExp, ...options.code },
  };
  const ajv = draft === '2020-12' ? new Ajv2020(settings) : new Ajv(settings);
  useDecimalMultipleOf(ajv);
  useLinearUniqueItems(ajv);
  closeTuples(ajv);
  return ajv;
}
