import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './layout.mjs';

/** @param {string} file */
function holderIsGone(file) {
  try {
    const pid = Number(readFileSync(file, 'utf8'));
    if (pid) process.kill(pid, 0);
    return false;
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'ESRCH';
  }
}

/**
 * Runs `work` while no other process runs work of that name. No library: this runs before anything is installed.
 * @template T
 * @param {string} name
 * @param {() => T} work
 * @returns {Promise<T>}
 */
export async function exclusively(name, work) {
  mkdirSync(join(root, '.tmp'), { recursive: true });
  const file = join(root, '.tmp', `${name}.lock`);
  for (let tries = 1; ; tries++) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
      if (holderIsGone(file)) rmSync(file, { force: true });
      else await sleep(100);
      if (tries === 300) console.error(`Waiting for another ${name}. If there is none, delete ${file}.`);
    }
  }
  try {
    return await work();
  } finally {
    rmSync(file, { force: true });
  }
}
