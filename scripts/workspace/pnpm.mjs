import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './layout.mjs';
import { exclusively } from './lock.mjs';

/**
 * Runs the workspace's pnpm through npx, so that nobody has to install it. Prints only when it fails.
 * @param {string[]} args
 */
function pnpm(...args) {
  // npx is a batch file on Windows, which only a shell starts.
  const shell = process.platform === 'win32';
  const command = ['-y', 'pnpm@12.30.1', ...args].map((arg) => (shell ? `"${arg}"` : arg));
  const { status, stdout, stderr, error } = spawnSync('npx', command, { cwd: root, encoding: 'utf8', shell });
  if (status !== 0) throw new Error(`pnpm ${args.join(' ')} failed:\n${error?.message ?? stdout + stderr}`);
}

/** pnpm keeps a copy of the lockfile that it last installed. */
function isInstalled() {
  const copy = join(root, 'node_modules/.pnpm/lock.yaml');
  const read = (/** @type {string} */ file) => readFileSync(file, 'utf8').replaceAll('\r', '');
  return existsSync(copy) && read(copy) === read(join(root, 'pnpm-lock.yaml'));
}

/** Installs the workspace's dependencies, unless they are as the lockfile says. */
export async function install() {
  await exclusively('install', () => {
    if (isInstalled()) return;
    console.error('Installing dependencies (once)…');
    pnpm('install', '--frozen-lockfile', '--config.confirm-modules-purge=false');
  });
}

/**
 * Packs each package as it was last built.
 * @param {string} folder
 */
export function packTarballs(folder) {
  pnpm('--filter', '@tidings/*', 'pack', '--pack-destination', folder);
}
