export type FieldKind =
  | 'string'
  | 'uuid'
  | 'email'
  | 'uri'
  | 'number'
  | 'integer'
  | 'bigint'
  | 'boolean'
  | 'dateTime'
  | 'date'
  | 'bytes'
  | 'enum'
  | 'array'
  | 'object'
  | 'record'
  | 'union'
  | 'json';

/** A declared field, as plain data that any loaded copy of the package can read. */
export interface FieldSpec {
  readonly kind: FieldKind;
  readonly optional: boolean;
  readonly nullable: boolean;
  readonly key: boolean;
  /** What the options say in JSON Schema. */
  readonly keywords: Readonly<Record<string, unknown>>;
  /** Of an array or a record. */
  readonly item?: FieldSpec;
  /** Of an enum. */
  readonly values?: readonly (string | number)[];
  /** Of a union. */
  readonly branches?: readonly FieldSpec[];
  /** Of an object: gives a class, a contract or fields by name. Called late, so that types can be recursive. */
  readonly target?: () => unknown;
}

const SPEC = Symbol.for('tidings.field');

export function withSpec<T extends object>(field: T, spec: FieldSpec): T {
  return Object.assign(field, { [SPEC]: spec });
}

export function specOf(field: unknown): FieldSpec | undefined {
  return typeof field === 'function' ? (field as { [SPEC]?: FieldSpec })[SPEC] : undefined;
}
