import { ConfigurationError } from '@tidings/core';
import { expect, test } from 'vitest';
import { compareSchemas } from '../src/compare/compare-schemas.js';
import { samplePayload } from '../src/compare/sample-payload.js';
import { SchemaGenerator } from './support/compare-generators.js';
import { readerOn } from './support/compare-oracle.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const named = (count, make) => Object.fromEntries(times(count, (index) => [`n${index}`, make(index)]));
const nested = (depth, leaf) => times(depth, () => 0).reduce((items) => ({ type: 'array', items }), leaf);
const ref = (index) => ({ $ref: `#/$defs/n${index}` });
const chain = (length, link, last) => ({
  ...ref(0),
  $defs: { ...named(length, (index) => link(ref(index + 1))), [`n${length}`]: last },
});
const holdingItself = {};
holdingItself.items = holdingItself;

test.each([
  ['is nested more than 256 levels deep', nested(100_000, {})],
  ['holds itself', holdingItself],
  ['holds more than 200000 values', { enum: times(200_000, (index) => index) }],
  ['holds more than 200000 values', times(40, () => 0).reduce((shared) => ({ allOf: [shared, shared] }), {})],
  [
    'refers to another document, "https://example.com/a.json"',
    { $ref: 'https://user:secret@example.com/a.json?key=secret' },
  ],
  ['refers to another document, "./address.json"', { items: { $ref: './address.json' } }],
  ['refers to "#/$defs/Gone", where there is no schema', { $ref: '#/$defs/Gone' }],
  ['refers to "#/__proto__", where there is no schema', { $ref: '#/__proto__' }],
  ['has a $ref that leads back to itself', { anyOf: [{ $ref: '#' }, { type: 'null' }] }],
  ['through more than 100 schemas', chain(5_000, (next) => next, {})],
  ['"type" must be a JSON type', { type: 'text' }],
  ['"exclusiveMinimum" must be a number', { minimum: 0, exclusiveMinimum: true }],
  ['"required" must be a list of names', { properties: { a: { required: true } } }],
  ['"multipleOf" must be a number above 0', { multipleOf: 0 }],
  ['is no regular expression', { patternProperties: { '(': {} } }],
  ['it holds a bigint', { maximum: 1n }],
  ['is no JSON Schema', '{"type":"string"}'],
  ['is no JSON Schema', class OrderPlaced {}],
])('a schema is refused with "%s"', (problem, schema) => {
  expect(() => compareSchemas(schema, {})).toThrow(ConfigurationError);
  expect(() => compareSchemas({}, schema)).toThrow(/^The schema "after" /);
  expect(() => compareSchemas({}, schema)).toThrow(problem);
});

test.each([
  [
    'unions that multiply',
    (last) => ({ allOf: [...times(40, (index) => ({ anyOf: [{ minimum: index }, { maximum: index }] })), last] }),
  ],
  ['a long chain of types', (last) => chain(5_000, (next) => ({ type: 'array', items: next }), last)],
])('%s end in a finding that says that it is undecided', (_, make) => {
  const { backward, changes } = compareSchemas(make({ type: 'number' }), make({ type: 'integer' }));
  expect(backward).toBe(false);
  expect(changes[0]).toMatchObject({ undecidable: true, description: expect.stringContaining('too complex') });
  expect(compareSchemas(make({ type: 'number' }), make({ type: 'number', title: 'x' })).backward).toBe(true);
});

test('a type that is reached by a billion paths is compared once', () => {
  const make = (last) =>
    chain(30, (next) => ({ type: 'object', properties: { a: next, b: next }, required: ['a', 'b'] }), last);
  const { backward, forward, changes } = compareSchemas(make({ type: 'integer' }), make({ type: 'number' }));
  expect({ backward, forward, listed: changes.length }).toEqual({ backward: true, forward: false, listed: 500 });
});

test('a pattern that backtracks without end does not hold up the verdict', () => {
  const text = { const: `${'a'.repeat(60)}!` };
  expect(compareSchemas(text, { pattern: '^(a+)+$' }).backward).toBe(false);
  expect(compareSchemas(text, { pattern: '^(?=(a+)+$)' }).changes[0].undecidable).toBe(true);
});

test('large ordinary schemas are decided', () => {
  const wide = (count) => ({ type: 'object', properties: named(count, () => ({ type: 'string', maxLength: 9 })) });
  const codes = (count) => ({ enum: times(count, (index) => `code-${index}`) });
  const branch = (index, more) => ({
    type: 'object',
    properties: { kind: { const: index }, ...more },
    required: ['kind'],
  });
  const union = (more) => ({ oneOf: times(200, (index) => branch(index, more)) });
  expect(compareSchemas(wide(5_000), wide(5_001))).toMatchObject({
    backward: true,
    forward: true,
    changes: [{ path: 'n5000' }],
  });
  expect(compareSchemas(codes(20_000), codes(20_001)).changes).toMatchObject([{ example: 'code-20000' }]);
  expect(compareSchemas(union({}), union({ note: { type: 'string' } }))).toMatchObject({
    backward: true,
    forward: true,
  });
  expect(compareSchemas(nested(64, { type: 'integer' }), nested(64, { type: 'number' })).changes).toMatchObject([
    { path: '[]'.repeat(64), undecidable: false },
  ]);
});

test('a made-up payload is valid, and is found for most schemas that have one', () => {
  const counts = { possible: 0, found: 0 };
  for (let seed = 0; seed < 300; seed++) {
    const generator = new SchemaGenerator(seed);
    const [schema] = generator.pair();
    const accepts = readerOn(schema);
    const payload = samplePayload(schema);
    if (payload !== undefined) expect(accepts(payload), JSON.stringify({ schema, payload })).toBe(true);
    if (!times(50, () => generator.payload(schema, schema)).some(accepts)) continue;
    counts.possible++;
    if (payload !== undefined) counts.found++;
  }
  expect(counts.found / counts.possible).toBeGreaterThan(0.95);
});

test('a made-up payload fills optional fields, uses their examples, and ends a recursion', () => {
  const properties = {
    code: { type: 'string', pattern: '^[A-Z]{2}-\\d{3}$' },
    name: { type: 'string', examples: ['Tea'] },
    stock: { type: 'object', additionalProperties: { type: 'integer', minimum: 5 } },
    parts: { type: 'array', items: { $ref: '#' } },
  };
  expect(samplePayload({ type: 'object', properties, required: ['name'] })).toEqual({
    code: 'AA-111',
    name: 'Tea',
    stock: { key: 5 },
    parts: [{ name: 'Tea' }],
  });
});
