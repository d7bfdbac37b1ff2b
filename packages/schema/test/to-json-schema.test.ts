import {
  ConfigurationError,
  defineEvent,
  EventPublisher,
  EventValidationError,
  Field,
  MemoryChannel,
} from '@tidings/core';
import { toJsonSchema, toYaml } from '@tidings/schema';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import * as mini from 'zod/mini';
import {
  CatalogChanged,
  EveryKind,
  freshAjv,
  OrderPlaced,
  order,
  PointMoved,
  UserJoined,
} from './support/contracts.js';

const publisher = new EventPublisher({ source: '/test', channels: [new MemoryChannel()] });
const ofSchema = (schema, options) => toJsonSchema(defineEvent('a.b', '1', { schema }), options);

function sent(contract, data) {
  try {
    return publisher.createEnvelope(contract, data).data;
  } catch (error) {
    if (!(error instanceof EventValidationError)) throw error;
  }
}

describe.each(['2020-12', 'draft-07'])('in %s', (draft) => {
  it('every ordinary contract compiles in a strict Ajv, without a warning', () => {
    for (const contract of [OrderPlaced, CatalogChanged, EveryKind, UserJoined, PointMoved]) {
      const schema = toJsonSchema(contract, { draft });
      expect(schema.$schema).toContain(draft);
      expect(freshAjv(draft, { strictTypes: true, strictTuples: true }).compile(schema)({ lines: 1 })).toBe(false);
    }
  });

  const some = (...values) => fc.constantFrom(...values);
  const mostly = (good, ...others) =>
    fc.oneof({ arbitrary: good, weight: 12 }, { arbitrary: some(...others), weight: 1 });
  const { category, point } = fc.letrec((tie) => ({
    category: fc.record({
      name: mostly(fc.string(), 1, null),
      children: fc.oneof({ maxDepth: 3 }, some([]), fc.array(tie('category'), { maxLength: 2 })),
    }),
    point: fc.record(
      {
        to: mostly(some([1, 2.5]), [1], [1, 2, 3], ['a', 1]),
        from: mostly(some([0, 0]), []),
        next: fc.oneof({ maxDepth: 3 }, some({ to: [1, 1] }), tie('point')),
      },
      { requiredKeys: ['to'] },
    ),
  }));
  const line = fc.record({
    sku: mostly(some('a'), ''),
    quantity: mostly(fc.integer({ min: 1 }), 0, 1.5),
    unitPrice: mostly(some(0, 4.75), 0.3, -1),
  });
  const payloads = [
    [
      'fields',
      OrderPlaced,
      fc.record(
        {
          orderId: mostly(fc.uuid(), 'x', 7),
          currency: mostly(some('EUR'), 'eur', null),
          placedAt: mostly(some(order.placedAt, '2025-03-01T10:00:00+02:00'), '2025-02-30T10:00:00Z', '2025-03-01'),
          lines: mostly(fc.array(line, { maxLength: 2 }), {}, [null], [[]]),
          notes: mostly(fc.string(), null),
        },
        { requiredKeys: ['orderId', 'currency', 'placedAt', 'lines'] },
      ),
    ],
    [
      'every kind of field',
      EveryKind,
      fc.record(
        {
          text: mostly(some('abc', '😀😀😀', null), 'abcd'),
          email: mostly(some('a@example.com'), 'a@'),
          uri: mostly(some('urn:a:b'), '/a'),
          count: mostly(some(1, 9), 0, 10),
          big: mostly(some('-9007199254740993', '0'), '01', '1.5'),
          flag: mostly(fc.boolean(), 'true'),
          day: mostly(some('2024-02-29'), '2025-02-29'),
          bytes: mostly(some('', 'YQ=='), 'YQ', '!'),
          size: mostly(some('s', 3, null), '3'),
          tags: mostly(some([], ['a', 'b']), ['a', 'a'], [1]),
          stock: mostly(some({}, { a: 1 }), { a: 1, b: 2 }, { a: 'x' }),
          either: mostly(fc.oneof(fc.uuid(), fc.integer()), 'x', null),
          anything: fc.jsonValue({ maxDepth: 2 }),
        },
        { requiredKeys: [] },
      ),
    ],
    [
      'recursive classes',
      CatalogChanged,
      fc.record({ root: category, featured: fc.option(category) }, { requiredKeys: ['root'] }),
    ],
    ['a JSON Schema', PointMoved, point],
  ];

  it.each(payloads)('a fresh Ajv agrees with the publisher on a contract of %s', (_, contract, payload) => {
    const accepts = freshAjv(draft).compile(toJsonSchema(contract, { draft }));
    const verdicts = new Set();
    fc.assert(
      fc.property(payload, (data) => {
        verdicts.add(accepts(data));
        expect(accepts(data)).toBe(sent(contract, data) !== undefined);
      }),
      { seed: 4, numRuns: 300 },
    );
    expect(verdicts.size).toBe(2);
  });

  it("a Zod contract's schema describes what is sent", () => {
    const accepts = freshAjv(draft).compile(toJsonSchema(UserJoined, { draft }));
    const data = sent(UserJoined, { id: 'cjld2cjxh0000qzrmn831i7rn', joinedAt: new Date() });
    expect(accepts(data)).toBe(true);
    expect(accepts({ ...data, address: { city: 'Oslo', added: 1 }, added: 1 })).toBe(true);
    expect(accepts({ ...data, role: undefined })).toBe(false);
    expect(accepts({ ...data, id: '?' })).toBe(false);
    expect(accepts({ ...data, joinedAt: 'today' })).toBe(false);
  });
});

