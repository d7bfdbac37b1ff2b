import { defineEvent, EventPublisher, Field, MemoryChannel } from '@tidings/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { compareSchemas } from '../src/compare/compare-schemas.js';
import { samplePayload } from '../src/compare/sample-payload.js';
import { toJsonSchema } from '../src/export/to-json-schema.js';

const ofFields = (value) => toJsonSchema(defineEvent('thing.changed', '1.0', { fields: { value } }));
const contractOfZod = (value) => defineEvent('thing.changed', '1.0', { schema: z.object({ value }) });
const ofZod = (value) => toJsonSchema(contractOfZod(value));
const breaksOf = (before, after) => compareSchemas(before, after).changes.filter(({ breaks }) => breaks !== 'nobody');

const everyField = {
  string: Field.string({ pattern: '^[A-Z]{3}$' }),
  uuid: Field.uuid(),
  email: Field.email(),
  uri: Field.uri(),
  number: Field.number({ minimum: 0.01, multipleOf: 0.01 }),
  integer: Field.integer({ nullable: true }),
  bigint: Field.bigint(),
  boolean: Field.boolean(),
  dateTime: Field.dateTime(),
  date: Field.date(),
  bytes: Field.bytes(),
  enum: Field.enum(['a', 'b'], { nullable: true }),
  array: Field.array(Field.uuid(), { minItems: 2, uniqueItems: true }),
  record: Field.record(Field.integer()),
  union: Field.union([Field.string(), Field.integer()]),
  json: Field.json(),
};

const everyZod = {
  email: z.email(),
  uuid: z.uuid(),
  url: z.url(),
  dateTime: z.iso.datetime(),
  date: z.iso.date(),
  duration: z.iso.duration(),
  ip: z.ipv4(),
  ulid: z.ulid(),
  base64: z.base64(),
  prefixed: z.string().startsWith('id_').min(8),
  int: z.int().positive(),
  tuple: z.tuple([z.string(), z.number()]),
  record: z.record(z.enum(['a', 'b']), z.number()),
  literal: z.literal('x').nullable(),
};

/** Each takes the members of an object, and puts that object somewhere. */
describe.each([
  [
    'fields',
    ofFields,
    Field.string({ optional: true }),
    Field.integer(),
    Field.number(),
    {
      'an object beside every kind of field': (more) => Field.object({ ...everyField, ...more }),
      'a nullable object': (more) => Field.object({ id: Field.uuid(), ...more }, { nullable: true }),
      'a record of lists': (more) => Field.record(Field.array(Field.object(more))),
      'a tagged union': (more) =>
        Field.union([Field.object({ kind: Field.enum(['a']) }), Field.object({ kind: Field.enum(['b']), ...more })]),
      'an untagged union': (more) =>
        Field.union([Field.string(), Field.object({ a: Field.uuid() }), Field.object({ b: Field.uuid(), ...more })], {
          nullable: true,
        }),
      'a recursive type': (more) => {
        const fields = { next: Field.object(() => fields, { nullable: true }), ...more };
        return Field.object(fields);
      },
    },
  ],
  [
    'Zod',
    ofZod,
    z.string().optional(),
    z.int(),
    z.number(),
    {
      'an object beside many formats': (more) => z.object({ ...everyZod, ...more }),
      'a nullable object': (more) => z.object(more).nullable(),
      'a tuple': (more) => z.tuple([z.string(), z.object(more)]),
      'a record': (more) => z.record(z.string(), z.object(more)),
      'a discriminated union': (more) =>
        z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') }), z.object({ kind: z.literal('b'), ...more })]),
      'a union': (more) => z.union([z.object({ a: z.string() }), z.object({ b: z.string(), ...more })]),
      'an intersection': (more) => z.intersection(z.object({ a: z.string() }), z.object(more)),
      'a recursive type': (more) => {
        const node = z.object({ children: z.array(z.lazy(() => node)), ...more });
        return node;
      },
    },
  ],
])('in a contract of %s', (_, schemaOf, optional, integer, number, places) => {
  describe.each(Object.entries(places))('inside %s', (_name, place) => {
    const before = schemaOf(place({ size: integer }));

    test('an optional field may come and go', () => {
      const { backward, forward, changes } = compareSchemas(before, schemaOf(place({ size: integer, note: optional })));
      expect({ backward, forward, changes }).toMatchObject({
        backward: true,
        forward: true,
        changes: [{ path: expect.stringMatching(/^value.*\.note$/), description: 'optional field was added' }],
      });
    });

    test('a wider type breaks old readers, with an example', () => {
      const breaks = breaksOf(before, schemaOf(place({ size: number })));
      expect(breaks.length).toBeGreaterThan(0);
      for (const change of breaks) {
        expect(change).toMatchObject({
          breaks: 'old-readers',
          description: 'type changed from integer to number',
          example: {},
        });
        expect(change.path).toMatch(/^value.*\.size$/);
      }
    });
  });
});

test('every kind of field breaks against every other', { timeout: 300_000 }, () => {
  for (const [name, one] of Object.entries(everyField)) {
    for (const [otherName, other] of Object.entries(everyField)) {
      const hasExample = breaksOf(ofFields(one), ofFields(other)).some((change) => 'example' in change);
      expect(hasExample, `${name} to ${otherName}`).toBe(name !== otherName);
    }
  }
});

test('a contract may move from Zod to fields', () => {
  const before = ofZod(z.object({ name: z.string().min(1).nullable(), tags: z.array(z.enum(['a', 'b'])).optional() }));
  const name = Field.string({ minLength: 1, nullable: true });
  const after = ofFields(Field.object({ name, tags: Field.array(Field.enum(['b', 'a']), { optional: true }) }));
  expect(compareSchemas(before, after)).toEqual({ backward: true, forward: true, changes: [] });
});

test('an open contract cannot gain a field, since its writers could send anything under that name', () => {
  const open = toJsonSchema(defineEvent('thing.changed', '1.0', {}));
  expect(compareSchemas(open, ofFields(Field.string({ optional: true })))).toMatchObject({
    backward: false,
    forward: true,
  });
});

test('a payload made up for a Zod contract can be published under it', () => {
  const contract = contractOfZod(z.object(everyZod));
  const data = samplePayload(toJsonSchema(contract));
  const publisher = new EventPublisher({ source: '/test', channels: [new MemoryChannel()] });
  expect(publisher.createEnvelope(contract, data).data).toEqual(data);
});
