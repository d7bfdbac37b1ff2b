import { expect, test } from 'vitest';
import { fieldTableOf } from '../src/catalog/field-rows.js';
import { renderCatalog } from '../src/catalog/render-catalog.js';
import { SHOP } from './support/catalog-shop.js';
import { SchemaGenerator } from './support/compare-generators.js';

const object = (properties, rest = {}) => ({ type: 'object', properties, required: Object.keys(properties), ...rest });
const linesOf = (schema) =>
  fieldTableOf(schema).rows.map(({ path, name, type, format, constraints, isSensitive }) =>
    [
      path,
      type ?? `when ${name}`,
      format,
      isSensitive && 'sensitive',
      ...constraints.flatMap(({ words, code }) => [words, code]),
    ]
      .filter(Boolean)
      .join(' '),
  );

test.each([
  [{ type: ['string', 'null'], minLength: 2, maxLength: 2 }, ['a string or null 2 characters']],
  [{ type: 'number', exclusiveMinimum: 0, multipleOf: 0.01, default: 1 }, ['a number > 0 multiple of 0.01 default 1']],
  [{}, ['a any']],
  [
    {
      type: 'array',
      uniqueItems: true,
      items: { type: 'string', format: 'email', maxLength: 80, 'x-sensitive': true },
    },
    ['a string[] email sensitive unique items each: at most 80 characters'],
  ],
  [
    { type: 'array', prefixItems: [{ type: 'number' }, { const: 'kg' }], items: false },
    ['a array', 'a[0] number', 'a[1] string "kg"'],
  ],
  [
    { type: 'object', propertyNames: { enum: ['x', 'y'] }, additionalProperties: { type: 'integer' } },
    ['a object names: "x" names: "y"', 'a.* integer'],
  ],
  [
    { allOf: [object({ b: { type: 'boolean' } }), object({ c: { type: 'null' } })] },
    ['a object', 'a.b boolean', 'a.c null'],
  ],
  [
    { anyOf: [object({ k: { const: 1 } }), object({ k: { const: 2 } })] },
    ['a object', 'a when k: 1', 'a.k integer 1', 'a when k: 2', 'a.k integer 2'],
  ],
  [{ type: 'array', items: { $ref: '#' } }, ['a object[] repeats the whole']],
  [
    object({ next: { anyOf: [{ $ref: '#/properties/a' }, { type: 'null' }] } }),
    ['a object', 'a.next object or null repeats a'],
  ],
  [{ type: 'string', not: { const: 'x' } }, ['a string further rules in the JSON Schema']],
])('the field %j is laid out as %j', (schema, lines) => {
  expect(linesOf(object({ a: schema }))).toEqual(lines);
});

test('a table that would have a billion rows is cut, and the page says so', () => {
  const ref = (index) => ({ $ref: `#/$defs/n${index}` });
  const $defs = Object.fromEntries(
    Array.from({ length: 31 }, (_, index) => [
      `n${index}`,
      index < 30 ? object({ a: ref(index + 1), b: ref(index + 1) }) : {},
    ]),
  );
  const schema = { ...ref(0), $defs };
  expect(fieldTableOf(schema).rows).toHaveLength(1_000);
  expect(renderCatalog([{ type: 'a', version: '1', schema }])).toContain('There is more than fits here');
});

test('the page is the same bytes, in whatever order the contracts come', () => {
  expect(renderCatalog(SHOP.toReversed())).toBe(renderCatalog(SHOP));
});

test('events are grouped by the first word in which their types differ', () => {
  const files = ['com.example.order.placed', 'com.example.stock.depleted'].map((type) => ({
    type,
    version: '1',
    schema: {},
  }));
  expect(renderCatalog(files).match(/(?<=<section><h2>)\w+/g)).toEqual(['order', 'stock']);
});

test('any schemas make a page in which no id stands twice', () => {
  const files = Array.from({ length: 40 }, (_, seed) =>
    new SchemaGenerator(seed).pair().map((schema, minor) => ({ type: `event${seed}`, version: `1.${minor}`, schema })),
  );
  const ids = renderCatalog(files.flat()).match(/ id="[^"]*"/g);
  expect(ids.length).toBeGreaterThan(200);
  expect(new Set(ids).size).toBe(ids.length);
});

test('a schema that cannot be read is named by its event and version', () => {
  const schema = { $ref: '#/$defs/gone' };
  expect(() => renderCatalog([{ type: 'order.placed', version: '1.0', schema }])).toThrow(/order\.placed 1\.0.*gone/);
});
