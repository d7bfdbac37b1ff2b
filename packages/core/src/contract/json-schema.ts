import { BASE64_PATTERN } from '../json/base64.js';
import type { JsonObject } from '../json/json-value.js';
import type { ContractDefinition, Shape } from './contract.js';
import type { FieldKind, FieldSpec } from './field-spec.js';
import { shapeOf } from './shape.js';
import { isStandardSchema } from './standard-schema.js';

type Schema = Record<string, unknown>;

export const BIGINT_PATTERN = '^(?:0|-?[1-9][0-9]*)$';

const LEAVES: Partial<Record<FieldKind, Schema>> = {
  string: { type: 'string' },
  uuid: { type: 'string', format: 'uuid' },
  email: { type: 'string', format: 'email' },
  uri: { type: 'string', format: 'uri' },
  number: { type: 'number' },
  integer: { type: 'integer' },
  bigint: { type: 'string', pattern: BIGINT_PATTERN },
  boolean: { type: 'boolean' },
  dateTime: { type: 'string', format: 'date-time' },
  date: { type: 'string', format: 'date' },
  bytes: { type: 'string', contentEncoding: 'base64', pattern: BASE64_PATTERN },
};

/**
 * The JSON Schema that validates a contract's data, in `definition.draft` or else 2020-12; undefined for a Standard
 * Schema. It lacks the contract's own title and description.
 */
export function jsonSchemaOf(definition: ContractDefinition): JsonObject | undefined {
  if (definition.schema) return isStandardSchema(definition.schema) ? undefined : definition.schema;
  if (definition.fields.size === 0) return { type: 'object' };
  const builder = new SchemaBuilder();
  return builder.finish(builder.objectSchema(definition));
}

export function jsonSchemaOfField(spec: FieldSpec): JsonObject {
  const builder = new SchemaBuilder();
  return builder.finish(builder.fieldSchema(spec, 'value'));
}

/**
 * Writes nested classes in place, and recursive ones under `$defs`. Those are named for the field that first holds
 * them, since a class's name is neither unique nor safe from a minifier.
 */
class SchemaBuilder {
  readonly #names = new Map<Shape, string>();
  readonly #defs: [string, Schema][] = [];

  finish(root: Schema): JsonObject {
    return (this.#defs.length > 0 ? { ...root, $defs: Object.fromEntries(this.#defs) } : root) as JsonObject;
  }

  objectSchema({ fields }: Shape): Schema {
    const properties = Object.fromEntries([...fields].map(([name, spec]) => [name, this.fieldSchema(spec, name)]));
    const required = [...fields].filter(([, spec]) => !spec.optional).map(([name]) => name);
    return { type: 'object', properties, ...(required.length > 0 && { required }) };
  }

  fieldSchema(spec: FieldSpec, name: string): Schema {
    const bare = this.#bareSchema(spec, name);
    if (!spec.nullable || spec.kind === 'json') return { ...bare, ...spec.keywords };
    if (bare.type === undefined) {
      return { anyOf: [...((bare.anyOf as Schema[] | undefined) ?? [bare]), { type: 'null' }], ...spec.keywords };
    }
    const { const: only, ...schema } = { ...bare, ...spec.keywords } as Schema;
    const values = only === undefined ? spec.values : [only];
    return { ...schema, type: [bare.type, 'null'], ...(values && { enum: [...values, null] }) };
  }

  #bareSchema(spec: FieldSpec, name: string): Schema {
    switch (spec.kind) {
      case 'enum': {
        const types = new Set(spec.values?.map((value) => typeof value));
        return { ...(types.size === 1 && { type: [...types][0] }), enum: spec.values };
      }
      case 'array':
        return { type: 'array', items: this.fieldSchema(spec.item as FieldSpec, name) };
      case 'record':
        return { type: 'object', additionalProperties: this.fieldSchema(spec.item as FieldSpec, name) };
      case 'union':
        return { anyOf: spec.branches?.map((branch) => this.fieldSchema(branch, name)) };
      case 'object': {
        const shape = shapeOf(spec);
        return holds(shape, shape) ? { $ref: `#/$defs/${this.#define(shape, name)}` } : this.objectSchema(shape);
      }
      default:
        return LEAVES[spec.kind] ?? {};
    }
  }

  #define(shape: Shape, field: string): string {
    let name = this.#names.get(shape);
    if (name !== undefined) return name;
    const base = field.replace(/[^A-Za-z0-9]/g, '') || 'value';
    const taken = new Set(this.#names.values());
    name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}${count}`;
    this.#names.set(shape, name);
    this.#defs.push([name, this.objectSchema(shape)]);
    return name;
  }
}

function holds(outer: Shape, wanted: Shape, seen = new Set<Shape>()): boolean {
  const reaches = (spec: FieldSpec): boolean => {
    if (spec.kind !== 'object') return (spec.branches ?? (spec.item ? [spec.item] : [])).some(reaches);
    const inner = shapeOf(spec);
    return inner === wanted || (!seen.has(inner) && holds(inner, wanted, seen.add(inner)));
  };
  return [...outer.fields.values()].some(reaches);
}
