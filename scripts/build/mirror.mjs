import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * The files below `folder`, as relative paths with forward slashes.
 * @param {string} folder
 */
export function filesBelow(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'));
}

/**
 * Makes `folder` hold exactly `files`. Each is replaced whole, so a program that is loading them never sees half.
 * @param {string} folder
 * @param {Map<string, string>} files Text by relative path.
 */
export function mirror(folder, files) {
  for (const [path, text] of files) {
    const target = join(folder, path);
    if (existsSync(target) && readFileSync(target, 'utf8') === text) continue;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(`${target}.new`, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(`${target}.new`, target);
  }
  for (const path of filesBelow(folder)) if (!files.has(path)) rmSync(join(folder, path));
}
