import { types } from 'node:util';
import { isDateTime } from '../contract/ajv.js';
import type { Shape } from '../contract/contract.js';
import type { FieldSpec } from '../contract/field-spec.js';
import { shapeOf } from '../contract/shape.js';
import { UNDECLARED } from '../errors/event-validation-error.js';
import { asBuffer } from '../json/base64.js';
import { copyArray, copyDate, copyJson, copyRecord, unwrap } from '../json/copy-json.js';
import { isRfc3339, parseDateTime } from '../json/date-time.js';
import { isRecord, type JsonValue } from '../json/json-value.js';
import type { Walk } from '../json/walk.js';
import { mustBe, NO_BRANCH } from './ajv-issues.js';
import { branchAccepts, keepingMost } from './branches.js';

const EXPECTED: Partial<Record<FieldSpec['kind'], string>> = {
  number: 'number',
  integer: 'integer',
  bigint: 'bigint',
  boolean: 'boolean',
  dateTime: 'Date',
  bytes: 'Buffer or Uint8Array',
  enum: 'value of its enum',
  array: 'array',
  object: 'object',
  record: 'object',
};

/**
 * Copies a user's value, field by field, into frozen JSON in its wire form. It reports what has no such form and what
 * is not declared; judging the copy is left to Ajv. This is the plain version of `generated/copier.ts`.
 */
export class Snapshot {
  /** What each union made of each object. Without it, unions inside unions take exponential time. */
  #unions: Map<FieldSpec, Map<unknown, JsonValue | undefined>> | undefined;

  constructor(
    private readonly walk: Walk,
    private readonly strip: boolean,
  ) {}

  object(shape: Shape, given: unknown): JsonValue {
    const { walk } = this;
    const value = shape.class && given instanceof shape.class ? given : unwrap(given);
    if (!isRecord(value)) return walk.report('must be an object');
    return walk.inside(value, () => {
      const copy: Record<string, JsonValue> = {};
      for (const [name, spec] of shape.fields) {
        const item = name in Object.prototype && !Object.hasOwn(value, name) ? undefined : value[name];
        if (item !== undefined) copy[name] = walk.at(name, () => this.field(spec, item));
      }
      for (const name of this.strip ? [] : Object.keys(value)) {
        if (!shape.fields.has(name) && value[name] !== undefined) walk.at(name, () => walk.report(UNDECLARED));
      }
      return Object.freeze(copy);
    });
  }

  field(spec: FieldSpec, given: unknown): JsonValue {
    const { walk } = this;
    if (given === null) return null;
    if (spec.kind === 'object') return this.object(shapeOf(spec), given);
    if (spec.kind === 'union') return this.#union(spec, given);
    if (spec.kind === 'json') return copyJson(given, walk);
    const value = unwrap(given);
    const copyItem = (item: unknown): JsonValue => this.field(spec.item as FieldSpec, item);
    if (spec.kind === 'array' && Array.isArray(value)) return copyArray(value, walk, copyItem);
    if (spec.kind === 'record' && isRecord(value)) return copyRecord(value, walk, copyItem);
    if (spec.kind === 'bigint' && typeof value === 'bigint') return copyJson(String(value), walk);
    if (spec.kind === 'bytes' && types.isUint8Array(value)) {
      walk.spend(value.length);
      return asBuffer(value).toString('base64');
    }
    if (spec.kind === 'dateTime' && types.isDate(value)) return copyDate(value, walk);
    if (spec.kind === 'date' && types.isDate(value)) {
      // Any other time of day is one date here and another elsewhere.
      if (value.getTime() % 86_400_000 !== 0) return walk.report('must be YYYY-MM-DD, or a Date at midnight UTC');
      return (copyDate(value, walk) as string | null)?.slice(0, 10) ?? null;
    }
    if (spec.kind === 'dateTime' && typeof value === 'string' && !isRfc3339(value) && isDateTime(value)) {
      // Validators let more through than RFC 3339 does, such as PostgreSQL's `2026-03-01 10:00:00+01`.
      return copyDate(parseDateTime(value), walk);
    }
    const wireIsText = spec.kind === 'bigint' || spec.kind === 'bytes' || spec.kind === 'dateTime';
    const isScalar = typeof value === 'number' || typeof value === 'boolean';
    if (value === null || typeof value === 'string' || (isScalar && !wireIsText)) return copyJson(value, walk);
    return walk.report(mustBe([EXPECTED[spec.kind] ?? 'string']));
  }

  #union(spec: FieldSpec, value: unknown): JsonValue {
    this.#unions ??= new Map();
    const known = this.#unions.get(spec) ?? new Map<unknown, JsonValue | undefined>();
    this.#unions.set(spec, known);
    const copy = known.has(value) ? known.get(value) : this.#firstFit(spec, value);
    if (typeof value === 'object') known.set(value, copy);
    return copy === undefined ? this.walk.report(NO_BRANCH) : copy;
  }

  #firstFit(spec: FieldSpec, value: unknown): JsonValue | undefined {
    // An instance of a branch's class is of that branch, even where it would fit an earlier one.
    const own = spec.branches?.filter((branch) => branch.target && isInstance(value, shapeOf(branch))) ?? [];
    const branches = own.length > 0 ? own : (spec.branches ?? []);
    for (const branch of this.strip ? keepingMost(branches, value) : branches) {
      const copy = this.walk.attempt(
        () => this.field(branch, value),
        (result) => branchAccepts(branch, result),
      );
      if (copy !== undefined) return copy;
    }
    return undefined;
  }
}

function isInstance(value: unknown, shape: Shape): boolean {
  return shape.class !== undefined && (value as object | undefined)?.constructor === shape.class;
}
