import { defineEvent, Event } from '@tidings/core';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { faults, received, sent, setUp, thrown, wrap } from '../support/wrap.js';

describe('a JSON Schema contract', () => {
  const schema = {
    $id: 'https://example.com/user.json',
    type: 'object',
    properties: { id: { type: 'integer' }, home: { $ref: '#/$defs/place' }, meta: { type: 'object' } },
    required: ['id'],
    $defs: { place: { type: 'object', properties: { city: { type: 'string' } } } },
  };

  @Event('user.moved', '1.0', { schema, key: 'id' })
  class UserMoved {
    id!: number;
  }

  it('validates, and takes its key from the option', () => {
    expect(wrap(UserMoved, { id: 7 }).partitionkey).toBe('7');
    expect(faults(UserMoved, { home: { city: 1 } })).toEqual(['id is required', 'home.city must be a string']);
  });

  it('refuses or strips undeclared properties behind a $ref, and leaves an object without properties open', () => {
    const data = { id: 1, password: 'x', home: { city: 'a', pin: 1 }, meta: { any: 1 } };
    expect(faults(UserMoved, data)).toEqual(['password is not a declared field', 'home.pin is not a declared field']);
    const stripping = defineEvent('user.moved', '1.1', { schema, undeclared: 'strip' });
    expect(sent(stripping, data)).toEqual({ id: 1, home: { city: 'a' }, meta: { any: 1 } });
  });

  it('counts what allOf, the fitting branch, patterns and additionalProperties declare', () => {
    const branch = (kind, name) => ({
      properties: { kind: { const: kind }, [name]: { type: 'string' } },
      required: ['kind'],
    });
    const contract = defineEvent('paid', '1', {
      schema: {
        allOf: [{ properties: { tags: { additionalProperties: { properties: { a: {} } } } } }],
        oneOf: [branch('card', 'last4'), branch('bank', 'iban')],
        patternProperties: { '^x-': {} },
      },
    });
    expect(faults(contract, { kind: 'card', last4: '1', 'x-a': 1, tags: { t: { a: 1 } } })).toEqual([]);
    expect(faults(contract, { kind: 'card', iban: '1', tags: { t: { b: 1 } } })).toEqual([
      'iban is not a declared field',
      'tags.t.b is not a declared field',
    ]);
  });

  it('reads draft-07, named or not, and 2020-12', () => {
    const tuple = [{ type: 'string' }, { type: 'number' }];
    for (const each of [
      { $schema: 'http://json-schema.org/draft-07/schema#', items: tuple },
      { items: tuple },
      { $schema: 'https://json-schema.org/draft/2020-12/schema', prefixItems: tuple },
    ]) {
      expect(faults(defineEvent('pair', '1', { schema: each }), ['a', 'b'])).toEqual(['[1] must be a number']);
    }
  });

  it('checks the keywords beside a tuple that the data does not fill', () => {
    const contract = defineEvent('a', '1', { schema: { prefixItems: [{ type: 'string' }], contains: { const: 'a' } } });
    expect(faults(contract, [])).toEqual([expect.stringContaining('must contain')]);
  });

  it('says so where a $ref leads nowhere, and fetches nothing', () => {
    const contract = defineEvent('a', '1', { schema: { $ref: 'other.json' } });
    expect(thrown(() => wrap(contract, {}))).toMatchObject({
      option: 'schema',
      message: expect.stringContaining('other.json'),
    });
  });

  it('ignores undeclared properties when receiving, even in a closed schema', async () => {
    @Event('user.moved', '1.0', { schema: { ...schema, additionalProperties: false } })
    class Closed {}
    const event = await received(Closed, { ...wrap(Closed, { id: 1 }), data: { id: 1, later: true } });
    expect(event).toStrictEqual(Object.assign(new Closed(), { id: 1 }));
    expect(faults(Closed, { id: 1, later: true })).toEqual(['later is not a declared field']);
  });

  it('receives data that is only valid with its undeclared properties', async () => {
    const contract = defineEvent('a', '1', {
      schema: { type: 'array', uniqueItems: true, items: { properties: { a: {} } } },
    });
    const data = [1, 2].map((added) => ({ a: 1, added }));
    expect(await received(contract, { ...wrap(contract, []), data })).toEqual([{ a: 1 }, { a: 1 }]);
  });

  it('passes its schema on to a subclass', () => {
    @Event('user.relocated', '1.0')
    class Relocated extends UserMoved {}
    expect(faults(Relocated, {})).toEqual(['id is required']);
    expect(wrap(Relocated, { id: 1 }).partitionkey).toBe('1');
  });
});