describe('toJsonSchema', () => {
  it('keeps descriptions, examples, deprecations and sensitive marks, and allows undeclared properties', () => {
    const schema = toJsonSchema(OrderPlaced);
    expect(schema).toMatchObject({
      description: 'A customer placed an order.',
      examples: [order],
      properties: { currency: { description: 'ISO 4217.' }, notes: { deprecated: true } },
    });
    expect(JSON.stringify(schema)).not.toContain('additionalProperties');
    expect(toJsonSchema(CatalogChanged).deprecated).toBe(true);
    const secret = defineEvent('a.b', '1', { fields: { iban: Field.string({ sensitive: true }) } });
    expect(toJsonSchema(secret).properties.iban['x-sensitive']).toBe(true);
  });

  it('gives a new object each time, with the same bytes', () => {
    const computed = z.object({ id: z.string().default(() => crypto.randomUUID()) });
    for (const contract of [PointMoved, defineEvent('a.b', '1', { schema: computed })]) {
      const first = toJsonSchema(contract);
      const text = JSON.stringify(first);
      first.required.push('changed');
      expect(JSON.stringify(toJsonSchema(contract))).toBe(text);
    }
  });

  it('keeps apart two nested classes that share a name', () => {
    const [first, second] = [Field.string(), Field.integer()].map((value) => {
      class Item {
        @value value;
        @Field.object(() => Item, { optional: true }) next;
      }
      return Field.object(() => Item);
    });
    const accepts = freshAjv().compile(toJsonSchema(defineEvent('a.b', '1', { fields: { first, second } })));
    expect(accepts({ first: { value: 'a', next: { value: 'b' } }, second: { value: 1 } })).toBe(true);
    expect(accepts({ first: { value: 'a' }, second: { value: 1, next: { value: 'b' } } })).toBe(false);
  });

  it('honours a schema of your own that forbids undeclared properties', () => {
    expect(ofSchema(z.strictObject({ a: z.object({}) }))).toMatchObject({ additionalProperties: false });
    expect(ofSchema({ type: 'object', additionalProperties: false }).additionalProperties).toBe(false);
  });

  it('does not mistake data or property names for keywords', () => {
    const properties = {
      $ref: { const: { $ref: 'x' } },
      definitions: { type: 'string' },
      nullable: { enum: [{ items: [] }] },
    };
    expect(ofSchema({ type: 'object', properties }, { draft: 'draft-07' }).properties).toEqual(properties);
  });

  it('asks any Standard JSON Schema for its output side', () => {
    const jsonSchema = { input: () => ({ type: 'string' }), output: () => ({ type: 'number' }) };
    expect(ofSchema({ '~standard': { vendor: 'own', validate: (value) => ({ value }), jsonSchema } }).type).toBe(
      'number',
    );
    expect(ofSchema(z.string().transform(Number).pipe(z.number())).type).toBe('number');
  });

  it.each([
    [
      'an undescribed transform',
      () => ofSchema(z.object({ n: z.string().transform(Number) })),
      /a\.b 1.*transform at #\/properties\/n.*pipe/,
    ],
    ['a schema without Standard JSON Schema', () => ofSchema(mini.object({})), /no Standard JSON Schema/],
    [
      'a remote $ref',
      () => ofSchema({ $ref: 'https://u:secret@example.com/a.json' }),
      /"https:\/\/example.com\/a.json".*nothing is fetched/,
    ],
    ['a dangling $ref', () => ofSchema({ $ref: '#/constructor' }), /points to nothing/],
    [
      'what draft-07 lacks',
      () => ofSchema({ unevaluatedProperties: false }, { draft: 'draft-07' }),
      /unevaluatedProperties/,
    ],
    ['an unknown draft', () => toJsonSchema(OrderPlaced, { draft: '4' }), /"draft" must be one of/],
    ['a class that is no contract', () => toJsonSchema(class Plain {}), /Plain.*@Event/],
  ])('refuses %s, and says why', (_, act, message) => {
    expect(act).toThrow(ConfigurationError);
    expect(act).toThrow(message);
  });
});

it('toYaml reads back the same in YAML 1.1 and 1.2', () => {
  const shared = { type: 'string' };
  const document = {
    enum: ['no', 'on', '1.0', '2025-01-01', '0o7', '1:30', '~', 'a\n b\n'],
    a: shared,
    b: shared,
    '<<': { y: 1 },
  };
  const text = toYaml(document);
  expect(text).not.toMatch(/[&*]/);
  for (const version of ['1.1', '1.2']) expect(parse(text, { version })).toEqual(document);
});
