import { describe, expect, test } from 'vitest';
import { compareSchemas } from '../src/compare/compare-schemas.js';
import { readerOn, writerOn } from './support/compare-oracle.js';

const string = (rest = {}) => ({ type: 'string', ...rest });
const number = (rest = {}) => ({ type: 'number', ...rest });
const integer = (rest = {}) => ({ type: 'integer', ...rest });
const array = (items, rest = {}) => ({ type: 'array', items, ...rest });
const record = (additionalProperties, rest = {}) => ({ type: 'object', additionalProperties, ...rest });
/** A name that ends in `?` is optional. */
const object = (fields, rest = {}) => ({
  type: 'object',
  properties: Object.fromEntries(Object.entries(fields).map(([name, schema]) => [name.replace('?', ''), schema])),
  required: Object.keys(fields).filter((name) => !name.endsWith('?')),
  ...rest,
});
const field = (schema) => object({ id: string(), value: schema });
const card = (more = {}) => object({ method: { const: 'card' }, last4: string(), ...more });
const bank = (more = {}) => object({ method: { const: 'bank' }, iban: string(), ...more });
const tree = (more = {}) => object({ name: string(), children: array({ $ref: '#' }), ...more });
const when = (condition, consequence) =>
  Object.fromEntries([
    ['if', condition],
    ['then', consequence],
  ]);
const ifCard = (consequence) => when(object({ method: { const: 'card' } }), consequence);
const DRAFT_07 = { $schema: 'http://json-schema.org/draft-07/schema#' };

const told = (before, after) =>
  compareSchemas(before, after).changes.map(({ breaks, path, description }) => `${breaks} ${path}: ${description}`);

