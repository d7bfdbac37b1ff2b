import { ConfigurationError, defineEvent, Event, EventValidationError, Field } from '@tidings/core';
import { contractOf, jsonSchemaOf } from '@tidings/core/internal';
import { describe, expect, it } from 'vitest';
import { OrderLine, OrderPlaced, order } from '../support/orders.js';
import { faults, received, sent, setUp, thrown, wrap } from '../support/wrap.js';

const one = (field) => defineEvent('one', '1', { fields: { x: field } });
enum Size {
  Small,
  Large,
}

describe('each kind of field', () => {
  const at = new Date('2026-03-01T10:00:00.123Z');
  const uuid = '0b0e6f0e-6a5b-4c52-9d0c-3f7d2b1a9c11';
  it.each([
    ['string', Field.string(), 'a "b"\n\u0000\ud800 😀', undefined, 1, 'x must be a string'],
    ['uuid', Field.uuid(), uuid, undefined, 'abc', 'x must be a valid uuid'],
    ['email', Field.email(), 'a@example.com', undefined, 'a', 'x must be a valid email'],
    ['uri', Field.uri(), 'https://example.com/a', undefined, 'a b', 'x must be a valid uri'],
    ['number', Field.number(), 1.5e300, undefined, '1', 'x must be a number'],
    ['integer', Field.integer(), -3, undefined, 1.5, 'x must be an integer'],
    ['bigint', Field.bigint(), 2n ** 64n + 1n, '18446744073709551617', 1, 'x must be a bigint'],
    ['boolean', Field.boolean(), false, undefined, 0, 'x must be a boolean'],
    ['dateTime', Field.dateTime(), at, at.toISOString(), '2026-02-30T00:00:00.000Z', 'x must be a valid date-time'],
    ['date', Field.date(), '2024-02-29', undefined, '2026-02-29', 'x must be a valid date'],
    ['bytes', Field.bytes(), Buffer.from([0, 255, 1]), 'AP8B', 'AP8', 'x must be bytes, or base64 text'],
    ['enum', Field.enum(['a', 'b']), 'b', undefined, 'c', 'x must be one of "a", "b"'],
    ['a TypeScript enum', Field.enum(Size), Size.Large, undefined, 2, 'x must be one of 0, 1'],
    ['array', Field.array(Field.dateTime()), [at], [at.toISOString()], [at, true], 'x[1] must be a Date'],
    ['object', Field.object({ n: Field.bigint() }), { n: 1n }, { n: '1' }, {}, 'x.n is required'],
    ['record', Field.record(Field.bigint()), { a: 1n }, { a: '1' }, { 'a b': {} }, 'x["a b"] must be a bigint'],
    [
      'union',
      Field.union([Field.integer(), Field.dateTime()]),
      at,
      at.toISOString(),
      'a',
      'x must fit one of its alternatives',
    ],
    ['json', Field.json(), { a: [null, 1, {}] }, undefined, [1n], 'x[0] must be a JSON value, which bigint is not'],
  ])(
    '%s is sent in its wire form, restored for a handler, and refused when wrong',
    async (_, field, value, wire, bad, fault) => {
      const contract = one(field);
      expect(sent(contract, { x: value })).toStrictEqual({ x: wire ?? value });
      expect(await received(contract, wrap(contract, { x: value }))).toStrictEqual({ x: value });
      expect(faults(contract, { x: bad })).toEqual([fault]);
    },
  );

  it.each([
    ['NaN', Number.NaN],
    ['Infinity', Number.POSITIVE_INFINITY],
    ['an invalid Date', new Date(Number.NaN)],
    ['a Date past the year 9999', new Date(3e14)],
    ['a Map', new Map()],
    ['a Set', new Set()],
    ['a function', () => 1],
    ['a symbol', Symbol('s')],
    ['a promise', Promise.resolve(1)],
  ])('refuses %s, even where null or an empty object would be valid', (_, x) => {
    const options = { nullable: true, optional: true } as const;
    const fields = [
      Field.number(options),
      Field.dateTime(options),
      Field.json(options),
      Field.record(Field.json(), options),
    ];
    for (const field of [
      ...fields,
      Field.object({ a: Field.string(options) }, options),
      Field.union(fields, options),
    ]) {
      expect(faults(one(field), { x })).toEqual([expect.stringMatching(/^x must/)]);
    }
  });

  it('refuses a Date where a string is declared, and one off midnight UTC for a calendar day', () => {
    expect(faults(one(Field.string()), { x: at })).toEqual(['x must be a string']);
    expect(faults(one(Field.date()), { x: at })).toEqual(['x must be YYYY-MM-DD, or a Date at midnight UTC']);
    expect(sent(one(Field.date()), { x: new Date('2026-03-01') })).toEqual({ x: '2026-03-01' });
  });

  it('carries bytes that nearly fill an event', () => {
    const x = Buffer.alloc(6_000_000, 7);
    const { publisher } = setUp({ limits: { maxBytes: 2 ** 23 } });
    expect(publisher.createEnvelope(one(Field.bytes()), { x }).data.x === x.toString('base64')).toBe(true);
  });

  it('sends a timestamp that validators tolerate as RFC 3339', () => {
    expect(sent(one(Field.dateTime()), { x: '2026-01-01 10:00:00+01' })).toEqual({ x: '2026-01-01T09:00:00.000Z' });
  });

  it('strips no property that a later branch of a union declares', () => {
    const x = Field.union([
      Field.object({ a: Field.integer() }),
      Field.object({ a: Field.integer(), b: Field.integer() }),
    ]);
    const contract = defineEvent('one', '1', { fields: { x }, undeclared: 'strip' });
    expect(sent(contract, { x: { a: 1, b: 2, c: 3 } })).toEqual({ x: { a: 1, b: 2 } });
  });

  it('takes a value object or an id by its toJSON', () => {
    const contract = defineEvent('one', '1', {
      fields: { id: Field.string({ key: true }), price: Field.object({ cents: Field.integer() }) },
    });
    const envelope = wrap(contract, {
      id: { toJSON: () => 'o-1' },
      price: { secret: 1, toJSON: () => ({ cents: 5 }) },
    });
    expect(envelope).toMatchObject({ partitionkey: 'o-1', data: { id: 'o-1', price: { cents: 5 } } });
  });
});

