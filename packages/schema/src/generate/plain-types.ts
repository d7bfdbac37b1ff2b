import { isObject } from '@tidings/core/internal';
import type { JsonSchema, Subschema } from '../json-schema.js';
import { targetOf } from '../references.js';
import type { ClassNames } from './class-names.js';
import { listedValues, simplify } from './simplify.js';
import { arrayType, docComment, isMemberName, literal, memberName } from './source-text.js';

/** Writes TypeScript types for data that a JSON Schema validates. They allow all that it does, and may allow more. */
export class PlainTypes {
  /** One for each definition that is used. */
  readonly aliases: string[] = [];
  readonly #root: JsonSchema;
  readonly #names: ClassNames;
  readonly #aliasNames = new Map<string, string>();

  constructor(root: JsonSchema, names: ClassNames) {
    this.#root = root;
    this.#names = names;
  }

  /** The body of a class, where the data is an object with properties. */
  classBody(): string | undefined {
    const { rules } = simplify(this.#root, this.#root);
    const members = rules.type === 'object' ? this.#members(rules, '  ', '!') : '';
    return members === '' ? undefined : members;
  }

  typeOf(schema: Subschema, indent = ''): string {
    if (!isObject(schema)) return schema ? 'unknown' : 'never';
    const values = listedValues(schema);
    if (values?.length && values.every((value) => value === null || typeof value !== 'object')) {
      return values.map((value) => literal(value)).join(' | ');
    }
    const each = (list: unknown): string[] => ((list ?? []) as Subschema[]).map((inner) => this.typeOf(inner, indent));
    const types = [schema.type ?? (schema.properties ? 'object' : [])].flat() as string[];
    const parts = [
      types.map((type) => this.#ofType(type, schema, indent)).join(' | '),
      typeof schema.$ref === 'string' ? this.#alias(schema.$ref) : '',
      each(schema.anyOf).join(' | '),
      each(schema.oneOf).join(' | '),
      ...each(schema.allOf),
    ].filter((part) => part !== '' && part !== 'unknown');
    return parts.length > 1 ? parts.map((part) => `(${part})`).join(' & ') : (parts[0] ?? 'unknown');
  }

  #ofType(type: string, schema: JsonSchema, indent: string): string {
    if (type === 'integer') return 'number';
    if (type === 'array') {
      const rest = arrayType(this.typeOf((schema.items ?? true) as Subschema, indent));
      if (!Array.isArray(schema.prefixItems)) return rest;
      const fixed = schema.prefixItems.map((item, index) => {
        const itemType = this.typeOf(item, indent);
        return index < Number(schema.minItems ?? 0) ? itemType : `(${itemType})?`;
      });
      return `[${[...fixed, ...(schema.items === false ? [] : [`...${rest}`])].join(', ')}]`;
    }
    if (type !== 'object') return type;
    const members = this.#members(schema, `${indent}  `, '');
    if (members !== '') return `{\n${members}${indent}}`;
    const value = schema.patternProperties ? true : ((schema.additionalProperties ?? true) as Subschema);
    return `{ [key: string]: ${this.typeOf(value, indent)} }`;
  }

  #members(schema: JsonSchema, indent: string, requiredMark: string): string {
    const required = new Set(schema.required as string[] | undefined);
    return Object.entries((schema.properties ?? {}) as Record<string, Subschema>)
      .filter(([name]) => isMemberName(name))
      .map(([name, inner]) => {
        const comment = isObject(inner) ? docComment(inner, indent) : '';
        return `${comment}${indent}${memberName(name)}${required.has(name) ? requiredMark : '?'}: ${this.typeOf(inner, indent)};\n`;
      })
      .join('');
  }

  #alias(ref: string): string {
    let name = this.#aliasNames.get(ref);
    if (name !== undefined) return name;
    name = this.#names.nested(ref === '#' ? 'data' : (ref.split(/[/.]/).at(-1) as string));
    this.#aliasNames.set(ref, name);
    const type = this.typeOf(targetOf(ref, this.#root));
    this.aliases.push(`export type ${name} = ${type};\n`);
    return name;
  }
}
