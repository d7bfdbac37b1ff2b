import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync as swc } from '@swc/core';
import * as core from '@tidings/core';
import { contractOf, jsonSchemaOf } from '@tidings/core/internal';
import { transformSync as esbuild } from 'esbuild';
import { afterAll, describe, expect, it } from 'vitest';
import { faults, received, wrap } from './support/wrap.js';

const root = join(import.meta.dirname, '../../..');
mkdirSync(join(root, '.tmp'), { recursive: true });
const scratch = mkdtempSync(join(root, '.tmp/compilers-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const SOURCE = `
  declare const Event: any, Field: any, exported: any;
  class Part {
    @Field.array(Field.object(() => Part), { optional: true }) parts?: Part[];
  }
  class Base {
    @Field.uuid({ key: true }) id!: string;
    @Field.string({ optional: true }) notes?: string;
  }
  @Event('thing.made', '1.2')
  class Made extends Base {
    @Field.string() notes: string = '';
    @Field.object(() => Part) part!: Part;
    @Field.enumOf(['a'], { optional: true }) kind?: 'a';
  }
  exported.Made = Made;
  exported.bare = () => {
    @Event('bare', '1')
    class Bare {
      @Field({ minLength: 1 }) text!: string;
      @Field() count!: number;
      @Field() flag!: boolean;
      @Field() at!: Date;
    }
    return Bare;
  };
  exported.union = () => {
    class Either {
      @Field() either!: string | number;
    }
  };`;

async function tsc(flags) {
  const folder = mkdtempSync(join(scratch, 'tsc-'));
  writeFileSync(join(folder, 'made.ts'), SOURCE);
  const options = ['--ignoreConfig', '--noCheck', '--target', 'es2022', '--module', 'preserve', ...flags];
  await promisify(execFile)(join(root, 'node_modules/.bin/tsc'), [...options, 'made.ts'], { cwd: folder });
  return readFileSync(join(folder, 'made.js'), 'utf8');
}
const withEsbuild = (experimentalDecorators, minify) =>
  esbuild(SOURCE, {
    loader: 'ts',
    target: 'es2022',
    minify,
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
  }).code;
const withSwc = (transform) =>
  swc(SOURCE, { jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform } }).code;

describe.each([
  ['tsc, standard', () => tsc([]), false],
  ['tsc, experimentalDecorators', () => tsc(['--experimentalDecorators', '--emitDecoratorMetadata']), true],
  ['esbuild, standard', () => withEsbuild(false, false), false],
  ['esbuild, standard, minified', () => withEsbuild(false, true), false],
  ['esbuild, experimentalDecorators', () => withEsbuild(true, false), false],
  ['SWC, standard', () => withSwc({ decoratorVersion: '2022-03' }), false],
  ['SWC, legacy', () => withSwc({ legacyDecorator: true, decoratorMetadata: true }), true],
])('a class compiled by %s', (_, compile, emitsTypes) => {
  const load = async () => {
    const exported = {};
    new Function('Event', 'Field', 'exported', await compile())(core.Event, core.Field, exported);
    return exported;
  };

  it('has the same schema and behaviour', async () => {
    const { Made } = await load();
    const part = { $ref: '#/$defs/part' };
    expect(jsonSchemaOf(contractOf(Made))).toEqual({
      type: 'object',
      properties: {
        id: { type: 'string', format: 'uuid' },
        notes: { type: 'string' },
        part,
        kind: { type: 'string', enum: ['a'] },
      },
      required: ['id', 'notes', 'part'],
      $defs: { part: { type: 'object', properties: { parts: { type: 'array', items: part } } } },
    });
    const made = Object.assign(new Made(), { id: crypto.randomUUID(), part: { parts: [{}] } });
    expect(await received(Made, wrap(Made, made))).toEqual(made);
    expect(faults(Made, { ...made, part: { parts: [1] } })).toEqual(['part.parts[0] must be an object']);
  });

  it(emitsTypes ? 'infers a bare @Field()' : 'says what to write in place of a bare @Field()', async () => {
    const { bare, union } = await load();
    expect(union).toThrow(/cannot tell the type of "either".*@Field\.string\(\)/);
    if (!emitsTypes) return expect(bare).toThrow(/cannot tell the type of "text"/);
    expect(jsonSchemaOf(contractOf(bare())).properties).toEqual({
      text: { type: 'string', minLength: 1 },
      count: { type: 'number' },
      flag: { type: 'boolean' },
      at: { type: 'string', format: 'date-time' },
    });
  });
});
