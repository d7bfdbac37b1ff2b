import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { transformFile } from '@swc/core';
import { until } from '../../../../scripts/test-support/until.js';

const sources = dirname(fileURLToPath(new URL('../../src/main.ts', import.meta.url)));
const folder = dirname(sources);

export type Compiler = 'tsc' | 'swc';

/** Compiles the application by its own tsconfig.json or .swcrc. It then runs on the packages' built files. */
export async function buildApp(compiler: Compiler): Promise<void> {
  const out = join(folder, '.tmp', compiler);
  if (compiler === 'tsc') {
    const tsc = join(folder, '../../node_modules/typescript/bin/tsc');
    await promisify(execFile)(process.execPath, [tsc, '-p', folder, '--outDir', out]).catch((error) => {
      throw new Error(`tsc failed; are the packages built (npm run build)?\n${error.stdout}`);
    });
    return;
  }
  await mkdir(out, { recursive: true });
  for (const file of await readdir(sources)) {
    const { code } = await transformFile(join(sources, file), { cwd: folder });
    await writeFile(join(out, file.replace(/ts$/, 'js')), code);
  }
}

export async function startApp(compiler: Compiler, env: Record<string, string>) {
  const child = spawn(process.execPath, [join(folder, '.tmp', compiler, 'main.js')], {
    cwd: folder,
    env: { PORT: '0', TIDINGS_SOURCE: '/orders', ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  const closed = once(child, 'close');
  const [, url] = await until('the application listens', () => {
    if (child.exitCode !== null) throw new Error(`The application ended:\n${output}`);
    return /Listening on (\S+)\n/.exec(output);
  }).catch((error) => {
    child.kill('SIGKILL');
    throw error;
  });
  const headers = { 'content-type': 'application/json' };
  return {
    output: (): string => output,
    health: (): Promise<Response> => fetch(`${url}/health`),
    order: (amount: unknown): Promise<Response> =>
      fetch(`${url}/orders`, { method: 'POST', headers, body: JSON.stringify({ amount }) }),
    async stop(): Promise<void> {
      child.kill('SIGTERM');
      await closed;
    },
  };
}