describe('compatible both ways', () => {
  test.each([
    ['an optional field comes or goes', object({ a: string() }), object({ a: string(), 'b?': integer() })],
    ['the first optional field comes', object({}), object({ 'b?': integer() })],
    ['an optional field comes to an item', array(card()), array(card({ 'brand?': string() }))],
    ['an optional field comes to a record value', record(card()), record(card({ 'brand?': string() }))],
    ['an optional field comes to a recursive type', tree(), tree({ 'parent?': { $ref: '#' } })],
    [
      'an optional field comes to a nullable object',
      { anyOf: [card(), { type: 'null' }] },
      { anyOf: [card({ 'b?': string() }), { type: 'null' }] },
    ],
    [
      'a branch of oneOf gains a name of another',
      { oneOf: [card(), bank()] },
      { oneOf: [card({ 'iban?': integer() }), bank()] },
    ],
    [
      'a branch of an untagged oneOf gains a field',
      { oneOf: [object({ a: string() }), object({ b: string() })] },
      { oneOf: [object({ a: string(), 'c?': string() }), object({ b: string() })] },
    ],
    [
      'each branch of an untagged anyOf gains a field',
      { anyOf: [object({ a: string() }), object({ b: string() }), record(string())] },
      { anyOf: [object({ a: string(), 'c?': integer() }), object({ b: string(), 'd?': integer() }), record(string())] },
    ],
    [
      'a part of allOf gains a field',
      { allOf: [object({ a: string() }), card()] },
      { allOf: [object({ a: string() }), card({ 'b?': string() })] },
    ],
    [
      'a field comes beside a condition',
      { ...card(), ...ifCard({ required: ['cvc'] }) },
      { ...card({ 'b?': string() }), ...ifCard({ required: ['cvc'] }) },
    ],
    [
      'a field comes inside a condition',
      { ...card(), ...ifCard(object({ x: object({}) })) },
      { ...card(), ...ifCard(object({ x: object({ 'y?': string() }) })) },
    ],
    [
      'a field comes beside dependentRequired',
      object({ 'a?': string() }, { dependentRequired: { a: ['b'] } }),
      object({ 'a?': string(), 'c?': string() }, { dependentRequired: { a: ['b'] } }),
    ],
    [
      'a field comes beside a not',
      object({ a: string() }, { not: { required: ['z'] } }),
      object({ a: string(), 'c?': string() }, { not: { required: ['z'] } }),
    ],
    [
      'a field comes beside a pattern with a lookahead',
      field(string({ pattern: '^(?!x)' })),
      object({ id: string(), value: string({ pattern: '^(?!x)' }), 'c?': true }),
    ],
    [
      'wording and examples change',
      string({ description: 'a', examples: ['a'] }),
      string({ title: 'b', default: 'c', 'x-owner': 'd' }),
    ],
    [
      'keys, names and values are reordered',
      object({ a: { enum: [1, 2] }, b: string() }),
      object({ b: string(), a: { enum: [2, 1] } }),
    ],
    ['branches are reordered', { oneOf: [card(), bank()] }, { oneOf: [bank(), card()] }],
    ['oneOf with tags becomes anyOf', { oneOf: [card(), bank()] }, { anyOf: [card(), bank()] }],
    ['a type moves to $defs', field(card()), { ...field({ $ref: '#/$defs/Card' }), $defs: { Card: card() } }],
    [
      'a type is found by anchor',
      field(card()),
      { ...field({ $ref: '#card' }), $defs: { a: { ...card(), $anchor: 'card' } } },
    ],
    [
      'a type is found by $id',
      field(card()),
      {
        $id: 'https://example.com/a/b.json',
        ...field({ $ref: 'card.json' }),
        $defs: { a: { ...card(), $id: 'card.json' } },
      },
    ],
    ['a pointer needs escapes', field(card()), { ...field({ $ref: '#/$defs/a~1b%20c' }), $defs: { 'a/b c': card() } }],
    ['a recursive type is unrolled', tree(), object({ name: string(), children: array(tree()) })],
    [
      'recursion goes through $dynamicRef',
      tree(),
      { ...object({ name: string(), children: array({ $dynamicRef: '#n' }) }), $dynamicAnchor: 'n' },
    ],
    [
      'allOf is flattened',
      { allOf: [object({ a: string() }), object({ b: integer() })] },
      object({ a: string(), b: integer() }),
    ],
    [
      'null is spelled as a branch',
      { type: ['string', 'null'], minLength: 1 },
      { anyOf: [{ type: 'null' }, string({ minLength: 1 })] },
    ],
    ['null is spelled as in OpenAPI', { type: ['string', 'null'] }, string({ nullable: true })],
    ['an enum is spelled as constants', string({ enum: ['a', 'b'] }), { oneOf: [{ const: 'a' }, { const: 'b' }] }],
    ['an enum is spelled as a pattern', { enum: ['ab', 'c'] }, string({ pattern: '^(ab|c)$' })],
    ['an enum is spelled as a range', { enum: [1, 2, 3] }, integer({ minimum: 1, maximum: 3 })],
    ['a boolean is spelled as an enum', { type: 'boolean' }, { enum: [true, false] }],
    ['a bound is spelled exclusively', integer({ minimum: 1 }), integer({ exclusiveMinimum: 0 })],
    [
      'a bound on cents is spelled exclusively',
      number({ minimum: 0.01, multipleOf: 0.01 }),
      number({ exclusiveMinimum: 0, multipleOf: 0.01 }),
    ],
    ['an integer is spelled as a multiple', integer(), number({ multipleOf: 1 })],
    [
      'a range is cut in two',
      number({ minimum: 0 }),
      { anyOf: [number({ minimum: 0, maximum: 5 }), number({ minimum: 5 })] },
    ],
    [
      'a tag is split into branches',
      object({ k: { enum: ['a', 'b'] } }),
      { oneOf: [object({ k: { const: 'a' } }), object({ k: { const: 'b' } })] },
    ],
    ['a pattern is respelled', string({ pattern: '^[0-9]{2}$' }), string({ pattern: '^\\d\\d$' })],
    [
      'a length that the pattern implies is stated',
      string({ pattern: '^[A-Z]{3}$' }),
      string({ pattern: '^[A-Z]{3}$', minLength: 3, maxLength: 3 }),
    ],
    [
      'a length that the format implies is stated',
      string({ format: 'uuid' }),
      string({ format: 'uuid', minLength: 1, maxLength: 64 }),
    ],
    [
      'a limit that asks nothing is stated',
      array(string()),
      array(string({ minLength: 0 }), { minItems: 0, uniqueItems: false }),
    ],
    [
      'a tuple moves from draft-07',
      { ...DRAFT_07, type: 'array', items: [string(), number()], additionalItems: false },
      { type: 'array', prefixItems: [string(), number()], maxItems: 2 },
    ],
    [
      'dependencies move from draft-07',
      { ...DRAFT_07, type: 'object', dependencies: { a: ['b'] } },
      { type: 'object', dependentRequired: { a: ['b'] } },
    ],
    ['undeclared properties become forbidden', card(), { ...card(), additionalProperties: false }],
    ['unevaluated properties become forbidden', { allOf: [card()] }, { allOf: [card()], unevaluatedProperties: false }],
  ])('when %s', (_, before, after) => {
    const { backward, forward } = compareSchemas(before, after);
    expect({ backward, forward, breaks: told(before, after).filter((line) => !line.startsWith('nobody')) }).toEqual({
      backward: true,
      forward: true,
      breaks: [],
    });
  });
});

