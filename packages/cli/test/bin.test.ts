import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import { afterAll, describe, expect, it } from 'vitest';
import {
  installCore,
  orderSource,
  REQUIRE_BANNER,
  repository,
  storedOrder,
  tidings,
  writeFiles,
} from './support/project.js';

const scratch = await installCore();
afterAll(() => scratch.remove());

const home = writeFiles(join(scratch.root, 'node_modules/@tidings/cli'), {
  'package.json': { version: '9.8.7' },
  'dist/package.json': { type: 'module' },
});
const bin = join(home, 'dist/bin.js');
symlinkSync(join(repository, 'packages/cli/node_modules'), join(home, 'node_modules'), 'junction');
await build({
  entryPoints: [join(repository, 'packages/cli/src/bin.ts')],
  outdir: join(home, 'dist'),
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  external: ['jiti', '@swc/wasm'],
  banner: { js: REQUIRE_BANNER },
});

async function runBin(cwd, args) {
  const child = spawn(process.execPath, [bin, ...args.split(' ')], { cwd, env: { NO_COLOR: '1' } });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

describe('the installed command', () => {
  it('knows its version', async () => {
    expect(await runBin(scratch.root, '--version')).toEqual({ status: 0, stdout: '9.8.7\n', stderr: '' });
  });

  it('keeps what a source file logs out of the report, and ends though the file left a timer', async () => {
    const noisy = `${orderSource('1.0', '@Field.string() added!: string;')}console.log('connecting'); setInterval(() => {}, 1000);`;
    const { status, stdout, stderr } = await runBin(
      scratch.folder({ 'a.ts': noisy, ...storedOrder('1.0') }),
      'check a.ts --format json',
    );
    expect({ status, stderr, ok: JSON.parse(stdout).ok }).toEqual({ status: 1, stderr: 'connecting\n', ok: false });
  });

  it('does not pass the gate because a source file ended the process', async () => {
    const cwd = scratch.folder({ 'a.mjs': 'process.exit(0);', ...storedOrder('1.0') });
    expect(await runBin(cwd, 'check a.mjs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a source file ended the process'),
    });
  });

  it('reports a fault while its input is still open, and ends quietly when its reader leaves', async () => {
    const child = spawn(process.execPath, [bin, 'validate', '-'], { cwd: scratch.folder(storedOrder('1.0')) });
    child.stdin.write('{"id":"1"}\n');
    expect(String(await once(child.stdout, 'data'))).toContain('stdin, line 1');
    child.stdout.destroy();
    child.stdin.on('error', () => {}).end('{}\n'.repeat(5000));
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [2, null]]);
  });
});

describe('arguments', () => {
  const manual = readFileSync(join(repository, 'docs/cli.md'), 'utf8');

  it.each(['export', 'check', 'catalog', 'generate', 'validate'])(
    '%s has help with an example, and each option is in the manual',
    async (name) => {
      const { status, stdout } = await tidings(scratch.root, `${name} --help`);
      expect(status).toBe(0);
      expect(stdout).toMatch(new RegExp(`Examples:\\n {2}\\$ tidings ${name} `));
      for (const [option] of stdout.matchAll(/--[a-z-]+/g)) expect(manual).toContain(option);
      expect((await tidings(scratch.root, '--help')).stdout).toContain(`  ${name} `);
    },
  );

  it.each([
    ['', /Usage: tidings/],
    ['chek', /Did you mean check/],
    ['check --agains x', /Did you mean --against/],
    ['check --format xml', /Allowed choices are text, json, github/],
    ['validate', /missing required argument/],
    ['outbox nothing', /unknown command/],
  ])('the wrong call "%s" has status 2', async (args, message) => {
    expect(await tidings(scratch.root, args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
