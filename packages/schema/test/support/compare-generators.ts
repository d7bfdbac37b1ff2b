import { isObject, type JsonSchema, mapSubschemas, type Subschema, without } from '../../src/json-schema.js';

// Everything comes from a small universe, so that schemas overlap and payloads land on their limits.
const NAMES = ['a', 'b', 'c', 'x1'];
const NUMBERS = [-1, 0, 0.5, 1, 1.5, 2, 3, 4, 6, 100, 2 ** 31];
const TEXTS = ['', 'a', 'b', 'ab', 'ba', 'abc', 'A', '1', 'a1', '😀', 'aaaa', 'a\n', '2025-01-15', 'a@b.co', 'a:b'];
const PATTERNS = ['^a', 'b$', '^[a-z]+$', '^[ab]{1,2}$', '\\d', '^.$', '^(a|ab)*$', '^(?!a)', '^x', '\\p{L}', '^\\w*$'];
const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'object', 'array'];

/** Makes schemas, small edits to them, and payloads, all from one seed. It shares no code with the comparison. */
export class SchemaGenerator {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** A schema and the same after one or two edits. */
  pair(): [JsonSchema, JsonSchema] {
    const $defs = { leaf: this.#schema(0), tree: this.#object(1) };
    const before = { ...(this.#chance(0.3) ? this.#limited() : this.#keywords(2)), $defs };
    const after = structuredClone(before);
    for (let edits = 1 + this.#below(2); edits > 0; edits--) this.#edit(after);
    return [before, after];
  }

  /** A value that tends to fit the schema, and may not. */
  payload(schema: unknown, root: JsonSchema, depth = 4): unknown {
    if (!isObject(schema) || depth < 0 || this.#chance(0.03)) return this.#value(1);
    const { $ref, allOf, anyOf, oneOf, ...own } = schema;
    const target = typeof $ref === 'string' ? (root.$defs as JsonSchema)[$ref.slice('#/$defs/'.length)] : [];
    const branches = [anyOf, oneOf].filter(Array.isArray).map((list) => this.#oneOf(list));
    const others = [target, allOf, branches, this.#oneOf([own.then, own.else])].flat().filter(isObject);
    if (others.length > 0) {
      const all = [without(own, 'then', 'else'), ...others];
      const properties = Object.assign({}, ...all.map((one) => one.properties));
      return this.payload(Object.assign({}, ...all, { properties }), root, depth - 0.25);
    }
    if ('const' in own) return own.const;
    if (Array.isArray(own.enum)) return this.#oneOf(own.enum);
    const inner = (one: unknown): unknown => this.payload(one, root, depth - 1);
    const type = this.#oneOf([own.type ?? TYPES].flat() as string[]);
    if (type === 'array') {
      const prefix = (own.prefixItems ?? []) as unknown[];
      return Array.from({ length: this.#below(4) }, (_, index) => inner(prefix[index] ?? own.items ?? own.contains));
    }
    if (type !== 'object') return this.#scalar(type);
    const properties = (own.properties ?? {}) as JsonSchema;
    const rest = [own.additionalProperties, ...Object.values(own.patternProperties ?? {})];
    const isWanted = (name: string): boolean =>
      ((own.required ?? []) as string[]).includes(name) || this.#chance(name in properties ? 0.6 : 0.15);
    const names = [...NAMES, 'x2', 'zz'].filter(isWanted);
    return Object.fromEntries(names.map((name) => [name, inner(properties[name] ?? this.#oneOf(rest))]));
  }

  #random(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  }

  #below(limit: number): number {
    return Math.floor(this.#random() * limit);
  }

  #chance(probability: number): boolean {
    return this.#random() < probability;
  }

  #oneOf<T>(options: readonly T[]): T {
    return options[this.#below(options.length)] as T;
  }

  #someOf<T>(options: readonly T[], most: number): T[] {
    return [...new Set(Array.from({ length: 1 + this.#below(most) }, () => this.#oneOf(options)))];
  }

  #scalar(type: string): unknown {
    if (type === 'string') return this.#oneOf(TEXTS);
    if (type === 'boolean') return this.#chance(0.5);
    return type === 'null' ? null : this.#oneOf(NUMBERS);
  }

  #value(depth: number): unknown {
    const type = this.#oneOf(depth > 0 ? TYPES : TYPES.slice(0, 5));
    if (type === 'array') return Array.from({ length: this.#below(3) }, () => this.#value(depth - 1));
    if (type !== 'object') return this.#scalar(type);
    return Object.fromEntries(NAMES.filter(() => this.#chance(0.3)).map((name) => [name, this.#value(depth - 1)]));
  }

  #schema(depth: number): Subschema {
    return this.#chance(0.04) ? this.#chance(0.7) : this.#keywords(depth);
  }

  /** References stand only below a property or an item, so that none leads back to the same value. */
  #member(depth: number): Subschema {
    return this.#chance(0.15) ? { $ref: `#/$defs/${this.#oneOf(['leaf', 'tree'])}` } : this.#schema(depth - 1);
  }

  #object(depth: number): JsonSchema {
    const names = this.#someOf(NAMES, 3);
    return {
      type: 'object',
      properties: Object.fromEntries(names.map((name) => [name, this.#member(depth)])),
      required: names.filter(() => this.#chance(0.4)),
    };
  }

  /** A small schema that is all limits, where a mistake by one would show. */
  #limited(): JsonSchema {
    const [type, ...keywords] = this.#oneOf([
      ['string', 'minLength', 'maxLength'],
      ['array', 'minItems', 'maxItems'],
      ['object', 'minProperties', 'maxProperties'],
      [this.#oneOf(['number', 'integer']), this.#oneOf(['minimum', 'exclusiveMinimum']), 'maximum'],
      [this.#oneOf(['number', 'integer']), 'minimum', 'exclusiveMaximum'],
    ]);
    const limits = this.#someOf(keywords, 2).map((keyword) => [
      keyword,
      this.#below(2) + (/max/i.test(keyword) ? 2 : 0),
    ]);
    return { $comment: 'limited', type, ...Object.fromEntries(limits) };
  }

  /** Moves one limit by one, if there is any. */
  #nudge(schemas: JsonSchema[]): boolean {
    const limits = schemas.flatMap((schema) =>
      Object.keys(schema)
        .filter((keyword) => /min|max/i.test(keyword))
        .map((keyword) => [schema, keyword] as const),
    );
    if (limits.length === 0) return false;
    const [schema, keyword] = this.#oneOf(limits);
    schema[keyword] = Math.abs(Number(schema[keyword]) + this.#oneOf([-1, 1]));
    return true;
  }

  #keywords(depth: number): JsonSchema {
    if (depth > 0 && this.#chance(0.2)) return this.#keyword('combined', depth);
    const type = this.#oneOf(depth > 0 ? ['object', 'object', 'object', 'array', 'string'] : TYPES.concat('string'));
    const schema = type === 'object' && depth > 0 && this.#chance(0.8) ? this.#object(depth) : { type };
    for (let count = this.#below(3); count > 0; count--) Object.assign(schema, this.#keyword(type, depth));
    return schema;
  }

  #keyword(type: unknown, depth: number): JsonSchema {
    const size = (): number => this.#below(4);
    const number = (): number => this.#oneOf(NUMBERS);
    const member = (): Subschema => this.#member(depth);
    const inPlace = (): Subschema => (this.#chance(0.3) ? this.#object(depth - 1) : this.#schema(depth - 1));
    const several = (): Subschema[] => Array.from({ length: 2 + this.#below(2) }, inPlace);
    const values = (): unknown[] => [
      ...new Map([0, 1, 2].map(() => this.#value(depth)).map((one) => [JSON.stringify(one), one])).values(),
    ];
    const common = { type: () => this.#someOf(TYPES, 3), description: () => this.#oneOf(TEXTS) };
    const numeric = {
      minimum: number,
      maximum: number,
      exclusiveMinimum: number,
      exclusiveMaximum: number,
      multipleOf: () => this.#oneOf([0.5, 1, 1.5, 2, 3]),
      enum: () => this.#someOf(NUMBERS, 4),
      format: () => this.#oneOf(['int32', 'int64', 'double']),
    };
    const byType: Record<string, Record<string, () => unknown>> = {
      number: numeric,
      integer: numeric,
      string: {
        minLength: size,
        maxLength: size,
        pattern: () => this.#oneOf(PATTERNS),
        format: () => this.#oneOf(['date', 'email', 'uri', 'uri-reference']),
        enum: () => this.#someOf(TEXTS, 4),
        const: () => this.#oneOf(TEXTS),
      },
      array: {
        items: member,
        prefixItems: () => [member(), member()].slice(this.#below(2)),
        minItems: size,
        maxItems: size,
        uniqueItems: () => this.#chance(0.8),
        contains: member,
        maxContains: () => 1 + size(),
      },
      object: {
        required: () => this.#someOf(NAMES, 2),
        additionalProperties: () => (this.#chance(0.4) ? false : member()),
        patternProperties: () => Object.fromEntries(this.#someOf(PATTERNS, 2).map((pattern) => [pattern, member()])),
        propertyNames: () => this.#keyword('string', 0),
        minProperties: size,
        maxProperties: size,
        dependentRequired: () => ({ [this.#oneOf(NAMES)]: this.#someOf(NAMES, 1) }),
      },
      combined: { anyOf: several, oneOf: several, allOf: () => [inPlace(), inPlace()], not: inPlace, enum: values },
    };
    const isCombined = type === 'combined' || (depth > 0 && this.#chance(0.15));
    if (isCombined && this.#chance(0.2)) {
      return Object.fromEntries(['if', 'then', 'else'].slice(0, 2 + this.#below(2)).map((key) => [key, inPlace()]));
    }
    const makers = isCombined ? byType.combined : { ...byType[String(type)], ...(this.#chance(0.3) && common) };
    const [keyword, make] = this.#oneOf(Object.entries(makers ?? {})) ?? ['type', common.type];
    return { [keyword]: make() };
  }

  #edit(root: JsonSchema): void {
    const schemas: JsonSchema[] = [];
    const collect = (schema: JsonSchema): JsonSchema => {
      schemas.push(schema);
      return mapSubschemas(schema, collect);
    };
    collect(this.#chance(0.8) ? without(root, '$defs') : root);
    const editable = [root, ...schemas.slice(1)];
    if (this.#chance(root.$comment === 'limited' ? 0.8 : 0.15) && this.#nudge(editable)) return;
    const target = this.#oneOf(editable);
    const keyword = this.#oneOf(Object.keys(target).filter((key) => key !== '$defs'));
    const branches = target.anyOf ?? target.oneOf;
    const roll = this.#random();
    if (isObject(target.properties) && roll < 0.35) {
      const name = this.#oneOf(NAMES);
      if (name in target.properties) delete target.properties[name];
      else target.properties[name] = this.#member(1);
    } else if (Array.isArray(branches) && roll < 0.5) {
      branches.splice(this.#below(2), this.#below(2), this.#schema(1));
    } else if (roll > 0.75) {
      delete target[keyword];
    } else if (roll > 0.7 && target !== root) {
      const copy = { ...target };
      for (const key of Object.keys(target)) delete target[key];
      target[this.#oneOf(['anyOf', 'oneOf', 'allOf'])] = [copy, this.#schema(0)];
    } else {
      Object.assign(target, this.#keyword(this.#oneOf([target.type].flat()), 1));
    }
  }
}
