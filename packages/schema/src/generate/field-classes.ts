import { isObject } from '@tidings/core/internal';
import { type JsonSchema, type Subschema, without } from '../json-schema.js';
import type { ClassNames } from './class-names.js';
import { BeyondFields, enumField, type FieldCode, numberField, onlyOptions, stringField } from './scalar-fields.js';
import { areExclusive, listedValues, type Simplified, simplify } from './simplify.js';
import { arrayType, docComment, isMemberName, literal, memberName } from './source-text.js';

/** A definition is written out at each use, unless it is an object. Past this, the schema itself is shorter. */
const MAX_FIELDS = 20_000;
const CANNOT_BE_KEY = ['array', 'object', 'record', 'json'];

const KEYWORDS_BY_TYPE: Readonly<Record<string, RegExp>> = {
  string: /^(m..Length|pattern|format|content.*)$/,
  number: /imum$|^multipleOf$/,
  integer: /imum$|^multipleOf$/,
  array: /Items$|^items$/,
  object: /roperties$|^required$/,
};

/** Writes a schema as classes with `@Field` properties. Throws `BeyondFields` where those would not say the same. */
export class FieldClasses {
  /** The nested classes, each after those that it holds. */
  readonly nested: string[] = [];
  readonly #root: JsonSchema;
  readonly #names: ClassNames;
  readonly #classes = new Map<JsonSchema, string>();
  readonly #unfinished: string[] = [];
  #expanding: JsonSchema[] = [];
  #fields = 0;

  constructor(root: JsonSchema, names: ClassNames) {
    this.#root = root;
    this.#names = names;
  }

  /** The body of the event's own class. */
  eventBody(name: string, key: string | undefined): string {
    const { rules, origin } = simplify(this.#root, this.#root);
    if (rules.type !== 'object') throw new BeyondFields('data that need not be an object');
    const hasKey = key === undefined || Object.hasOwn(rules.properties ?? {}, key);
    if (!hasKey) throw new BeyondFields('a key that is no property');
    if (!hasProperties(rules) && rules.additionalProperties === false) throw new BeyondFields('an empty object');
    if (hasProperties(rules)) this.#classes.set(origin, name);
    return this.#body(without(rules, 'type'), name, key);
  }

  #body(rules: JsonSchema, owner: string, key?: string): string {
    // Publishers of fields send no undeclared property and receivers ignore any, whichever of the two it says.
    const open = rules.additionalProperties ?? true;
    if (isObject(open) && Object.keys(open).length > 0) throw new BeyondFields('additionalProperties');
    onlyOptions(rules, 'properties', 'required', 'additionalProperties');
    const properties = (rules.properties ?? {}) as Record<string, Subschema>;
    const required = new Set(rules.required as string[] | undefined);
    if ([...required].some((name) => !Object.hasOwn(properties, name)))
      throw new BeyondFields('an undeclared required property');

    const outer = this.#expanding;
    this.#expanding = [];
    this.#unfinished.push(owner);
    const members = Object.entries(properties).map(([name, schema]) => {
      if (!isMemberName(name)) throw new BeyondFields(`a property named ${name}`);
      const field = this.#field(schema, name);
      if (name === key && CANNOT_BE_KEY.includes(field.kind)) throw new BeyondFields(`a key that is a ${field.kind}`);
      const flags = { ...(name === key && { key: true }), ...(!required.has(name) && { optional: true }) };
      const decorator = `@${callOf({ ...field, options: { ...flags, ...field.options } })}`;
      const member = `${memberName(name)}${required.has(name) ? '!' : '?'}: ${typeOf(field)};`;
      return `${docComment(field.options, '  ')}  ${decorator}\n  ${member}\n`;
    });
    this.#unfinished.pop();
    this.#expanding = outer;
    return members.join('\n');
  }

