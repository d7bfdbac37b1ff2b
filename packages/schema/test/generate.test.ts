import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as core from '@tidings/core';
import { contractOf, isContract } from '@tidings/core/internal';
import { compareSchemas, toAsyncApi, toJsonSchema, toYaml } from '@tidings/schema';
import { generateClasses, readSchemaInputs } from '@tidings/schema/internal';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import {
  CatalogChanged,
  EveryKind,
  freshAjv,
  OrderPlaced,
  order,
  PointMoved,
  UserJoined,
} from './support/contracts.js';
import { Scratch, writeFiles } from './support/scratch.js';

const scratch = new Scratch();
afterAll(() => scratch.remove());

function generate(files, { inputs = ['.'], given = {} } = {}) {
  const folder = scratch.folder(files);
  const out = join(folder, 'events.ts');
  const read = readSchemaInputs(
    inputs.map((input) => join(folder, input)),
    given,
  );
  const { notes } = generateClasses(read.contracts, out);
  const code = readFileSync(out, 'utf8');
  const module = { exports: {} };
  const compiled = transformSync(code, { loader: 'ts', format: 'cjs', target: 'es2022' }).code;
  new Function('module', 'require', compiled)(module, () => core);
  const events = Object.fromEntries(Object.entries(module.exports).filter(([, value]) => isContract(value)));
  return { code, events, notes: [...read.notes, ...notes] };
}

const fromSchema = (schema) => {
  const { events, ...rest } = generate({ 'a.b/1.0.json': schema });
  return { ...rest, contract: events.AB, schema: toJsonSchema(events.AB) };
};
const object = (properties, rest) => ({ type: 'object', properties, ...rest });
const ours = [CatalogChanged, EveryKind, OrderPlaced, PointMoved, UserJoined];
const ATTACK =
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must not be evaluated
  '*/ globalThis.broken = 1; /* \' " ` ${globalThis.broken = 1} \\ \n\u2028\u202e // @ts-nocheck </script>';
const hostile = object(
  {
    [ATTACK]: { type: 'string', description: ATTACK, title: ATTACK, default: ATTACK, pattern: "^'\\\\`\\$\\{x\\}" },
    class: object({ '1 a': { enum: [ATTACK, -1] } }, { title: ATTACK }),
    toString: { examples: [JSON.parse('{"__proto__":{"a":1}}')] },
  },
  { description: ATTACK },
);
const foreign = {
  'pets.adopted/1.0.json': {
    allOf: [
      { $ref: '#/definitions/Base' },
      object({ pet: { oneOf: [{ $ref: '#/definitions/Cat' }, { $ref: '#/definitions/Dog' }] } }),
    ],
    definitions: {
      Base: object({
        age: { type: ['integer', 'string', 'null'], minimum: 0, maxLength: 3 },
        old: { type: 'boolean', nullable: true },
      }),
      Cat: object(
        { kind: { const: 'cat' }, owner: { $ref: '#/definitions/Owner' } },
        { required: ['kind'], title: 'Cat' },
      ),
      Dog: object({ kind: { const: 'dog' } }, { required: ['kind'], additionalProperties: false, externalDocs: {} }),
      Owner: object({ cat: { $ref: '#/definitions/Cat' }, story: { $ref: '#' } }),
    },
  },
  'date/1.0.json': { type: 'object' },
  'index/0.1.json': { type: 'array', items: { $ref: '#' } },
  'index/1.0.json': object({
    a: { not: { const: 1 } },
    constructor: { type: 'string' },
    t: { prefixItems: [{ type: 'string' }], type: 'array' },
  }),
  'hostile/1.0.json': hostile,
  'hostile/2.0.json': { ...hostile, minProperties: 1 },
};

