import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { installCore, orderSource, savedForms, tidings } from './support/project.js';

const scratch = await installCore();
afterAll(() => scratch.remove());

async function exported(files, args = 'src') {
  const cwd = scratch.folder(files);
  expect(await tidings(cwd, `export ${args}`)).toMatchObject({ status: 0, stderr: '' });
  const types = readdirSync(join(cwd, 'contracts')).filter((name) => name !== 'asyncapi.json');
  return Object.fromEntries(
    types.map((type) => [type, JSON.parse(readFileSync(join(cwd, 'contracts', type, '1.0.json'), 'utf8'))]),
  );
}

async function refusal(files, args = 'src') {
  const { status, stderr } = await tidings(scratch.folder(files), `export ${args}`);
  expect(status).toBe(2);
  return stderr;
}

const define = (type) => `defineEvent('${type}', '1.0', { fields: { id: Field.string() } })`;
const IMPORT = "import { defineEvent, Event, Field } from '@tidings/core';\n";
const nest = {
  compilerOptions: {
    module: 'commonjs',
    target: 'ES2021',
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    baseUrl: './',
  },
};

describe('decorators', () => {
  it('give the same schema in both modes, in ES modules and CommonJS', async () => {
    const source = orderSource('1.0', '@Field.array(Field.string(), { optional: true }) tags?: string[];');
    const standard = await exported({ 'src/order.ts': source, 'package.json': { type: 'module' } });
    expect(Object.keys(standard['order.placed'].properties)).toEqual(['orderId', 'tags']);
    expect(await exported({ 'src/order.ts': source, 'tsconfig.json': nest })).toEqual(standard);
    expect(await exported({ 'src/order.cts': source })).toEqual(standard);
  });

  it('infer a bare @Field() in a NestJS project, whose tsconfig has comments and extends another', async () => {
    const { 'order.placed': schema } = await exported({
      'tsconfig.base.json': nest,
      'tsconfig.json': '\uFEFF{ // settings\n "extends": "./tsconfig.base.json", }',
      'src/status.ts': 'export enum Status { Open = "open" }\nexport interface Clock { now(): Date }',
      'src/order.ts': `import { Clock, Status } from 'src/status';
        ${orderSource('1.0', '@Field() total: number; @Field({ optional: true }) at?: Date; @Field.enum(Status) status: Status;')}
        const Inject = () => (target: object, key: unknown, index: number) => {};
        export class Service { constructor(@Inject() private readonly clock: Clock) {} }`,
    });
    expect(schema.properties).toMatchObject({
      total: { type: 'number' },
      at: { format: 'date-time' },
      status: { enum: ['open'] },
    });
  });

  it("of the user's own get the standard context where the project is standard", async () => {
    const source = `${IMPORT}const named = (value: Function, context: ClassDecoratorContext) => { ${define('x').replace("'x'", 'String(context.name)')}; };
      @named class Found { accessor size = 1; }`;
    expect(Object.keys(await exported({ 'src/a.ts': source }))).toEqual(['Found']);
  });

  it('follow the project that holds the file, where tsconfig.json only lists projects, or --tsconfig', async () => {
    const files = {
      'src/order.ts': `import '~/setup'; import 'lib/setup';\n${orderSource('1.0', '@Field() total!: number;')}`,
      'lib/setup.ts': 'export {};',
      'tsconfig.app.json': {
        compilerOptions: { ...nest.compilerOptions, paths: { '~/*': ['lib/*'] } },
        include: ['src'],
      },
    };
    await exported({ ...files, 'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] } });
    await exported(files, 'src --tsconfig tsconfig.app.json');
    expect(await refusal({ 'src/order.ts': orderSource('1.0', '@Field() total!: number;') })).toMatch(
      /src\/order.ts failed as it was loaded: @Field\(\) cannot tell the type of "total"/,
    );
  });
});

describe('modules', () => {
  it('that fail among several come with the argument that leaves them out', async () => {
    const files = { 'src/a.ts': `${IMPORT}${define('a')};`, 'src/main.ts': "throw new Error('PORT is not set');" };
    expect(await refusal(files)).toMatch(/PORT is not set .*leave it out with '!src\/main.ts'/);
    expect(Object.keys(await exported(files, 'src !src/main.ts'))).toEqual(['a']);
  });

  it('load as plain JavaScript of either kind, with or without decorators, and from tidings/core', async () => {
    const found = await exported({
      'package.json': { type: 'module' },
      'src/a.js': `${IMPORT}await null; export default ${define('a')};`,
      'src/b.cjs': `const { defineEvent, Field } = require('@tidings/core'); module.exports = ${define('b')};`,
      'src/c.js': `${IMPORT}export @Event('c', '1.0') class C { @Field.string() id; }`,
      'src/d.mts': `${IMPORT.replace('@tidings/', 'tidings/')}const url: string = await import.meta.url; ${define('d')};`,
      'src/e.cts': `import core = require('@tidings/core'); const { defineEvent, Field } = core; export = ${define('e')};`,
    });
    expect(Object.keys(found)).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  it('follow tsconfig paths, .js endings, folders and JSON imports', async () => {
    const { 'order.placed': schema } = await exported({
      'tsconfig.json': { compilerOptions: { paths: { '@shared/*': ['./lib/*'] } } },
      'lib/limits.json': { max: 7 },
      'lib/money/index.ts': "export * from './money.js';",
      'lib/money/money.ts': `${IMPORT}import limits from '../limits.json' with { type: 'json' };
        export class Money { @Field.number({ maximum: limits.max }) amount!: number; }`,
      'src/order.ts': `import { Money } from '@shared/money';\n${orderSource('1.0', '@Field.object(() => Money) total!: Money;')}`,
    });
    expect(schema.properties.total.properties.amount.maximum).toBe(7);
  });

  it('count a contract once, though Node failed halfway through its file', async () => {
    const found = await exported({
      'src/a.js': `const { defineEvent, Field } = require('@tidings/core'); ${define('a')}; require('./typed');`,
      'src/typed.ts': 'export const size: number = 1;',
    });
    expect(Object.keys(found)).toEqual(['a']);
  });

  it.each(savedForms(orderSource('1.0', '', "{ description: 'Größe' }")))('are read with %s', async (_, bytes) => {
    expect((await exported({ 'src/order.ts': bytes }))['order.placed'].description).toBe('Größe');
  });
});

describe('the contracts of some files', () => {
  const files = {
    'lib/factory.ts': `${IMPORT}export const event = (type: string) => defineEvent(type, '1.0');`,
    'lib/foreign.ts': `${IMPORT}export const Foreign = ${define('foreign')};`,
    'lib/own.ts': `${IMPORT}export const Own = ${define('own')};`,
    'lib/listed.ts': `${IMPORT}export const Listed = ${define('listed')};`,
    'src/index.ts': `import { event } from '../lib/factory'; import { Foreign } from '../lib/foreign'; import { Listed } from '../lib/listed';
      export * from '../lib/own'; export const all = [Listed]; event('hidden'); String(Foreign.type);`,
    'src/main.ts': 'throw new Error("the application started");',
    'src/index.spec.ts': 'describe("a test", () => {});',
    'src/types.d.ts': 'declare const x: number;',
    'src/node_modules/dependency/index.js': 'throw new Error("a dependency ran");',
  };

  it.each(['src !src/main.ts', 'src/**/*.ts !**/main.ts', '.\\src\\index.ts', "'src\\i*.ts'"])(
    'are those that they declare or export, and not those that they import: %s',
    async (args) => {
      expect(Object.keys(await exported(files, args))).toEqual(['hidden', 'listed', 'own']);
    },
  );
});

describe('loading fails with the cause', () => {
  it.each([
    [
      'two contracts with one type and version',
      { 'src/a.ts': orderSource('1.0'), 'src/b.ts': orderSource('1.0.0') },
      /order.placed 1.0 is declared twice, in src\/a.ts and in src\/b.ts/,
    ],
    ['a syntax error', { 'src/a.ts': 'const a = 1;\n\nclass {{' }, /src\/a.ts cannot be compiled: .+ \(line 3\)/],
    [
      'a missing import',
      { 'src/a.ts': "import './b';", 'src/b.ts': "import 'absent';" },
      /Cannot find module 'absent', imported by src\/b.ts/,
    ],
    ['no contract', { 'src/a.ts': 'export {};' }, /no contract is declared or exported in src/],
    ['no file', {}, /no file matches src/],
    ['a legacy code page', { 'src/a.ts': Buffer.from('\n// Größe', 'latin1') }, /src\/a.ts: line 2 is not UTF-8/],
    [
      'a UTF-16 tsconfig',
      { 'src/a.ts': '', 'tsconfig.json': Buffer.from('\uFEFF{}', 'utf16le') },
      /tsconfig.json: it is UTF-16/,
    ],
  ])('for %s', async (_, files, message) => {
    expect(await refusal(files)).toMatch(message);
  });
});