  #field(schema: Subschema, hint: string): FieldCode {
    const simplified = simplify(schema, this.#root);
    if (++this.#fields > MAX_FIELDS) throw new BeyondFields('too many fields');
    if (this.#expanding.includes(simplified.origin)) throw new BeyondFields('recursion without an object');
    this.#expanding.push(simplified.origin);
    const field = this.#bareField(simplified, hint);
    this.#expanding.pop();
    return { ...field, options: { ...field.options, ...describingOptions(simplified.annotations) } };
  }

  #bareField(simplified: Simplified, hint: string): FieldCode {
    const { rules } = simplified;
    if (Object.keys(rules).length === 0) return { kind: 'json', options: {}, type: 'unknown' };
    const values = listedValues(rules);
    if (values) return enumField(values, rules);

    const branches = (rules.anyOf ?? rules.oneOf) as Subschema[] | undefined;
    if (branches) {
      onlyOptions(rules, rules.anyOf ? 'anyOf' : 'oneOf');
      if (rules.oneOf && !areExclusive(branches, this.#root))
        throw new BeyondFields('a oneOf whose branches may overlap');
      const isNull = (branch: Subschema): boolean =>
        JSON.stringify(simplify(branch, this.#root).rules) === '{"type":"null"}';
      const fields = branches.filter((branch) => !isNull(branch)).map((branch) => this.#field(branch, hint));
      return unionOf(fields, branches.some(isNull));
    }

    const types = [rules.type ?? []].flat() as string[];
    if (types.length === 0) throw new BeyondFields(`${Object.keys(rules)[0]} without a type`);
    const rest = without(rules, 'type');
    const of = (type: string): string[] => Object.keys(rest).filter((keyword) => KEYWORDS_BY_TYPE[type]?.test(keyword));
    onlyOptions(rest, ...types.flatMap(of));
    const fields = types
      .filter((type) => type !== 'null')
      .map((type) => {
        const own = Object.fromEntries(of(type).map((keyword) => [keyword, rest[keyword]]));
        return this.#typedField(type, { ...simplified, rules: own }, hint);
      });
    return unionOf(fields, types.includes('null'));
  }

  #typedField(type: string, simplified: Simplified, hint: string): FieldCode {
    const { rules } = simplified;
    if (type === 'string') return stringField(rules);
    if (type === 'number' || type === 'integer') return numberField(type, rules);
    if (type === 'boolean') return { kind: 'boolean', options: {}, type };
    if (type === 'array') {
      const options = onlyOptions(without(rules, 'items'), 'minItems', 'maxItems', 'uniqueItems');
      const item = this.#field(
        (rules.items ?? true) as Subschema,
        hint.replace(/ies$/, 'y').replace(/(?<![su])s$/, ''),
      );
      return { kind: 'array', argument: callOf(item), options, type: arrayType(typeOf(item)) };
    }
    if (hasProperties(rules)) return this.#objectField(simplified, hint);
    const options = onlyOptions(without(rules, 'additionalProperties', 'properties'), 'minProperties', 'maxProperties');
    const value = this.#field((rules.additionalProperties ?? true) as Subschema, hint);
    return { kind: 'record', argument: callOf(value), options, type: `Record<string, ${typeOf(value)}>` };
  }

  #objectField({ rules, annotations, origin }: Simplified, hint: string): FieldCode {
    let name = this.#classes.get(origin);
    if (name === undefined) {
      name = this.#names.nested(hint, annotations.title);
      this.#classes.set(origin, name);
      const body = this.#body(rules, name);
      this.nested.push(`export class ${name} {\n${body}}\n`);
    }
    // emitDecoratorMetadata would read a class that is named as a type before it is defined.
    const comesLater = this.#unfinished.slice(0, -1).includes(name);
    return {
      kind: 'object',
      argument: `() => ${name}`,
      options: {},
      type: comesLater ? `InstanceType<typeof ${name}>` : name,
    };
  }
}

/** The annotations that `@Event` and `@Field` both take. */
export function describingOptions(annotations: JsonSchema): JsonSchema {
  const { title, description, deprecated, examples } = annotations;
  return {
    ...(annotations['x-sensitive'] === true && { sensitive: true }),
    ...(typeof title === 'string' && title.trim() !== '' && { title }),
    ...(description !== undefined && { description }),
    ...(deprecated === true && { deprecated }),
    ...(examples !== undefined && { examples }),
    ...('default' in annotations && { default: annotations.default }),
  };
}

function hasProperties(rules: JsonSchema): boolean {
  return Object.keys(rules.properties ?? {}).length > 0;
}

function unionOf(fields: readonly FieldCode[], nullable: boolean): FieldCode {
  const [first, second] = fields;
  if (!first) throw new BeyondFields('a value that is always null');
  const type = [...new Set(fields.map(typeOf))].join(' | ');
  const field = second ? { kind: 'union', argument: `[${fields.map(callOf).join(', ')}]`, options: {}, type } : first;
  return nullable ? { ...field, options: { ...field.options, nullable } } : field;
}

function callOf({ kind, argument, options }: FieldCode): string {
  const settings = Object.keys(options).length > 0 ? literal(options, '  ') : undefined;
  return `Field.${kind}(${[argument, settings].filter((part) => part !== undefined).join(', ')})`;
}

function typeOf({ type, options }: FieldCode): string {
  return options.nullable ? `${type} | null` : type;
}
