import type { ValidateFunction } from 'ajv';
import { createAjv } from '../contract/ajv.js';
import { rememberReferences } from '../contract/ajv-keywords.js';
import type { Draft } from '../contract/contract.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { describeError } from '../errors/describe-error.js';
import { EventValidationError, MOST_ISSUES, type ValidationIssue } from '../errors/event-validation-error.js';
import type { JsonObject } from '../json/json-value.js';
import { issuesFromAjv } from './ajv-issues.js';

/** A JSON Schema, compiled by Ajv, for data that is deeply frozen. */
export class Validator {
  /** Stops at the first fault. */
  readonly accepts: (data: unknown) => boolean;
  readonly #label: string;
  readonly #text: string;
  /** Whether several ways may lead into one `$ref`. */
  readonly #branchesBack: boolean;
  readonly #compile: (allErrors: boolean) => (pointer: string) => ValidateFunction;
  readonly #parts: (pointer: string) => ValidateFunction;
  #thorough: ValidateFunction | undefined;

  constructor(label: string, schema: JsonObject, draft?: Draft) {
    this.#label = label;
    this.#text = JSON.stringify(schema);
    this.#branchesBack = this.#text.includes('"$ref"') && /"(anyOf|oneOf|allOf|if)"/.test(this.#text);
    // Slower, and only needed where a property is named like one that every object inherits.
    const ownProperties = Object.getOwnPropertyNames(Object.prototype).some((name) => this.#text.includes(`"${name}"`));
    this.#compile = (allErrors) => {
      // An Ajv for each schema, so that two contracts may share an `$id` and neither outlives its contract.
      const ajv = createAjv(draft, { allErrors, ownProperties, meta: false });
      // Tracking what was evaluated costs time, and in Ajv 8.20 crashes on patternProperties beside anyOf.
      ajv.opts.unevaluated &&= this.#text.includes('"unevaluated');
      if (this.#branchesBack && !/"(unevaluated|\$dynamic)/.test(this.#text)) rememberReferences(ajv);
      ajv.addSchema(schema, 'contract');
      return (pointer) => ajv.getSchema(pointer ? `contract#${pointer}` : 'contract') as ValidateFunction;
    };
    try {
      this.#parts = this.#compile(false);
      this.accepts = this.#parts('');
    } catch (error) {
      throw new ConfigurationError('schema', `${label}: the schema cannot be compiled: ${describeError(error)}`);
    }
  }

  /** Whether the subschema at a JSON pointer accepts `data`. */
  acceptsAt(pointer: string, data: unknown): boolean {
    return this.#parts(pointer)(data);
  }

  /** Throws for all faults of `data` and those `found` earlier. Ajv is not heard on a path where one was found. */
  assert(data: unknown, found: readonly ValidationIssue[] = []): void {
    const valid = this.accepts(data);
    if (valid && found.length === 0) return;
    const known = new Set(found.map((issue) => issue.path));
    const issues = valid ? [] : this.#issuesOf(data).filter((issue) => !known.has(issue.path));
    throw new EventValidationError(this.#label, [...issues, ...found]);
  }

  #issuesOf(data: unknown): ValidationIssue[] {
    // Collecting every fault takes memory for each, and with recursive alternatives time that doubles with each level.
    // So large data gets its first fault only.
    if (weigh(data, this.#branchesBack ? 10 : Number.POSITIVE_INFINITY) > 10_000) {
      return issuesFromAjv((this.accepts as ValidateFunction).errors?.slice(0, MOST_ISSUES), data);
    }
    this.#thorough ??= this.#compile(true)('');
    this.#thorough(data);
    return issuesFromAjv(this.#thorough.errors?.slice(0, MOST_ISSUES), data);
  }
}

/** The number of values in `data`; infinite past `depth` levels. */
function weigh(data: unknown, depth: number): number {
  if (typeof data !== 'object' || data === null) return 1;
  if (depth === 0) return Number.POSITIVE_INFINITY;
  return Object.values(data).reduce<number>((sum, item) => sum + weigh(item, depth - 1), 1);
}
