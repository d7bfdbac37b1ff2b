import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { installCore, orderSource, savedForms, storedOrder, tidings, writeFiles } from './support/project.js';

const scratch = await installCore();
afterAll(() => scratch.remove());

const stored = storedOrder('1.0', { status: { type: 'string', enum: ['open'] } }, ['status']);
const widened = { 'src/order.ts': orderSource('1.1', "@Field.enum(['open', '50%,held']) status!: string;"), ...stored };
const cwd = scratch.folder(widened);

describe('tidings check', () => {
  it('tells people the path, the change, who breaks, a payload that shows it, and what to do', async () => {
    const { status, stdout } = await tidings(cwd, 'check src --against contracts');
    expect(status).toBe(1);
    expect(stdout.split('\n')).toEqual([
      'order.placed 1.1 against 1.0  src/order.ts',
      expect.stringMatching(/^ {2}✖ status: .*50%,held/),
      '    breaks:  old readers',
      expect.stringMatching(/^ {4}payload: \{.*"status":"50%,held".*\} \(new writers can send, old readers reject\)$/),
      expect.stringMatching(/^ {4}fix: {5}\S/),
      '',
      'Checked 1 contract against 1 stored version: 1 finding.',
      '',
    ]);
  });

  it('tells programs the same in JSON', async () => {
    const { status, stdout } = await tidings(cwd, 'check src --format json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      findings: [
        {
          kind: 'incompatible',
          type: 'order.placed',
          version: '1.1',
          against: '1.0',
          file: 'src/order.ts',
          path: 'status',
          breaks: 'old-readers',
          example: { status: '50%,held' },
        },
      ],
    });
  });

  it("tells GitHub in one escaped line for each finding, with the path from the repository's root", async () => {
    const { stdout } = await tidings(cwd, 'check src --format github', { env: { GITHUB_WORKSPACE: dirname(cwd) } });
    expect(stdout).toMatch(
      /^::error file=case-\w+\/src\/order.ts,title=order.placed 1.1 against 1.0::.*50%25,held.*%0Abreaks: old readers%0A.*\nChecked/,
    );
  });

  it('passes the same change in backward mode, and says which versions are not stored yet', async () => {
    expect(await tidings(cwd, 'check src --compatibility backward')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('new order.placed 1.1: store it with "tidings export"'),
    });
  });

  it('reports a removed event, whose name cannot reach the terminal as a command', async () => {
    const folder = scratch.folder({
      'a.ts': orderSource('1.0'),
      'contracts/gone\u001b[2J/1.0.json': { type: 'object' },
    });
    const { status, stdout } = await tidings(folder, 'check a.ts');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^gone\\u001b\[2J 1.0.*the event was removed/s);
    expect(stdout).not.toContain('\u001b');
  });

  it('passes against an empty folder, and not against one that is missing or holds something else', async () => {
    mkdirSync(join(cwd, 'empty'));
    expect((await tidings(cwd, 'check src -a empty')).status).toBe(0);
    for (const [folder, cause] of [
      ['absent', 'does not exist'],
      ['src', 'holds no <type>/<version>.json'],
      ['contracts/order.placed', 'give the folder above it'],
      ['src/order.ts', 'is a file'],
    ]) {
      expect(await tidings(cwd, `check src -a ${folder}`)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(cause),
      });
    }
  });
});

describe('a stored contract', () => {
  const [[path, schema]] = Object.entries(stored);
  const checkWith = (files) => tidings(scratch.folder(files), ['check', join(cwd, 'src')]);
  const yaml =
    'type: object\nrequired: [orderId, status]\n\nproperties:\n  orderId: { type: string, format: uuid }\n  status: { enum: [open] }\n';

  it.each([...savedForms(JSON.stringify(schema, null, 2)), ['YAML inside', yaml]])(
    'is read with %s',
    async (_, content) => {
      expect((await checkWith({ [path]: content })).stdout).toMatch(/✖ status.*: 1 finding/s);
    },
  );

  it.each([
    ['a later format', { ...schema, 'x-tidings': { format: 2 } }, /format 2.*upgrade Tidings/],
    [
      'another version than its name',
      { ...schema, 'x-tidings': { ...schema['x-tidings'], version: '1.4' } },
      /holds order.placed 1.4/,
    ],
    [
      'a type that leads out of the folder',
      { ...schema, 'x-tidings': { ...schema['x-tidings'], type: '../../x' } },
      /lies where order.placed 1.0 belongs/,
    ],
    ['a remote $ref', { $ref: 'https://schemas.invalid/order.json' }, /nothing is fetched/],
    ['a $ref to another file', { $ref: '../../package.json' }, /another document/],
    ['a $ref that is a loop', { $ref: '#/$defs/a', $defs: { a: { $ref: '#/$defs/a' } } }, /only to itself/],
    ['a keyword of the wrong type', { required: 'orderId' }, /not a valid JSON Schema: \/required/],
    ['a broken pattern', { pattern: '(' }, /regular expression/],
    ['a list', [], /not a JSON Schema/],
  ])('stops the gate if it has %s', async (_, content, cause) => {
    const { status, stderr } = await checkWith({ [path]: content });
    expect(status).toBe(2);
    expect(stderr).toMatch(new RegExp(`^error: ${path}: .*${cause.source}`));
  });

  it('is not skipped for a wrong name', async () => {
    expect((await checkWith({ 'contracts/order.placed/v1.json': schema })).stderr).toContain(
      'not named after a version',
    );
  });
});

describe('the config file', () => {
  it('supplies the arguments, with paths from its own folder, and a flag wins over it', async () => {
    writeFiles(cwd, { 'ci/gate.yaml': 'files: ..\\src\ncontracts: ../contracts\ncheck:\n  compatibility: backward\n' });
    expect((await tidings(cwd, 'check --config ci/gate.yaml')).status).toBe(0);
    expect((await tidings(cwd, 'check --config ci/gate.yaml --compatibility full')).status).toBe(1);
  });

  it.each([
    [
      { 'tidings.config.json': { contract: 'x' } },
      /tidings.config.json: there is no option "contract"; did you mean "contracts"/,
    ],
    [{ 'tidings.config.json': { check: { compatibility: 'none' } } }, /"check.compatibility" must be one of/],
    [{ 'tidings.config.yml': 'export: { apiVersion: 1.10 }' }, /"export.apiVersion" must be .* needs quotes/],
    [{ 'tidings.config.json': {}, 'tidings.config.yaml': 'title: A' }, /keep one/],
    [stored, /name the files that declare contracts/],
  ])('is found in the working folder, and its faults are named: %j', async (files, message) => {
    expect(await tidings(scratch.folder(files), 'check')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('on a terminal', () => {
  const COLOUR = '\u001b[31m';

  it('there is colour, unless NO_COLOR is set', async () => {
    expect((await tidings(cwd, 'check src', { isTTY: true })).stdout).toContain(COLOUR);
    expect((await tidings(cwd, 'check src', { isTTY: true, env: { NO_COLOR: '1' } })).stdout).not.toContain('\u001b');
    expect((await tidings(cwd, 'check src', { env: { FORCE_COLOR: '1' } })).stdout).toContain(COLOUR);
  });

  it('progress shows and is cleared, and never goes into a log', async () => {
    const { stderr } = await tidings(cwd, 'check src', { isTTY: true });
    expect(stderr).toContain('Reading stored contracts: 1 of 1');
    expect(stderr.endsWith('\r\u001b[K')).toBe(true);
    expect((await tidings(cwd, 'check src')).stderr).toBe('');
  });
});
