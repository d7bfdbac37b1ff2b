// The entry of every npm script. It needs only Node, installs what is missing, and then runs the task.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from './build/build.mjs';
import { root } from './workspace/layout.mjs';
import { install, packTarballs } from './workspace/pnpm.mjs';

const [task = '', ...args] = process.argv.slice(2);
// npm moves to the root, but a relative path in an argument means where the user stood.
const userFolder = (process.env.npm_lifecycle_event && process.env.INIT_CWD) || process.cwd();

/**
 * Runs a program to its end. If it fails, this process ends with the same status.
 * @param {string[]} argv Node's arguments.
 */
async function node(argv, cwd = root, env = process.env) {
  const child = spawn(process.execPath, argv, { cwd, env, stdio: 'inherit' });
  // A terminal sends Ctrl-C to the child too; a second signal would cut its shutdown short.
  process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
  process.on('SIGTERM', () => child.kill('SIGTERM'));
  const [status, signal] = /** @type {[number | null, NodeJS.Signals]} */ (await once(child, 'exit'));
  if (status !== 0) process.exit(status ?? 128 + constants.signals[signal]);
}

/** @param {string} file A TypeScript program, which gets the task's arguments. */
function program(file, cwd = root) {
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.json') };
  return node(['--import', import.meta.resolve('tsx'), join(root, file), ...args], cwd, env);
}

async function buildOrExit() {
  if (!(await build({ check: true }))) process.exit(1);
}

const biome = 'node_modules/@biomejs/biome/bin/biome';
const knip = 'scripts/node_modules/knip/bin/knip.js';
const vitest = 'node_modules/vitest/vitest.mjs';

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  start: () => program('examples/order-service/src/main.ts', userFolder),
  chaos: () => program('scripts/chaos/main.ts'),
  build: buildOrExit,
  format: () => node([biome, 'check', '--write', ...args]),
  async test() {
    await build({ check: false });
    await node([vitest, 'run', ...args]);
  },
  async 'test:install'() {
    await buildOrExit();
    await node([vitest, 'run', '--config', 'scripts/install/vitest.config.ts', ...args]);
  },
  'test:drivers': () => node(['packages/outbox/test/extra-drivers.mjs']),
  async bench() {
    await build({ check: false });
    await program('benchmarks/main.ts');
  },
  async lint() {
    await node([biome, 'ci', '--error-on-warnings']);
    await node([biome, 'lint', '--error-on-warnings', '--only=suspicious/noImportCycles']);
    await node([knip]);
    // A package's source may use only its runtime dependencies, and must use all of them.
    await node([knip, '--strict', '--workspace', './packages/*', '--include', 'files,dependencies,unlisted']);
  },
  async typecheck() {
    for (const project of ['tsconfig.json', 'tsconfig.legacy.json']) {
      await node(['node_modules/typescript/bin/tsc', '-p', project]);
    }
  },
  async api() {
    await buildOrExit();
    await program('scripts/api-report.ts');
  },
  async tarballs() {
    await buildOrExit();
    const folder = args[0] ? resolve(userFolder, args[0]) : join(root, 'tarballs');
    packTarballs(folder);
    console.log(`The tarballs are in ${folder}`);
  },
};

try {
  const run = tasks[task];
  if (!run) throw new Error(`Name a task: ${Object.keys(tasks).join(', ')}`);
  await install();
  await run();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
