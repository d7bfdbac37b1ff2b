import { defineEvent, Field, toStructured } from '@tidings/core';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createAjv } from '../src/contract/ajv.js';
import { contractOf } from '../src/contract/contract.js';
import { multipleOf } from '../src/contract/multiple-of.js';
import { formatDateTime, isRfc3339, parseDateTime } from '../src/json/date-time.js';
import { DEFAULT_LIMITS } from '../src/json/limits.js';
import { Walk } from '../src/json/walk.js';
import { compileCopier } from '../src/validation/generated/copier.js';
import { Snapshot } from '../src/validation/snapshot.js';
import { faults, received, wrap } from './support/wrap.js';

const seed = 20_261_221;
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string(),
  fc.constantFrom('\ud800', '\udc00a', '\\"', '\u2028'),
);
const date = fc.date({
  min: new Date('0000-01-01T00:00:00Z'),
  max: new Date('9999-12-31T23:59:59.999Z'),
  noInvalidDate: true,
});
const name = fc
  .oneof(text, fc.constantFrom('a', 'b', '0', 'toString'))
  .filter((each) => each !== '__proto__' && each.isWellFormed());
const cents = fc.oneof(fc.nat(2000), fc.integer({ min: -5, max: 2 ** 32 })).map((each) => each / 100);
const number = fc.oneof(cents, fc.double({ noNaN: true, noDefaultInfinity: true })).map((each) => each + 0);

/** A way to make a field, and the values that are valid for it. */
const { object } = fc.letrec((tie) => ({
  kind: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      { make: Field.string, values: text },
      { make: Field.uuid, values: fc.uuid() },
      { make: Field.number, values: number },
      { make: Field.integer, values: fc.maxSafeInteger() },
      { make: Field.boolean, values: fc.boolean() },
      { make: Field.bigint, values: fc.bigInt() },
      { make: Field.dateTime, values: date },
      { make: Field.bytes, values: fc.uint8Array().map((bytes) => Buffer.from(bytes)) },
      { make: Field.json, values: fc.jsonValue({ maxDepth: 2 }).map((each) => JSON.parse(JSON.stringify(each))) },
      { make: (options) => Field.enum(['"', 1], options), values: fc.constantFrom('"', 1) },
      { make: (options) => Field.union([Field.number(), Field.dateTime()], options), values: fc.oneof(number, date) },
    ),
    tie('kind').map(({ make, values }) => ({
      make: (options) => Field.array(make(), options),
      values: fc.array(values, { maxLength: 3 }),
    })),
    tie('kind').map(({ make, values }) => ({
      make: (options) => Field.record(make(), options),
      values: fc.dictionary(text, values, { maxKeys: 2, noNullPrototype: true }),
    })),
    tie('object').map(({ fields, values }) => ({ make: (options) => Field.object(fields, options), values })),
  ),
  object: fc
    .uniqueArray(fc.record({ name, kind: tie('kind'), optional: fc.boolean(), nullable: fc.boolean() }), {
      selector: (each) => each.name,
      minLength: 1,
      maxLength: 4,
    })
    .map((list) => ({
      fields: Object.fromEntries(
        list.map(({ name, kind, optional, nullable }) => [name, kind.make({ optional, nullable })]),
      ),
      values: fc.record(
        Object.fromEntries(
          list.map(({ name, kind, nullable }) => [name, nullable ? fc.option(kind.values) : kind.values]),
        ),
        { requiredKeys: list.filter((each) => !each.optional).map((each) => each.name), noNullPrototype: true },
      ),
    })),
}));
const cases = object.chain(({ fields, values }) => fc.tuple(fc.constant(defineEvent('a', '1', { fields })), values));

it('writes valid data exactly as JSON.stringify does, and a handler gets it back whole', async () => {
  await fc.assert(
    fc.asyncProperty(cases, async ([contract, value]) => {
      const envelope = wrap(contract, value);
      expect(toStructured(envelope).toString()).toBe(JSON.stringify(envelope));
      expect(await received(contract, envelope)).toEqual(value);
    }),
    { seed, numRuns: 300 },
  );
});

it('copies, in generated code, only what the plain snapshot copies alike and without a fault', () => {
  const junk = fc.anything({
    withDate: true,
    withMap: true,
    withBigInt: true,
    withSparseArray: true,
    withBoxedValues: true,
    maxDepth: 1,
  });
  const counts = { copied: 0, declined: 0 };
  fc.assert(
    fc.property(cases, fc.option(fc.tuple(fc.nat(), junk), { freq: 2 }), ([contract, valid], damage) => {
      const names = [...Object.keys(valid), 'undeclared'];
      const value = damage ? { ...valid, [names[damage[0] % names.length]]: damage[1] } : valid;
      const definition = contractOf(contract);
      const quick = compileCopier(definition)(value, DEFAULT_LIMITS);
      const walk = new Walk('a', DEFAULT_LIMITS);
      const plain = new Snapshot(walk, false).object(definition, value);
      counts[quick === undefined ? 'declined' : 'copied']++;
      if (quick === undefined) return void faults(contract, value);
      expect(walk.issues).toEqual([]);
      expect(JSON.stringify(quick)).toBe(JSON.stringify(plain));
    }),
    { seed, numRuns: 700 },
  );
  expect(Math.min(counts.copied, counts.declined)).toBeGreaterThan(100);
});

it('writes long lists of numbers and text, past the size of its buffer, as JSON.stringify does', () => {
  const contract = defineEvent('a', '1', {
    fields: { n: Field.array(Field.number()), s: Field.array(Field.string()) },
  });
  const envelope = wrap(contract, {
    n: fc.sample(number, { seed, numRuns: 20_000 }),
    s: fc.sample(text, { seed, numRuns: 5000 }),
  });
  expect(toStructured(envelope).toString()).toBe(JSON.stringify(envelope));
});

it('formats every instant as toISOString does', () => {
  fc.assert(
    fc.property(date, (each) => formatDateTime(each.getTime()) === each.toISOString() && isRfc3339(each.toISOString())),
    { seed, numRuns: 5000 },
  );
});

it('judges a date-time as ajv-formats does, and can restore each valid one', () => {
  const schema = { type: 'string', format: 'date-time' };
  const [ours, theirs] = [createAjv().compile(schema), addFormats(new Ajv2020()).compile(schema)];
  const pair = (max) => fc.integer({ min: 0, max }).map((each) => String(each).padStart(2, '0'));
  const ending = fc.constantFrom('.000Z', 'Z', 'z', '+01:00', '-0130', '+01', '.123456Z', '');
  fc.assert(
    fc.property(pair(99), pair(13), pair(32), pair(24), pair(60), pair(60), ending, (y, mo, d, h, mi, s, end) => {
      const stamp = `20${y}-${mo}-${d}T${h}:${mi}:${s}${end}`;
      expect(ours(stamp)).toBe(theirs(stamp));
      if (ours(stamp)) expect(parseDateTime(stamp).getTime()).not.toBeNaN();
    }),
    { seed, numRuns: 5000 },
  );
  expect(parseDateTime('2016-12-31T23:59:60Z').toISOString()).toBe('2017-01-01T00:00:00.000Z');
});

it('finds a decimal a multiple exactly where whole-number arithmetic does', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.integer({ min: 1, max: 25 }),
      fc.integer({ min: -20, max: 20 }),
      (n, step, e) => multipleOf(Number(`${step}e${e}`))(Number(`${n}e${e}`)) === (n % step === 0),
    ),
    { seed, numRuns: 5000 },
  );
});