describe('a loosening breaks only old readers, and its undoing only new ones', () => {
  test.each([
    ['value: the value "c" is now allowed', { enum: ['a', 'b'] }, { enum: ['a', 'b', 'c'] }],
    ['value: is no longer limited to "a", "b"', string({ enum: ['a', 'b'] }), string()],
    ['value: type changed from integer to number', integer(), number()],
    ['value: type changed from string to string or null', string(), { anyOf: [string(), { type: 'null' }] }],
    ['value: type changed from string to any', string(), {}],
    ['value: maximum changed from 100 to 1000', number({ maximum: 100 }), number({ maximum: 1000 })],
    ['value: maximum changed from 5 to 10', integer({ minimum: 1, maximum: 5 }), integer({ minimum: 1, maximum: 10 })],
    ['value: minimum 0 was removed', number({ minimum: 0 }), number()],
    ['value: exclusiveMinimum 0 was removed', number({ exclusiveMinimum: 0 }), number({ minimum: 0 })],
    [
      'value: exclusiveMaximum changed from 1 to 1.001',
      number({ exclusiveMaximum: 1 }),
      number({ exclusiveMaximum: 1.001 }),
    ],
    ['value: multipleOf changed from 0.5 to 0.25', number({ multipleOf: 0.5 }), number({ multipleOf: 0.25 })],
    ['value: format "int32" was removed', integer({ format: 'int32' }), integer()],
    ['value: maxLength changed from 500 to 2000', string({ maxLength: 500 }), string({ maxLength: 2000 })],
    ['value: maxLength 100 was removed', string({ format: 'email', maxLength: 100 }), string({ format: 'email' })],
    ['value: minLength 1 was removed', string({ minLength: 1 }), string()],
    ['value: format "uuid" was removed', string({ format: 'uuid' }), string()],
    [
      'value: format changed from "uri" to "uri-reference"',
      string({ format: 'uri' }),
      string({ format: 'uri-reference' }),
    ],
    [
      'value: pattern changed from "^[A-Z]{3}$" to "^[A-Z]{3,4}$"',
      string({ pattern: '^[A-Z]{3}$' }),
      string({ pattern: '^[A-Z]{3,4}$' }),
    ],
    ['value: minItems 1 was removed', array(string(), { minItems: 1 }), array(string())],
    [
      'value: maxItems changed from 20 to 30',
      array(integer(), { maxItems: 20, uniqueItems: true }),
      array(integer(), { maxItems: 30, uniqueItems: true }),
    ],
    ['value: uniqueItems was removed', array(string(), { uniqueItems: true }), array(string())],
    ['value: maxProperties 2 was removed', record(string(), { maxProperties: 2 }), record(string())],
    ['value: minProperties 1 was removed', record(string(), { minProperties: 1 }), record(string())],
    ['value[].n: became optional', array(object({ n: string() })), array(object({ 'n?': string() }))],
    ['value.b: required field was removed', object({ b: string() }), object({})],
    [
      'value[1]: type changed from integer to number',
      { type: 'array', prefixItems: [string(), integer()] },
      { type: 'array', prefixItems: [string(), number()] },
    ],
    ['value.*: type changed from integer to number', record(integer()), record(number())],
    [
      'value.*: minLength 2 was removed',
      object({}, { patternProperties: { '^x-': string({ minLength: 2 }) } }),
      object({}, { patternProperties: { '^x-': string() } }),
    ],
    ['value["a b"]: became optional', object({ 'a b': string() }), object({ 'a b?': string() })],
    [
      'value.b: is now allowed, but the old schema forbids it',
      object({}, { additionalProperties: false }),
      object({ 'b?': string() }, { additionalProperties: false }),
    ],
    [
      'value.b: field was removed, so other values are allowed',
      object({ 'b?': string() }, { additionalProperties: true }),
      { type: 'object' },
    ],
    ['value: the alternative with "method": "bank" was added', { oneOf: [card()] }, { oneOf: [card(), bank()] }],
    [
      'value.tip: type changed from integer to number',
      { oneOf: [bank(), card({ tip: integer() })] },
      { oneOf: [bank(), card({ tip: number() })] },
    ],
    [
      'value.last4: minLength 4 was removed, under a condition',
      { ...card(), ...ifCard(object({ last4: string({ minLength: 4 }) })) },
      card(),
    ],
    ['value: not, or what it applies to, changed', string({ not: { const: 'x' } }), string()],
    [
      'value: contains, or what it applies to, changed',
      array(number(), { contains: integer() }),
      array(number(), { contains: number() }),
    ],
    [
      'value: propertyNames, or what it applies to, changed',
      record(string(), { propertyNames: { enum: ['a'] } }),
      record(string(), { propertyNames: { enum: ['a', 'b'] } }),
    ],
  ])('%s', (text, strict, loose) => {
    const [before, after] = [field(strict), field(loose)];
    expect(told(before, after)).toEqual([`old-readers ${text}`]);
    const loosened = compareSchemas(before, after);
    const tightened = compareSchemas(after, before);
    expect(loosened).toMatchObject({ backward: true, forward: false });
    expect(tightened).toMatchObject({ backward: false, forward: true, changes: [{ breaks: 'new-readers' }] });
    for (const { example, undecidable, advice } of [...loosened.changes, ...tightened.changes]) {
      expect([writerOn(after)(example), readerOn(before)(example)]).toEqual([true, false]);
      expect(undecidable).toBe(false);
      expect(advice).toContain('new major version');
    }
  });
});

