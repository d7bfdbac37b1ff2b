import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { root } from '../workspace/layout.mjs';
import { findFiles } from './markdown.mjs';

/** The files that `npm run typecheck` reads. */
export function typeCheckedFiles(): Set<string> {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const listings = ['tsconfig.json', 'tsconfig.legacy.json'].map((project) =>
    execFileSync(process.execPath, [tsc, '-p', project, '--listFilesOnly'], { cwd: root, encoding: 'utf8' }),
  );
  return new Set(listings.flatMap((listing) => listing.split(/\r?\n/)).map((file) => resolve(file)));
}

/** The tests under `folder`, and every module that they import or name by its path, as one does to spawn it. */
export function filesThatTestsRun(folder: string): Set<string> {
  const files = new Set(findFiles(folder, /\.test\.ts$/));
  for (const file of files) {
    const code = readFileSync(file, 'utf8').replace(/^(?:import|export) type [^;]*;/gm, '');
    for (const [, path = ''] of code.matchAll(/['"`]([\w./-]+\.m?[jt]s)['"`]/g)) {
      [dirname(file), folder]
        .flatMap((base) => [resolve(base, path), resolve(base, path.replace(/js$/, 'ts'))])
        .filter((candidate) => existsSync(candidate))
        .forEach((found) => void files.add(found));
    }
  }
  return files;
}