describe('validation', () => {
  it.each([
    [[[]], 'lines[0] must be an object'],
    [[null], 'lines[0] must be an object'],
    [new Array(1), 'lines[0] must be an object'],
    [{}, 'lines must be an array'],
    [[], 'lines must have at least 1 item'],
  ])('refuses lines: %j with the path', (lines, fault) => {
    expect(faults(OrderPlaced, order({ lines }))).toEqual([fault]);
  });

  it.each([undefined, null, 'text', [], new Map()])('refuses %s as the whole payload', (data) => {
    expect(faults(OrderPlaced, data)).toEqual(['must be an object']);
  });

  it('judges multipleOf in decimal', () => {
    const cents = one(Field.number({ multipleOf: 0.01 }));
    for (const x of [143.48, 0.07, 1_000_000.01, 19.99, -0.29, 1e21]) expect(faults(cents, { x })).toEqual([]);
    for (const x of [143.485, 0.1 + 0.2, 1e-7]) expect(faults(cents, { x })).toEqual(['x must be a multiple of 0.01']);
  });

  it('takes undefined as absent, and null only where nullable', () => {
    expect(wrap(OrderPlaced, order({ notes: undefined })).data).not.toHaveProperty('notes');
    expect(faults(OrderPlaced, order({ notes: null }))).toEqual(['notes must be a string']);
    expect(faults(OrderPlaced, order({ amount: undefined }))).toEqual(['amount is required']);
    const nullable = { nullable: true } as const;
    for (const field of [
      Field.uuid(nullable),
      Field.string({ const: 'a', nullable: true }),
      Field.enum(['a', 1], nullable),
      Field.enum(['a'], nullable),
      Field.array(Field.string(), nullable),
      Field.object(() => OrderLine, nullable),
      Field.union([Field.string()], nullable),
    ]) {
      expect(sent(one(field), { x: null })).toEqual({ x: null });
    }
  });

  it('gives one error with every issue, and none of the values', () => {
    const lines = [{ sku: 'A', quantity: -987, unitPrice: 1 }];
    const error = thrown(() => wrap(OrderPlaced, order({ currency: 'euros!', lines, password: 'hunter2' })));
    expect(error).toBeInstanceOf(EventValidationError);
    expect(error.message).toBe(
      'order.placed 1.0 is invalid: currency must match the pattern ^[A-Z]{3}$; lines[0].quantity must be at least 1; "password" is not a declared field',
    );
    expect(error.issues.map((issue) => issue.path)).toEqual(['currency', 'lines[0].quantity', 'password']);
    expect(JSON.stringify(error)).not.toMatch(/euros|987|hunter2/);
  });

  it('drops undeclared properties at every level where the contract says strip', () => {
    const contract = defineEvent('one', '1', { fields: { line: Field.object(() => OrderLine) }, undeclared: 'strip' });
    const line = { sku: 'A', quantity: 1, unitPrice: 1 };
    expect(sent(contract, { line: { ...line, cost: 1 }, password: 'x' })).toEqual({ line });
  });

  it('sends the very value that it validated, though a getter changes its mind', () => {
    let reads = 0;
    const data = {
      get x() {
        return ++reads === 1 ? 5 : -1;
      },
    };
    expect(sent(one(Field.integer({ minimum: 1 })), data)).toEqual({ x: 5 });
  });

  it('keeps __proto__ and constructor as plain keys', async () => {
    const x = JSON.parse('{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}');
    for (const contract of [one(Field.record(Field.json())), one(Field.json())]) {
      const event = await received(contract, wrap(contract, { x }));
      expect(JSON.stringify(event.x)).toBe(JSON.stringify(x));
      expect(Object.getPrototypeOf(event.x)).toBe(Object.prototype);
    }
    expect({}.polluted).toBeUndefined();
  });

  it('does not take what every object inherits for a field of that name', () => {
    const fields = { constructor: Field.string(), toString: Field.string({ optional: true }) };
    const contract = defineEvent('one', '1', { fields });
    expect(faults(contract, {})).toEqual(['constructor is required']);
    expect(JSON.stringify(sent(contract, { constructor: 'a' }))).toBe('{"constructor":"a"}');
  });

  it('keeps hostile field names and patterns as text', () => {
    const name = `a"'\`\\\n\u2028$\{process.exit(1)}*/];throw 1;//`;
    const contract = defineEvent('one', '1', {
      fields: { [name]: Field.string({ pattern: '^["\'`\\\\]\\$\\{x\\}$' }) },
    });
    expect(sent(contract, { [name]: `\\$\{x}` })).toEqual({ [name]: `\\$\{x}` });
    expect(faults(contract, { [name]: 'no' })).toHaveLength(1);
  });
});

