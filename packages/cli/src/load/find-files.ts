import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@tidings/schema/internal';
import { globSync, isDynamicPattern } from 'tinyglobby';

/** A path as people type or paste it: with Windows separators, or in the quotes that cmd.exe passes on. */
export function resolvePath(base: string, typed: string): string {
  const exact = resolve(base, typed);
  return existsSync(exact) ? exact : resolve(base, withSlashes(typed));
}

export interface FileSearch {
  /** Where relative patterns start. */
  readonly base: string;
  /** What a folder stands for. Without it, a folder is given back as it is. */
  readonly inFolder?: string;
  /** Globs of what only an exact name brings in. */
  readonly ignore?: readonly string[];
}

/** Expands files, folders and globs into sorted real paths. `!pattern` leaves files out; any other must match. */
export function findFiles(patterns: readonly string[], { base, inFolder, ignore = [] }: FileSearch): string[] {
  const expand = (pattern: string): string[] => {
    const path = resolvePath(base, pattern);
    const exists = existsSync(path);
    if (exists && !(inFolder && statSync(path).isDirectory())) return [path];
    if (!exists && !isDynamicPattern(withSlashes(pattern))) return [];
    const [glob, cwd] = exists && inFolder ? [inFolder, path] : [withSlashes(pattern), base];
    const skipped = [...ignore, ...(glob.includes('node_modules') ? [] : ['**/node_modules/**'])];
    // Patterns to ignore count from cwd, so they miss what a glob finds above it.
    const everywhere = skipped.flatMap((each) => [each, (/^(\.\.\/)+/.exec(glob)?.[0] ?? '') + each]);
    return globSync(glob, { cwd, absolute: true, expandDirectories: false, ignore: everywhere });
  };
  const real = (path: string): string => realpathSync(path);
  const excluded = new Set(patterns.flatMap((each) => (each.startsWith('!') ? expand(each.slice(1)).map(real) : [])));
  const found = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => {
      const files = expand(pattern);
      if (files.length > 0) return files.map(real);
      const drive = /^[a-z]:[\\/]/i.test(pattern) && process.platform !== 'win32';
      throw new InputError(`no file matches ${pattern}${drive ? ', which is a path on a Windows drive' : ''}`);
    });
  return [...new Set(found)].filter((file) => !excluded.has(file)).sort();
}

function withSlashes(typed: string): string {
  return typed
    .trim()
    .replace(/^(['"])(.*)\1$/, '$2')
    .replaceAll('\\', '/');
}
