import { types } from 'node:util';
import type { ValidationIssue } from '../errors/event-validation-error.js';
import { asBuffer } from '../json/base64.js';
import { formatDateTime, isRfc3339 } from '../json/date-time.js';
import { formatPath } from '../json/path.js';

export type AttributeValue = string | number | boolean;

const NAME = /^[a-z0-9]+$/;
const NOT_PRINTABLE_ASCII = /[^ -~]/;
const FORBIDDEN = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;
const NOT_IN_URI = /[^\w\-.~:/?#[\]@!$&'()*+,;=%]|%(?![0-9a-f]{2})/i;
const SCHEME = /^[a-z][a-z0-9+.-]*:/i;
const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+ *(;[ -~]*)?$/;

type Check = (text: string) => string | undefined;

const nonEmpty: Check = (text) => (text === '' ? 'must not be empty' : undefined);
const anyText: Check = () => undefined;
const URI_ADVICE = 'percent-encode spaces and non-ASCII text';

/** The attributes that are strings by definition, and what else each must be. */
const STRING_ATTRIBUTES = new Map<string, Check>([
  ['specversion', (text) => (text === '1.0' ? undefined : 'must be "1.0"')],
  ['id', nonEmpty],
  [
    'source',
    (text) => nonEmpty(text) ?? (NOT_IN_URI.test(text) ? `must be a URI reference: ${URI_ADVICE}` : undefined),
  ],
  ['type', nonEmpty],
  ['time', (text) => (isRfc3339(text) ? undefined : 'must be an RFC 3339 timestamp')],
  ['subject', nonEmpty],
  ['datacontenttype', (text) => (MEDIA_TYPE.test(text) ? undefined : 'must be a media type')],
  ['dataschema', (text) => (SCHEME.test(text) && !NOT_IN_URI.test(text) ? undefined : 'must be an absolute URI')],
  ['dataversion', nonEmpty],
  ['partitionkey', nonEmpty],
  ['correlationid', anyText],
  ['causationid', anyText],
  ['tenantid', anyText],
  ['originid', nonEmpty],
  ['traceparent', anyText],
  ['tracestate', anyText],
]);

/** Other producers may send these extensions as integers; `Envelope` promises strings. */
const NUMERIC_ELSEWHERE = new Set(['dataversion', 'partitionkey', 'correlationid', 'causationid', 'tenantid']);

/** The attribute in the form that the JSON format holds, or undefined after noting why it is wrong. */
export function readAttribute(name: string, given: unknown, issues: ValidationIssue[]): AttributeValue | undefined {
  const value = typeof given === 'string' ? given : canonical(name, given);
  const message = faultOf(name, value);
  if (message === undefined) return value as AttributeValue;
  issues.push({ path: formatPath([name]), message });
  return undefined;
}

function canonical(name: string, value: unknown): unknown {
  if (types.isDate(value)) return formatDateTime(value.getTime()) ?? value;
  if (types.isUint8Array(value)) return asBuffer(value).toString('base64');
  return Number.isSafeInteger(value) && NUMERIC_ELSEWHERE.has(name) ? String(value) : value;
}

function faultOf(name: string, value: unknown): string | undefined {
  const check = STRING_ATTRIBUTES.get(name);
  if (!check && !NAME.test(name))
    return 'is no valid attribute name: CloudEvents allows lower-case letters and digits only';
  if (typeof value === 'string') {
    if (NOT_PRINTABLE_ASCII.test(value) && FORBIDDEN.test(value)) {
      return 'must hold no control character (such as a line break), lone surrogate or noncharacter';
    }
    return check?.(value);
  }
  if (types.isDate(value)) return 'must be a valid date between the years 0 and 9999';
  if (check) return 'must be a string';
  if (typeof value === 'boolean' || (typeof value === 'number' && (value | 0) === value)) return undefined;
  return 'must be a string, a boolean or a 32-bit integer';
}