describe('a Standard Schema contract', () => {
  const schema = z.object({ id: z.string().trim(), at: z.date(), tier: z.enum(['a', 'b']).default('a') });
  const Joined = defineEvent('user.joined', '1.0', { schema, key: 'id' });
  const at = new Date('2026-01-01T00:00:00.000Z');

  it("sends the schema's output, under the schema's own policy", () => {
    const envelope = wrap(Joined, { id: ' u1 ', at, password: 'x' });
    expect(envelope.data).toEqual({ id: 'u1', at: at.toISOString(), tier: 'a' });
    expect(envelope.partitionkey).toBe('u1');
  });

  it('runs a transform once, though the envelope is checked against its contract again', async () => {
    const contract = defineEvent('a', '1', {
      schema: z.object({ cents: z.number().transform((euros) => euros * 100) }),
    });
    const envelope = await setUp().publisher.publishEvent(wrap(contract, { cents: 2 }), { contract });
    expect(envelope.data).toEqual({ cents: 200 });
  });

  it('restores Dates for a handler', async () => {
    expect(await received(Joined, wrap(Joined, { id: 'u1', at }))).toEqual({ id: 'u1', at, tier: 'a' });
  });

  it('restores Dates inside a union, and receives a later minor through a strict object', async () => {
    const paid = z.union([z.object({ at: z.date() }), z.object({ reason: z.string() })]);
    for (const strict of [z.strictObject({ paid }), v.strictObject({ paid: v.object({ at: v.date() }) })]) {
      const contract = defineEvent('a', '1', { schema: strict });
      const envelope = wrap(contract, { paid: { at } });
      expect(await received(contract, { ...envelope, data: { ...envelope.data, later: 1 } })).toEqual({ paid: { at } });
      expect(faults(contract, { paid: { at }, later: 1 })).toHaveLength(1);
    }
  });

  it('refuses types that are not wrapped in an object, and a key that the object lacks', () => {
    expect(() => defineEvent('a', '1', { schema: { id: z.uuid() } })).toThrow(/z\.object/);
    expect(() => defineEvent('a', '1', { schema, key: 'ID' })).toThrow(/not one of its fields/);
  });

  it('takes an instance of a decorated class', async () => {
    @Event('user.left', '1.0', { schema: z.strictObject({ id: z.string() }) })
    class Left {
      id = 'u1';
    }
    expect((await setUp().publisher.publish(new Left())).data).toEqual({ id: 'u1' });
  });

  it('gives paths, and takes the values out of the messages', () => {
    const contract = defineEvent('a', '1', {
      schema: v.object({ list: v.array(v.number()), mail: v.pipe(v.string(), v.email()) }),
    });
    const error = thrown(() => wrap(contract, { list: [1, 'hunter2'], mail: 'top-secret' }));
    expect(error.issues.map((issue) => issue.path)).toEqual(['list[1]', 'mail']);
    expect(error.message).toMatch(/Expected number/);
    expect(error.message).not.toMatch(/hunter2|top-secret/);
  });

  it('refuses an asynchronous schema, and output that JSON cannot hold', () => {
    const slow = defineEvent('a', '1', { schema: z.object({}).refine(async () => true) });
    expect(() => wrap(slow, {})).toThrow(/must be synchronous/);
    const map = defineEvent('a', '1', { schema: z.object({ m: z.map(z.string(), z.string()) }) });
    expect(faults(map, { m: new Map() })).toEqual(['m must be a JSON value, which Map is not']);
  });

  it('refuses a value that contains itself, with the path', () => {
    const node = z.object({ next: z.lazy(() => node).optional() });
    const loop = {};
    loop.next = loop;
    expect(faults(defineEvent('a', '1', { schema: node }), loop)).toEqual(['next must not contain itself']);
  });
});

it('lets a class with neither fields nor schema carry any JSON object', () => {
  @Event('anything', '1')
  class Anything {}
  expect(sent(Anything, { a: [1, { b: new Date(0) }] })).toEqual({ a: [1, { b: '1970-01-01T00:00:00.000Z' }] });
  expect(faults(Anything, [])).toEqual(['must be an object']);
});
