import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { filesBelow } from '../build/mirror.mjs';
import { root } from '../workspace/layout.mjs';
import { copyProject, copyRepository, createProject, run } from './project.js';
import {
  expectCommandWorks,
  expectEntriesLoad,
  expectServiceWorks,
  importOfEveryEntry,
  PEERS,
} from './service-checks.js';

const scratch = inject('scratch');
const repository = join(scratch, 'repository');

beforeAll(() => copyRepository(repository));

describe('a project that installs the git URL', () => {
  const folder = join(scratch, 'from-git');
  const installed = join(folder, 'node_modules/tidings');

  beforeAll(async () => {
    await createProject(folder, [
      '--allow-git=all',
      `git+${pathToFileURL(repository)}`,
      ...PEERS,
      'typescript@7',
      '@types/node@20',
    ]);
    copyProject('service', folder);
    for (const file of filesBelow(join(folder, 'src')).map((name) => join(folder, 'src', name))) {
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@tidings/', 'tidings/'));
    }
  });

  it('compiles against every entry, and publishes a validated event', async () => {
    writeFileSync(join(folder, 'src/entries.ts'), importOfEveryEntry('tidings/'));
    const options = '--strict --target es2022 --module nodenext --types node --outDir out'.split(' ');
    await run(folder, 'npx', ['tsc', ...options, 'src/main.ts', 'src/entries.ts']);
    await expectServiceWorks(folder, ['out/main.js']);
  });

  it('loads every entry by import and by require', () => expectEntriesLoad(folder, 'tidings/'));

  it('runs the tidings command', () => expectCommandWorks(folder));

  // That build has no optional peers, so a type that is inferred from one would turn into `any` without a word.
  it('gets the same files as a build in the checkout', () => {
    const contents = (base: string) =>
      new Map(filesBelow(base).map((file) => [file, readFileSync(join(base, file), 'utf8')]));
    const [ours, theirs] = [contents(join(root, 'dist')), contents(join(installed, 'dist'))];
    expect([...ours.keys()].filter((file) => ours.get(file) !== theirs.get(file))).toEqual([]);
  });

  it('is clean under publint', async () => {
    const args = ['run', installed, '--pack', 'false', '--strict', '--level', 'warning'];
    expect(await run(folder, join(root, 'scripts/node_modules/.bin/publint'), args)).toContain('All good');
  });
});

it('runs npm start in a fresh clone, which sets itself up', async () => {
  const clone = join(scratch, 'clone');
  await run(scratch, 'git', ['clone', repository, clone]);
  expect(await run(clone, 'npm', ['start'])).toContain('order.placed');
  expect(await run(clone, 'git', ['status', '--porcelain'])).toBe('');

  const elsewhere = join(clone, '.tmp/elsewhere');
  mkdirSync(elsewhere);
  writeFileSync(
    join(elsewhere, 'orders.json'),
    readFileSync(join(clone, 'examples/order-service/orders.json'), 'utf8').replaceAll('EUR', 'CHF'),
  );
  expect(await run(elsewhere, 'npm', ['start', 'orders.json'])).toContain('CHF');
});