describe('recursion and limits', () => {
  @Event('tree.grown', '1.0')
  class Tree {
    @Field.string() name!: string;
    @Field.array(
      Field.object(() => Tree),
      { optional: true },
    )
    children?: Tree[];
  }
  const chain = (depth) => (depth === 0 ? { name: 'leaf' } : { name: 'node', children: [chain(depth - 1)] });

  it('takes a class that refers to itself, and checks every level', async () => {
    const tree = await received(Tree, wrap(Tree, chain(3)));
    expect(tree.children[0].children[0]).toBeInstanceOf(Tree);
    expect(faults(Tree, { name: 'a', children: [{ name: 'b', children: [{}] }] })).toEqual([
      'children[0].children[0].name is required',
    ]);
  });

  it('refuses an object that contains itself, and takes one that is merely used twice', () => {
    const loop = { name: 'a', children: [] };
    loop.children.push(loop, loop);
    expect(faults(Tree, loop)).toEqual(['children[0] must not contain itself', 'children[1] must not contain itself']);
    const leaf = { name: 'b' };
    expect(faults(Tree, { name: 'a', children: [leaf, leaf] })).toEqual([]);
  });

  it('takes 64 levels and names the limit at 65', () => {
    const nest = (depth) => (depth === 0 ? 1 : [nest(depth - 1)]);
    expect(faults(one(Field.json()), { x: nest(63) })).toEqual([]);
    expect(faults(one(Field.json()), { x: nest(64) })).toEqual([
      expect.stringContaining('64 levels (limits.maxDepth)'),
    ]);
    expect(faults(Tree, chain(31))).toEqual([]);
    expect(faults(Tree, chain(32))).toEqual([expect.stringContaining('limits.maxDepth')]);
  });

  it('counts the encoded bytes of the whole event', () => {
    const contract = one(Field.string());
    const overhead = Buffer.byteLength(JSON.stringify(wrap(contract, { x: '' })));
    const { publisher } = setUp({ limits: { maxBytes: overhead + 30 } });
    expect(publisher.createEnvelope(contract, { x: '€'.repeat(10) }).data).toEqual({ x: '€'.repeat(10) });
    expect(() => publisher.createEnvelope(contract, { x: `${'€'.repeat(10)}a` })).toThrow(/limits\.maxBytes/);
  });

  it('refuses a value whose shared parts would expand without end', () => {
    let bomb = { name: '' };
    for (let level = 0; level < 30; level++) bomb = { name: 'a bomb', children: [bomb, bomb, bomb] };
    expect(faults(Tree, bomb)).toEqual(['is larger than the limit of 1048576 bytes (limits.maxBytes)']);
  });

  it('gets through a recursive union whose tag comes last', async () => {
    const node = (op) => ({
      args: Field.array(Field.union([Field.object(() => And), Field.object(() => Or)])),
      op: Field.enum([op]),
    });
    const [And, Or] = ['and', 'or'].map((op) => defineEvent(op, '1', { fields: node(op) }));
    const nest = (depth, op) => (depth === 0 ? { args: [], op } : { args: [nest(depth - 1, op)], op: 'or' });
    const envelope = wrap(Or, nest(31, 'or'));
    expect(await received(Or, envelope)).toEqual(nest(31, 'or'));
    await expect(received(Or, { ...envelope, data: nest(31, 'xor') })).rejects.toThrow(EventValidationError);
  });

  it('gives a huge invalid event its first fault only', async () => {
    const data = { ...wrap(OrderPlaced, order()).data, lines: Array(100_000).fill({}) };
    await expect(received(OrderPlaced, { ...wrap(OrderPlaced, order()), data })).rejects.toMatchObject({
      issues: [{ path: 'lines[0].sku' }],
    });
  });

  it('finds a repeated item among very many, whatever their keys', () => {
    const contract = one(Field.array(Field.json(), { uniqueItems: true }));
    const x = Array.from({ length: 30_000 }, (_, a) => ({ a, valueOf: 1 }));
    expect(faults(contract, { x: [...x, 1, '1', [1], null] })).toEqual([]);
    expect(faults(contract, { x: [...x, { valueOf: 1, a: 7 }] })).toEqual(['x must hold no item twice']);
  });

  it('gets through deep unions of recursive classes, valid or not', async () => {
    const operand = () => Field.union([Field.object(() => Sum), Field.object(() => Product), Field.number()]);
    const Sum = defineEvent('sum', '1', { fields: { op: Field.enum(['+']), of: operand() } });
    const Product = defineEvent('product', '1', { fields: { op: Field.enum(['*']), of: operand() } });
    const nest = (depth, leaf) => (depth === 0 ? leaf : { op: '*', of: nest(depth - 1, leaf) });
    expect(await received(Product, wrap(Product, nest(50, 1)))).toEqual(nest(50, 1));
    expect(faults(Product, nest(50, 'x'))).toEqual(['of must fit one of its alternatives']);
    await expect(received(Product, { ...wrap(Product, nest(1, 1)), data: nest(50, 'x') })).rejects.toThrow(
      EventValidationError,
    );
  });
});

