import type { ErrorObject } from 'ajv';
import { BIGINT_PATTERN } from '../contract/json-schema.js';
import { UNDECLARED, type ValidationIssue } from '../errors/event-validation-error.js';
import { BASE64_PATTERN } from '../json/base64.js';
import { formatPath, type PathSegment } from '../json/path.js';

const COMPARISONS: Record<string, string> = { '>=': 'at least', '<=': 'at most', '>': 'more than', '<': 'less than' };
const UNITS: Record<string, [string, string]> = {
  Length: ['character', 'characters'],
  Items: ['item', 'items'],
  Properties: ['property', 'properties'],
};
const PATTERNS = new Map([
  [BIGINT_PATTERN, 'must be a bigint, or a whole number as a decimal string'],
  [BASE64_PATTERN, 'must be bytes, or base64 text'],
]);

/** Ajv's errors on `data` as our issues. Every word comes from the schema or a property's name, none from a value. */
export function issuesFromAjv(errors: readonly ErrorObject[] | null | undefined, data: unknown): ValidationIssue[] {
  const all = errors ?? [];
  // `anyOf: [X, null]` is how a nullable X is written; X's own errors say all there is to say.
  const isNullBranch = ({ params, schemaPath }: ErrorObject): boolean =>
    params.type === 'null' && /\/anyOf\/1\/type$/.test(schemaPath);
  const nullable = new Set(all.filter(isNullBranch).map((error) => error.instancePath));
  const issues = new Map<string, ValidationIssue>();
  for (const error of all) {
    if (error.keyword === 'if' || isNullBranch(error)) continue;
    if (error.keyword === 'anyOf' && nullable.has(error.instancePath)) continue;
    const { missingProperty, additionalProperty, unevaluatedProperty } = error.params;
    const property = missingProperty ?? additionalProperty ?? unevaluatedProperty;
    const segments = segmentsOf(error.instancePath, data);
    const issue = {
      path: formatPath(property === undefined ? segments : [...segments, property]),
      message: wordsFor(error),
    };
    issues.set(`${issue.path} ${issue.message}`, issue);
  }
  return [...issues.values()];
}

function segmentsOf(pointer: string, data: unknown): PathSegment[] {
  let value = data;
  return pointer
    .split('/')
    .slice(1)
    .map((escaped) => {
      const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const segment = Array.isArray(value) ? Number(key) : key;
      value = (value as Record<string, unknown> | undefined)?.[key];
      return segment;
    });
}

function wordsFor({ keyword, params, message }: ErrorObject): string {
  if (params.comparison) return `must be ${COMPARISONS[params.comparison]} ${params.limit}`;
  const [, bound, unit] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
  if (unit)
    return `must have at ${bound === 'min' ? 'least' : 'most'} ${params.limit} ${UNITS[unit]?.[params.limit === 1 ? 0 : 1]}`;
  switch (keyword) {
    case 'required':
      return 'is required';
    case 'additionalProperties':
    case 'unevaluatedProperties':
      return UNDECLARED;
    case 'type':
      return mustBe([params.type].flat());
    case 'format':
      return `must be a valid ${params.format}`;
    case 'pattern':
      return PATTERNS.get(params.pattern) ?? `must match the pattern ${params.pattern}`;
    case 'enum':
      return `must be one of ${params.allowedValues.map((value: unknown) => JSON.stringify(value)).join(', ')}`;
    case 'const':
      return `must be ${JSON.stringify(params.allowedValue)}`;
    case '$ref':
      return 'must fit the schema that it refers to';
    case 'anyOf':
      return NO_BRANCH;
    default:
      return (message ?? `must satisfy ${keyword}`).replace(' NOT ', ' not ');
  }
}

export const NO_BRANCH = 'must fit one of its alternatives';

export function mustBe(types: readonly string[]): string {
  return `must be ${types.map((type) => (type === 'null' ? type : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`)).join(' or ')}`;
}