test('a finding holds the path, the change, who breaks, what to do and a whole payload', () => {
  const order = (maximum) =>
    object({
      id: string({ format: 'uuid' }),
      'note?': string(),
      lines: array(object({ sku: string({ examples: ['A-1'] }), quantity: integer({ maximum }) })),
    });
  expect(compareSchemas(order(100), order(50)).changes).toEqual([
    {
      path: 'lines[].quantity',
      description: 'maximum changed from 100 to 50',
      breaks: 'new-readers',
      advice: 'Keep the earlier rule, or make this a new major version.',
      example: { id: '019b3c1e-7a40-7c52-9d3e-5f1a2b8c4d60', lines: [{ sku: 'A-1', quantity: 51 }] },
      undecidable: false,
    },
  ]);
});

test('a field that comes back with another type breaks against the version that had it', () => {
  const [first, second, third] = [object({ 'a?': string() }), object({}), object({ 'a?': integer() })];
  expect(told(first, second)).toEqual(['nobody a: optional field was removed']);
  expect(told(second, third)).toEqual(['nobody a: optional field was added']);
  expect(told(first, third)).toEqual([
    'new-readers a: type changed from string to integer',
    'old-readers a: type changed from string to integer',
  ]);
});

test('a change behind a $ref is found at each path that leads to it', () => {
  const address = { $ref: '#/$defs/Address' };
  const order = (zip) => ({
    ...object({ billing: address, stops: array(address) }),
    $defs: { Address: object({ zip }) },
  });
  expect(told(order(string()), order(string({ minLength: 5 })))).toEqual([
    'new-readers billing.zip: minLength 5 was added',
    'new-readers stops[].zip: minLength 5 was added',
  ]);
});

test('a change in types that hold each other is found by every way in', () => {
  const [a, b] = [{ $ref: '#/$defs/A' }, { $ref: '#/$defs/B' }];
  const graph = (n) => ({ ...object({ a, b }), $defs: { A: object({ 'b?': b, n }), B: object({ 'a?': a }) } });
  const paths = compareSchemas(graph(number()), graph(integer())).changes.map(({ path }) => path);
  expect(paths).toEqual(['a.n', 'b.a.n']);
});

test('a proof that leaned on a recursive type is withdrawn when that type turns out to differ', () => {
  const [a, b] = [{ $ref: '#/$defs/A' }, { $ref: '#/$defs/B' }];
  const graph = (n, first) => ({
    ...object({ first, b }),
    $defs: { A: object({ 'b?': b, n }), B: object({ 'a?': a }) },
  });
  // The first branch fails, the second saves `first`, and `b` must not be passed on what the first assumed.
  const after = graph(integer(), object({ x: { anyOf: [a, { type: 'object' }] } }));
  expect(compareSchemas(graph(number(), object({ x: a })), after).backward).toBe(false);
});

