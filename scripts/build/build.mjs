import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listEntries, listPackages, root } from '../workspace/layout.mjs';
import { exclusively } from '../workspace/lock.mjs';
import { bundle } from './bundle.mjs';
import { filesBelow, mirror } from './mirror.mjs';
import { rewriteSpecifiers } from './specifiers.mjs';

const FORMATS = ['esm', 'cjs'];

/** @type {[string, string]} */
const COMMONJS_MARK = ['cjs/package.json', '{ "type": "commonjs" }\n'];

/** Copies what tsc wrote into each package's `dist/`, and into the root's, which is the all-in-one package. */
function gather() {
  const entries = new Map(
    listEntries().map((entry) => [`@tidings/${entry.id}`, `${entry.package}/${entry.module}.js`]),
  );
  const coreEntries = listEntries().flatMap((entry) => (entry.package === 'core' ? [`${entry.module}.js`] : []));
  const allInOne = new Map([COMMONJS_MARK]);
  for (const { name, folder, manifest } of listPackages()) {
    // The command is only run, never imported, so it needs neither CommonJS nor declarations.
    const isLibrary = !manifest.bin;
    const own = new Map(isLibrary ? [COMMONJS_MARK] : []);
    // Going by the sources leaves out what tsc once wrote for a file that is gone.
    const outputs = filesBelow(join(folder, 'src'))
      .filter((source) => source.endsWith('.ts'))
      .flatMap((source) => (isLibrary ? ['js', 'd.ts'] : ['js']).map((extension) => source.slice(0, -2) + extension));
    for (const format of FORMATS) {
      const built = join(root, '.tmp/build', format, name, 'src');
      // Every service imports core, so its start-up time counts.
      const bundled = name === 'core' && format === 'esm' ? bundle(built, coreEntries) : new Map();
      const plain = outputs
        .filter((output) => existsSync(join(built, output)) && !(bundled.size > 0 && output.endsWith('.js')))
        .map((output) => [output, readFileSync(join(built, output), 'utf8')]);
      for (const [output, code] of [...plain, ...bundled]) {
        own.set(`${format}/${output}`, code);
        allInOne.set(`${format}/${name}/${output}`, rewriteSpecifiers(code, `${name}/${output}`, entries));
      }
    }
    mirror(join(folder, 'dist'), own);
  }
  mirror(join(root, 'dist'), allInOne);
}

/**
 * Builds every package, as ES modules and as CommonJS. A package with errors does not hold up the others.
 * @param {{ check: boolean }} options Without `check` only syntax errors count, and no optional peer is needed.
 * @returns {Promise<boolean>} Whether it went without errors, which tsc prints.
 */
export function build({ check }) {
  const projects = FORMATS.map((format) => `scripts/build/tsconfig.${format}.json`);
  const tsc = ['node_modules/typescript/bin/tsc', '-b', ...projects, ...(check ? [] : ['--noCheck'])];
  return exclusively('build', () => {
    const { status } = spawnSync(process.execPath, tsc, { cwd: root, stdio: ['ignore', 2, 2] });
    gather();
    return status === 0;
  });
}