describe('generated classes', () => {
  it.each(['3.0.0', '2.6.0'])(
    'from our AsyncAPI %s export the schemas that they came from, with version and key',
    (asyncapi) => {
      const servers = [
        { transport: 'webhook', url: 'https://example.com/a' },
        { transport: 'webhook', url: 'https://example.com/b', mode: 'binary' },
      ];
      const { events } = generate({
        'api.yaml': toYaml(toAsyncApi(ours, { title: 'A', version: '1', asyncapi, servers })),
      });
      expect(Object.keys(events).sort()).toEqual([
        'CatalogChangedV2',
        'EveryKind',
        'OrderPlaced',
        'PointMoved',
        'UserJoined',
      ]);
      for (const original of ours) {
        const { type, version, key } = contractOf(original);
        const copy = Object.values(events).find((each) => contractOf(each).type === type);
        expect(contractOf(copy)).toMatchObject({ version, key });
        expect(compareSchemas(toJsonSchema(original), toJsonSchema(copy))).toEqual({
          backward: true,
          forward: true,
          changes: [],
        });
      }
    },
  );

  it('export the very same schema where it came from fields', () => {
    for (const original of [OrderPlaced, EveryKind, CatalogChanged]) {
      const { schema, notes } = fromSchema(toJsonSchema(original));
      expect({ schema, notes }).toEqual({ schema: toJsonSchema(original), notes: [] });
    }
  });

  it('give a handler Dates and bigints', async () => {
    const { contract, code } = fromSchema(
      object({ ...toJsonSchema(OrderPlaced).properties, ...toJsonSchema(EveryKind).properties }),
    );
    expect(code).toContain('@Field.bytes({ optional: true })\n  bytes?: Uint8Array;');
    let received: unknown;
    const subscriber = new core.EventSubscriber().on(contract, (event) => {
      received = event;
    });
    await subscriber.dispatch({
      specversion: '1.0',
      id: '1',
      source: '/',
      type: 'a.b',
      data: { ...order, big: '9007199254740993' },
    });
    expect(received).toMatchObject({ placedAt: new Date(order.placedAt), big: 9007199254740993n });
  });

  it('accept just what a generated schema accepts', () => {
    const some = (...values) => fc.constantFrom(...values);
    const { schema } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 3, depthSize: 'medium' },
        fc.record(
          {
            type: some('string', ['string', 'null'], ['string', 'integer']),
            minLength: some(1, 2),
            maxLength: some(1, 3),
            format: some('date', 'email'),
          },
          { requiredKeys: ['type'] },
        ),
        fc.record(
          { type: some('number', 'integer', ['number', 'null']), minimum: some(0, 2), multipleOf: some(0.5, 2) },
          { requiredKeys: ['type'] },
        ),
        fc.record(
          {
            enum: fc.subarray(['a', 1, 1.5, null], { minLength: 1 }),
            type: some('string', 'integer', ['number', 'null']),
          },
          { requiredKeys: ['enum'] },
        ),
        some(true, { type: 'boolean' }, { type: 'null' }, { const: 'a' }, { $ref: '#' }, { type: 'object' }),
        fc.record(
          { type: some('array', ['array', 'null']), items: tie('schema'), minItems: some(1) },
          { requiredKeys: ['type'] },
        ),
        fc.record({ type: some('object'), additionalProperties: tie('schema') }),
        fc.record({
          type: some('object', ['object', 'null']),
          properties: fc.record({ a: tie('schema') }),
          required: some([], ['a']),
        }),
        fc
          .tuple(some('anyOf', 'anyOf', 'oneOf', 'allOf'), fc.array(tie('schema'), { minLength: 1, maxLength: 2 }))
          .map(([name, list]) => ({ [name]: list })),
      ),
    }));
    const leaves = ['', 'a', 'abcd', '2025-01-01', 'a@example.com', -1, 1, 1.5, 2, true, null, [], {}];
    const wrapped = (values) => values.flatMap((value) => [[value], { a: value }]);
    const payloads = [{}, ...[...leaves, ...wrapped(leaves), ...wrapped(wrapped(leaves))].map((a) => ({ a }))];
    const ajv = freshAjv('2020-12', { strict: false, validateSchema: false });
    const accepted = (each) => {
      const accepts = ajv.compile(each);
      return payloads.filter((data) => accepts(data));
    };
    let withFields = 0;
    fc.assert(
      fc.property(schema, some([], ['a']), (a, required) => {
        const original = object({ a }, { required });
        const generated = fromSchema(original);
        if (generated.notes.length === 0) withFields++;
        expect(accepted(generated.schema)).toEqual(accepted(original));
      }),
      { seed: 4, numRuns: Number(process.env.RUNS ?? 150) },
    );
    expect(withFields).toBeGreaterThan(75);
  });

  it('have fields for allOf, a oneOf with a tag, and definitions that refer to each other', () => {
    const { code, notes } = fromSchema(foreign['pets.adopted/1.0.json']);
    expect(notes).toEqual([]);
    expect(code).toContain('pet?: ABCat | ABPet;');
    expect(code).toContain('age?: number | string | null;');
  });

  it('carry the schema itself where fields cannot say the same, and say why', () => {
    const original = object({ a: { oneOf: [{ type: 'number' }, { type: 'integer' }] } });
    expect(fromSchema(original)).toMatchObject({
      schema: original,
      notes: [expect.stringContaining('a oneOf whose branches may overlap')],
    });
  });

  it('stay small where each definition uses the one before twice', () => {
    const ref = (n) => ({ $ref: `#/$defs/d${n}` });
    const $defs = Object.fromEntries(
      Array.from({ length: 60 }, (_, n) => [`d${n}`, n ? { anyOf: [ref(n - 1), ref(n - 1)] } : { type: 'string' }]),
    );
    expect(fromSchema(object({ a: ref(59) }, { $defs })).code.length).toBeLessThan(20_000);
  });

  it.each([hostile, { ...hostile, minProperties: 1 }])('keep names and descriptions as text', (original) => {
    const { schema, code } = fromSchema(original);
    expect(globalThis.broken).toBeUndefined();
    expect(JSON.parse(JSON.stringify(schema))).toMatchObject(original);
    expect(JSON.stringify(schema)).toContain('{"__proto__":{"a":1}}');
    expect(code).not.toMatch(/[\u2028\u202e]|^\s*\*.*@ts-/m);
  });

  it.each([
    ['standard decorators', {}],
    ['experimentalDecorators', { experimentalDecorators: true, emitDecoratorMetadata: true }],
  ])('compile under strict with %s', async (_, mode) => {
    const root = fileURLToPath(new URL('../../..', import.meta.url));
    const folder = scratch.folder({ 'package.json': { type: 'module' } });
    writeFiles(join(folder, 'in'), { ...foreign, 'api.json': toAsyncApi(ours, { title: 'A', version: '1' }) });
    generateClasses(readSchemaInputs([join(folder, 'in')], {}).contracts, join(folder, 'out'));
    expect(readdirSync(join(folder, 'out'))).toEqual(
      expect.arrayContaining(['index.ts', 'index-event.ts', 'order-placed.ts']),
    );
    writeFiles(folder, {
      'use.ts': `import { OrderPlaced, PointMoved } from './out/index.js';
        export const time: number = new OrderPlaced().placedAt.getTime() + new PointMoved().to[1];
        // @ts-expect-error
        export const sku: number | undefined = new OrderPlaced().lines[0]?.sku;`,
      'tsconfig.json': {
        extends: join(root, 'tsconfig.base.json'),
        compilerOptions: { noEmit: true, typeRoots: [join(root, 'node_modules/@types')], ...mode },
        files: ['use.ts'],
      },
    });
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const outcome = await new Promise((resolve) =>
      execFile(process.execPath, [tsc, '-p', folder], (error, stdout) => resolve({ stdout, failed: !!error })),
    );
    expect(outcome).toEqual({ stdout: '', failed: false });
  });
});

