import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { installCore, orderSource, repository, storedOrder, tidings } from './support/project.js';

const scratch = await installCore();
afterAll(() => scratch.remove());
const text = (cwd, path) => readFileSync(join(cwd, path), 'utf8');
const json = (cwd, path) => JSON.parse(text(cwd, path));
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(json|yaml)$/.test(name))
    .sort();
const NOTE = '@Field.string({ optional: true }) note?: string;';

describe('tidings export', () => {
  it('writes <type>/<version>.json and the AsyncAPI document, and keeps earlier versions', async () => {
    const cwd = scratch.folder({
      'a.ts': orderSource('1.1', NOTE),
      'package.json': { name: 'orders' },
      ...storedOrder('1.0'),
    });
    const earlier = text(cwd, 'contracts/order.placed/1.0.json');
    expect(await tidings(cwd, 'export a.ts --out contracts')).toEqual({
      status: 0,
      stdout:
        'created contracts/order.placed/1.1.json\ncreated contracts/asyncapi.json\nExported 1 contract to contracts.\n',
      stderr: '',
    });
    expect(json(cwd, 'contracts/order.placed/1.1.json')).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...storedOrder('1.1', { note: { type: 'string' } })['contracts/order.placed/1.1.json'],
    });
    expect(json(cwd, 'contracts/asyncapi.json')).toMatchObject({ asyncapi: '3.0.0', info: { title: 'orders' } });
    expect(text(cwd, 'contracts/order.placed/1.0.json')).toBe(earlier);
    expect((await tidings(cwd, 'export a.ts')).stdout).toBe('Exported 1 contract to contracts; no file changed.\n');
  });

  it('writes YAML, draft-07 and AsyncAPI 2.6, which check reads back as unchanged', async () => {
    const cwd = scratch.folder({
      'a.ts': orderSource('1.0', '@Field.object(() => OrderPlaced, { optional: true }) parent?: OrderPlaced;'),
    });
    await tidings(
      cwd,
      'export a.ts -o out --format yaml --draft draft-07 --asyncapi 2.6.0 --title Shop --api-version 3.0',
    );
    expect(filesIn(join(cwd, 'out'))).toEqual(['asyncapi.yaml', 'order.placed/1.0.json', 'order.placed/1.0.yaml']);
    expect(text(cwd, 'out/asyncapi.yaml')).toMatch(
      /^asyncapi: "?2.6.0"?\ninfo:\n {2}title: Shop\n {2}version: "3.0"\n/,
    );
    expect(text(cwd, 'out/order.placed/1.0.yaml')).toMatch(/draft-07[\s\S]*definitions:/);
    expect(await tidings(cwd, 'check a.ts --against out')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 stored version'),
    });
  });

  it('refuses to overwrite a stored version with a different contract, and writes nothing, unless forced', async () => {
    const cwd = scratch.folder({ 'a.ts': orderSource('1.0', NOTE), 'b.ts': orderSource('2.0'), ...storedOrder('1.0') });
    const refused = await tidings(cwd, 'export a.ts b.ts');
    expect(refused).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/note.*version 1\.1/s),
      stderr: expect.stringContaining('--force'),
    });
    expect(filesIn(join(cwd, 'contracts'))).toEqual(['order.placed/1.0.json']);
    expect(text(cwd, 'contracts/order.placed/1.0.json')).not.toContain('note');
    expect((await tidings(cwd, 'export a.ts b.ts --force')).status).toBe(0);
    expect(text(cwd, 'contracts/order.placed/1.0.json')).toContain('note');
  });

  it('updates the wording and the deprecation of a stored version', async () => {
    const cwd = scratch.folder({
      'a.ts': orderSource('1.0', '', "{ description: 'Use 2.0.', deprecated: true }"),
      ...storedOrder('1.0'),
    });
    expect((await tidings(cwd, 'export a.ts')).stdout).toContain('updated contracts/order.placed/1.0.json');
    expect(json(cwd, 'contracts/order.placed/1.0.json')).toMatchObject({ description: 'Use 2.0.', deprecated: true });
  });

  it('stores a type that no folder can be named after under its percent-encoding, and finds it again', async () => {
    const cwd = scratch.folder({ 'a.ts': orderSource('1.0').replace('order.placed', 'C:größe%2e.') });
    await tidings(cwd, 'export a.ts');
    expect(filesIn(join(cwd, 'contracts'))).toContain('C%3Agröße%252e%2E/1.0.json');
    expect((await tidings(cwd, 'check a.ts --format json')).stdout).toMatch(/"ok": true.*"unstored": \[\]/s);
  });

  it('refuses two types that differ only in case', async () => {
    const cwd = scratch.folder({
      'a.ts': orderSource('1.0').replace('order.placed', 'Order.Placed'),
      ...storedOrder('1.0'),
    });
    expect(await tidings(cwd, 'export a.ts')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('differ only in case'),
    });
  });

  it('says so where the folder cannot be written', async () => {
    const cwd = scratch.folder({ 'a.ts': orderSource('1.0'), taken: 'a file' });
    expect(await tidings(cwd, 'export a.ts -o taken/in')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a file is in the place of a folder'),
    });
  });
});

describe('contract files of format 1', () => {
  const fixtures = join(repository, 'packages/cli/test/fixtures/format-1');

  it('are still read by every command', async () => {
    const cwd = scratch.folder({
      'a.ts': orderSource('1.1', `@Field.number({ minimum: 0 }) amount!: number; ${NOTE}`),
    });
    cpSync(fixtures, join(cwd, 'contracts'), { recursive: true });
    expect(await tidings(cwd, 'check a.ts')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('2 stored versions: no findings'),
    });
    const event = {
      specversion: '1.0',
      id: '1',
      source: '/',
      type: 'order.placed',
      dataversion: '1.0',
      data: { amount: -1 },
    };
    expect((await tidings(cwd, 'validate -', { stdin: JSON.stringify(event) })).stdout).toContain(
      '(order.placed 1.0): data.amount must be at least 0',
    );
    expect((await tidings(cwd, 'generate contracts -o events.ts')).status).toBe(0);
    expect(text(cwd, 'events.ts')).toMatch(/@Event\('order.placed', '1.1'.*@Field.uuid\(\{ key: true \}\)/s);
    expect((await tidings(cwd, 'catalog --title Shop')).stdout).toContain('catalog.html shows 1 event in 2 versions');
    expect(text(cwd, 'catalog.html')).toMatch(/<title>[^<]*Shop.*orderId/s);
    await tidings(cwd, 'catalog contracts --out site/');
    expect(existsSync(join(cwd, 'site/index.html'))).toBe(true);
  });
});

it("the manual's config file serves every command without arguments", async () => {
  const root = scratch.folder({
    'orders/tidings.config.yaml': text(repository, 'packages/cli/test/fixtures/tidings.config.yaml'),
    'orders/tsconfig.json': {},
    'orders/src/order.event.ts': orderSource('1.0'),
    'billing/contracts/invoice.sent/1.0.json': { type: 'object' },
  });
  const cwd = join(root, 'orders');
  for (const command of ['export', 'check', 'catalog', 'generate', 'generate']) {
    expect(await tidings(cwd, command)).toMatchObject({ status: 0, stderr: '' });
  }
  expect(json(cwd, 'contracts/asyncapi.json')).toMatchObject({
    info: { title: 'Orders', version: '1.4.0' },
    servers: { rabbitmq: { host: 'mq.example.com' } },
  });
  expect(text(cwd, 'public/events.html')).toContain('order.placed');
  expect(text(cwd, 'src/billing-events/index.ts')).toContain("export * from './invoice-sent';");
});
