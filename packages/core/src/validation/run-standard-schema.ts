import type { StandardIssue, StandardResult, StandardSchema } from '../contract/standard-schema.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { EventValidationError, MOST_ISSUES, type ValidationIssue } from '../errors/event-validation-error.js';
import { isRfc3339, parseDateTime } from '../json/date-time.js';
import { setOwn } from '../json/json-value.js';
import { formatPath, type PathSegment } from '../json/path.js';

/** The output of a Standard Schema for `input`. */
export function runStandardSchema(label: string, schema: StandardSchema, input: unknown): unknown {
  return outputOf(label, validate(label, schema, input), input);
}

/**
 * The same for data in its wire form, where each Date has become a timestamp. `data` is the caller's own copy. A
 * receiver is `lenient`: it drops the properties that a strict object names as unknown.
 */
export function runStandardSchemaOnWire(
  label: string,
  schema: StandardSchema,
  data: unknown,
  lenient: boolean,
): unknown {
  const root = { data };
  let result = validate(label, schema, data);
  // Repairing one issue can bring another to light, as when a union then finds its branch.
  for (let round = 0; round < 3 && result.issues; round++) {
    if (!result.issues.map((issue) => repair(root, issue, lenient)).includes(true)) break;
    result = validate(label, schema, root.data);
  }
  return outputOf(label, result, root.data);
}

function repair(root: object, issue: StandardIssue, lenient: boolean): boolean {
  const path = ['data', ...pathOf(issue)];
  const holder = Object(valueAt(root, path.slice(0, -1)));
  const key = String(path.at(-1));
  // Zod lists unknown properties as `keys`; Valibot expects `never` in their place.
  const { keys, expected } = issue as { keys?: unknown; expected?: unknown };
  if (Array.isArray(keys)) return lenient && keys.every((name) => Reflect.deleteProperty(Object(holder[key]), name));
  if (expected === 'never') return lenient && Reflect.deleteProperty(holder, key);
  return Object.hasOwn(holder, key) && reviveDates(holder, key);
}

/** Turns the timestamps at or below `holder[key]` into Dates, and says whether there were any. */
function reviveDates(holder: Record<string, unknown>, key: string): boolean {
  const value = holder[key];
  if (typeof value === 'object' && value !== null) {
    return Object.keys(value)
      .map((name) => reviveDates(value as Record<string, unknown>, name))
      .includes(true);
  }
  if (typeof value !== 'string' || !isRfc3339(value)) return false;
  setOwn(holder, key, parseDateTime(value));
  return true;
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
    result.issues.slice(0, MOST_ISSUES).map((issue) => withoutValue(issue, input)),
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
