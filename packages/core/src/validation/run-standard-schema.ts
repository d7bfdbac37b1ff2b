import type { StandardIssue, StandardResult, StandardSchema } from '../contract/standard-schema.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { EventValidationError, type ValidationIssue } from '../errors/event-validation-error.js';
import { isRfc3339, parseDateTime } from '../json/date-time.js';
import { setOwn } from '../json/json-value.js';
import { formatPath, type PathSegment } from '../json/path.js';

/** The output of a Standard Schema for `input`. */
export function runStandardSchema(label: string, schema: StandardSchema, input: unknown): unknown {
  return outputOf(label, validate(label, schema, input), input);
}

/** The same for data in its wire form, where each Date has become a timestamp. `data` is the caller's own copy. */
export function runStandardSchemaOnWire(label: string, schema: StandardSchema, data: unknown): unknown {
  const first = validate(label, schema, data);
  let changed = false;
  for (const issue of first.issues ?? []) {
    const path = pathOf(issue);
    const value = valueAt(data, path);
    if (path.length === 0 || typeof value !== 'string' || !isRfc3339(value)) continue;
    setOwn(valueAt(data, path.slice(0, -1)) as Record<string, unknown>, String(path.at(-1)), parseDateTime(value));
    changed = true;
  }
  return outputOf(label, changed ? validate(label, schema, data) : first, data);
}

function validate(label: string, schema: StandardSchema, input: unknown): StandardResult {
  const result = schema['~standard'].validate(input);
  if (!('then' in result)) return result;
  result.then(undefined, () => {});
  throw new ConfigurationError('schema', `${label}: the schema must be synchronous; remove its async refinements`);
}

function outputOf(label: string, result: StandardResult, input: unknown): unknown {
  if (!result.issues) return result.value;
  throw new EventValidationError(
    label,
    result.issues.map((issue) => withoutValue(issue, input)),
  );
}

/** Some libraries quote the faulty value, and our errors hold none. */
function withoutValue(issue: StandardIssue, input: unknown): ValidationIssue {
  const path = pathOf(issue);
  const value = valueAt(input, path);
  let message = issue.message.replace(/[,:]? (but )?(received|got|\(was) .*$/is, '');
  if (typeof value === 'string' && value.length > 2) message = message.replaceAll(value, '…');
  return { path: formatPath(path), message: `is refused by the schema (${message})` };
}

function pathOf({ path = [] }: StandardIssue): PathSegment[] {
  return [...path].map((step) => {
    const key = typeof step === 'object' ? step.key : step;
    return typeof key === 'number' ? key : String(key);
  });
}

function valueAt(data: unknown, path: readonly PathSegment[]): unknown {
  return path.reduce((value, key) => (Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined), data);
}
