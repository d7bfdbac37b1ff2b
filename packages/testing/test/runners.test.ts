import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { matchers } from '@tidings/testing';
import { build } from 'esbuild';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cases } from './runners/conformance-spec.js';
import { matcherSpec } from './runners/matcher-spec.js';

expect.extend(matchers);

const node = (...args) => promisify(execFile)(process.execPath, args);

async function bundle(file) {
  const folder = await mkdtemp(join(tmpdir(), 'tidings-runner-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const entry = fileURLToPath(new URL(file, import.meta.url));
  const outfile = join(folder, 'bundle.test.js');
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['@jest/globals'],
  });
  return { folder, outfile };
}

describe('the matchers under vitest', () => matcherSpec({ it, expect, timers: vi }));

it('the matchers and the conformance suite run under Jest', async () => {
  const { folder } = await bundle('runners/jest.ts');
  const config = JSON.stringify({
    rootDir: folder,
    transform: {},
    cacheDirectory: join(folder, 'cache'),
    watchman: false,
  });
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const report = JSON.parse((await node(jest, '--config', config, '--runInBand', '--json')).stdout);
  let matcherTests = 0;
  matcherSpec({ it: () => matcherTests++, expect, timers: vi });
  expect(report).toMatchObject({ success: true, numPendingTests: 1, numTotalTests: cases.length + matcherTests });
});

it('the conformance suite runs under node:test', async () => {
  const { stdout } = await node('--test-reporter=tap', (await bundle('runners/node.ts')).outfile);
  expect(stdout).toContain(`# pass ${cases.length - 1}\n# fail 0`);
  expect(stdout).toContain('# SKIP a skip must show');
});