describe('the inputs', () => {
  const id = object({ id: { type: 'string' } });
  const labels = ({ events }) =>
    Object.values(events)
      .map((each) => contractOf(each).label)
      .sort();

  it('give the newest version of each major', () => {
    expect(labels(generate({ 'a/1.9.json': id, 'a/1.10.json': id, 'a/2.0.yaml': toYaml(id) }))).toEqual([
      'a 1.10',
      'a 2.0',
    ]);
  });

  it("that do not name their event take the file's name, with a note, or what the user gives", () => {
    const files = { 'order.placed.v2.schema.json': id };
    expect(generate(files).notes).toEqual([expect.stringContaining('taken to be order.placed.v2 2.0')]);
    expect(labels(generate(files, { given: { type: 'x.y', version: '3.1' } }))).toEqual(['x.y 3.1']);
  });

  it("may be anyone's AsyncAPI, with plain payloads, envelopes, and files beside it", () => {
    const envelope = {
      allOf: [object({ specversion: {}, type: {} }), object({ type: { enum: ['user.left'] }, data: id })],
    };
    const result = generate(
      {
        'api.json': {
          asyncapi: '2.4.0',
          channels: {
            'user/joined': {
              subscribe: { message: { summary: 'Hello.', payload: { $ref: './parts/user.yaml#/User' } } },
            },
            other: {
              publish: {
                message: {
                  oneOf: [
                    { payload: envelope },
                    { name: 'binary', schemaFormat: 'application/vnd.apache.avro', payload: {} },
                  ],
                },
              },
            },
          },
        },
        'parts/user.yaml': toYaml({ User: id }),
      },
      { inputs: ['api.json'] },
    );
    expect(labels(result)).toEqual(['user.joined 1.0', 'user.left 1.0']);
    expect(toJsonSchema(result.events.UserJoined)).toMatchObject({ ...id, description: 'Hello.' });
    expect(toJsonSchema(result.events.UserLeft)).toMatchObject(id);
    expect(result.notes).toEqual([expect.stringContaining('has no JSON Schema')]);
  });

  it.each([
    ['a remote $ref', { 'in/a.json': { $ref: 'https://schemas.invalid/a.json' } }, /nothing is fetched/],
    [
      'a $ref out of their folder',
      { 'in/a.json': { $ref: '../private.json' }, 'private.json': id },
      /outside the folders of the inputs/,
    ],
    [
      'a type that is a path',
      { 'in/a.json': { ...id, 'x-tidings': { format: 1, type: '../../x', version: '1' } } },
      /cannot be an event's type/,
    ],
    [
      'two schemas for one version',
      { 'in/x/a/1.json': id, 'in/y/a/1.0.json': { type: 'object' } },
      /two different schemas, in .*x.a.1.json and in .*y.a.1.0.json/,
    ],
    [
      'an output that a person wrote',
      { 'in/a.json': id, 'events.ts': 'export const mine = 1;' },
      /exists and was not generated/,
    ],
  ])('are refused for %s', (_, files, message) => {
    expect(() => generate(files, { inputs: ['in'] })).toThrow(message);
  });
});
