import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';

/**
 * Joins the ES modules in `folder` into a file for each entry, and chunks for what they share. Node takes longer to
 * load a hundred small modules than to run them.
 * @param {string} folder
 * @param {string[]} entries File names.
 * @returns {Map<string, string>} The code by file name. Empty where tsc has written nothing.
 */
export function bundle(folder, entries) {
  const entryPoints = entries.map((entry) => join(folder, entry));
  if (!entryPoints.every(existsSync)) return new Map();
  // Not imported: this file is loaded before the dependencies are installed.
  const { buildSync } = /** @type {typeof import('esbuild')} */ (createRequire(import.meta.url)('esbuild'));
  const { outputFiles } = buildSync({
    entryPoints,
    absWorkingDir: folder,
    outdir: folder,
    write: false,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'es2022',
  });
  return new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
}