describe('classes', () => {
  it('lets a subclass redeclare a field, and leaves the parent as it was', () => {
    @Event('order.annotated', '1.0')
    class Annotated extends OrderPlaced {
      @Field.string() override notes = '';
    }
    expect(faults(Annotated, order())).toEqual(['notes is required']);
    expect(wrap(Annotated, order({ notes: 'a' }))).toMatchObject({
      type: 'order.annotated',
      partitionkey: order().orderId,
    });
    expect(faults(OrderPlaced, order())).toEqual([]);
  });

  it('keeps two nested classes of one name apart', () => {
    const first = () => {
      class Address {
        @Field.string() street!: string;
      }
      return Address;
    };
    const second = () => {
      class Address {
        @Field.integer() port!: number;
      }
      return Address;
    };
    const [A, B] = [first(), second()];
    const contract = defineEvent('one', '1', { fields: { a: Field.object(() => A), b: Field.object(() => B) } });
    expect(jsonSchemaOf(contractOf(contract)).properties).toMatchObject({
      a: { required: ['street'] },
      b: { required: ['port'] },
    });
    expect(faults(contract, { a: { street: 's' }, b: { port: 1 } })).toEqual([]);
  });

  it('hands a handler the class of a union that keeps all of the data', async () => {
    class Short {
      @Field.string() a!: string;
    }
    class Long extends Short {
      @Field.bigint() b!: bigint;
    }
    const contract = one(Field.union([Field.object(() => Short), Field.object(() => Long)]));
    const { x } = await received(contract, wrap(contract, { x: { a: 'a', b: 1n } }));
    expect(x).toStrictEqual(Object.assign(new Long(), { a: 'a', b: 1n }));
  });

  it.each([
    ['minLenght', () => Field.string({ minLenght: 1 }), /did you mean "minLength"/],
    ['pattern', () => Field.string({ pattern: '(' }), /regular expression/],
    ['minimum', () => Field.number({ minimum: 2, maximum: 1 }), /above "maximum"/],
    ['values', () => Field.enum([]), /non-empty list/],
    ['item', () => Field.array(OrderLine), /Field\.object\(\(\) =>/],
    ['type', () => Field.object(OrderLine), /Field\.object\(\(\) =>/],
    ['type', () => defineEvent('order placed', '1'), /no space/],
    ['version', () => defineEvent('a', 'v1'), /MAJOR/],
    ['version', () => defineEvent('a', 1), /MAJOR/],
    [
      'key',
      () => defineEvent('a', '1', { fields: { a: Field.uuid({ key: true }), b: Field.uuid({ key: true }) } }),
      /a, b/,
    ],
    ['key', () => defineEvent('a', '1', { fields: { a: Field.uuid() }, key: 'b' }), /not one of its fields/],
    ['schema', () => defineEvent('a', '1', { fields: { a: Field.uuid() }, schema: {} }), /both fields/],
    ['schema', () => defineEvent('a', '1', { schema: { type: 'strng' } }), /no valid JSON Schema/],
    ['schema', () => defineEvent('a', '1', { schema: { id: Field.uuid() } }), /as "fields"/],
    ['schema', () => defineEvent('a', '1', { schema: { orderId: { type: 'string' } } }), /would take anything/],
    ['key', () => defineEvent('a', '1', { schema: { properties: { userId: {} } }, key: 'userID' }), /not one of/],
    ['fields', () => wrap(one(Field.object(() => class Bare {})), { x: {} }), /Bare has none/],
  ])('names the option "%s" of a bad declaration', (option, declare, message) => {
    const error = thrown(declare);
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error).toMatchObject({ option, message: expect.stringMatching(message) });
  });

  it('refuses a field on a static property', () => {
    const declare = () => {
      class Counter {
        @Field.integer() static total = 0;
        value = 0;
      }
      return Counter;
    };
    expect(declare).toThrow(/public instance property/);
  });
});