test('a branch that comes to overlap another breaks oneOf', () => {
  const { changes } = compareSchemas({ oneOf: [integer(), string()] }, { oneOf: [integer(), string(), number()] });
  expect(changes).toContainEqual(expect.objectContaining({ breaks: 'new-readers', example: 1 }));
});

test('a payload that meets two branches of anyOf may hold the fields of both', () => {
  const before = { anyOf: [object({ a: string() }), object({ b: string() })] };
  const after = { anyOf: [object({ a: string(), 'b?': integer() }), object({ b: string(), 'a?': integer() })] };
  const { example } = compareSchemas(before, after).changes.find(({ breaks }) => breaks === 'new-readers');
  expect([writerOn(before)(example), readerOn(after)(example)]).toEqual([true, false]);
});

test('decimal steps are exact', () => {
  expect(compareSchemas(number({ multipleOf: 0.3 }), number({ multipleOf: 0.1 }))).toMatchObject({
    backward: true,
    forward: false,
  });
  expect(compareSchemas({ const: 19.99 }, number({ multipleOf: 0.01 })).backward).toBe(true);
});

test('marks and optional fields are listed as safe, and wording is not listed', () => {
  const before = object({ a: string({ description: 'x' }), b: string({ 'x-sensitive': true }), t: tree() });
  const after = object({ a: string({ deprecated: true }), b: string(), t: tree({ 'size?': integer() }) });
  expect(told(before, after)).toEqual([
    'nobody a: was marked deprecated',
    'nobody b: is no longer marked sensitive',
    'nobody t.size: optional field was added',
  ]);
  expect(told(string({ description: 'x' }), string({ description: 'y' }))).toEqual([]);
});

test('fields that are named like keywords or like members of Object are fields', () => {
  for (const name of ['description', '$ref', 'properties', 'constructor', '__proto__']) {
    const [before, after] = [string(), integer()].map((schema) => object({ [`${name}?`]: schema }));
    expect(told(before, after)).toContain(`new-readers ${name}: type changed from string to integer`);
  }
});

test('the schemas true and false compare like any other', () => {
  expect(compareSchemas(false, true)).toMatchObject({ backward: true, forward: false });
  expect(compareSchemas(true, {})).toEqual({ backward: true, forward: true, changes: [] });
});

test('versions that share an $id both get their examples checked', () => {
  const [before, after] = [string(), integer()].map((schema) => ({ $id: 'https://example.com/a', ...field(schema) }));
  expect(compareSchemas(before, after).changes.map(({ example }) => example.value)).toEqual(['text', 1]);
});

test('a break whose example would be huge is decided all the same', () => {
  const { changes } = compareSchemas(string(), string({ maxLength: 1e9 }));
  expect(changes).toEqual([
    expect.objectContaining({ description: 'maxLength 1000000000 was added', undecidable: false }),
  ]);
  expect(changes[0]).not.toHaveProperty('example');
});

test.each([
  ['an unknown format', string({ format: 'iban' }), string({ format: 'bic' })],
  ['a pattern with a backreference', string({ pattern: '^(a)\\1$' }), string({ pattern: '^(a|b)\\1$' })],
  ['a pattern that is no regular expression', string(), string({ pattern: '(' })],
  [
    'unevaluatedProperties over a union',
    { anyOf: [card(), bank()] },
    { anyOf: [card(), bank()], unevaluatedProperties: false },
  ],
])('%s cannot be decided, so it counts as breaking and says so', (_, before, after) => {
  const { backward, changes } = compareSchemas(before, after);
  expect(backward).toBe(false);
  expect(changes[0]).toMatchObject({ undecidable: true, description: expect.stringContaining('cannot be decided') });
});

test('a schema without $schema is taken for draft-07 by its own tuples, and not by its examples', () => {
  const tuple = (item) => ({ type: 'array', prefixItems: [item], examples: [[{ items: [1] }]] });
  expect(compareSchemas(tuple(true), tuple(string())).backward).toBe(false);
  const old = (item) => ({ type: 'array', items: [item] });
  expect(compareSchemas(old(true), old(string())).changes).toMatchObject([{ path: '[0]', example: [1] }]);
});
