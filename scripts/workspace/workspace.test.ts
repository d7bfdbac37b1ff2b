import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { derivedManifests } from '../build/manifests.mjs';
import { findFiles } from '../docs/markdown.mjs';
import { listEntries, listPackages, readManifest, root } from './layout.mjs';

function importsOf(folder: string): { file: string; specifier: string }[] {
  return findFiles(folder, /\.ts$/).flatMap((file) => {
    const imports = readFileSync(file, 'utf8').matchAll(
      /(?:^(?:import|export|\}) (?:.* )?from |^import |\bimport\()'([^']+)'/gm,
    );
    return [...imports].map(([, specifier = '']) => ({ file, specifier }));
  });
}

describe.each(listPackages())('$name', ({ name, folder }) => {
  const source = join(folder, 'src');

  it('reaches no other package by a relative path', () => {
    const escaping = importsOf(source).filter(
      ({ file, specifier }) => specifier.startsWith('.') && !resolve(dirname(file), specifier).startsWith(source + sep),
    );
    expect(escaping).toEqual([]);
  });

  it('imports no sibling but core, unless it is the command', () => {
    const allowed = { core: [], cli: ['core', 'schema', 'outbox'] }[name] ?? ['core'];
    const siblings = importsOf(source).filter(({ specifier }) => specifier.startsWith('@tidings/'));
    expect(siblings.filter(({ specifier }) => !allowed.includes(specifier.split('/')[1] ?? ''))).toEqual([]);
  });
});

it('keeps transports and databases out of core', () => {
  expect(Object.keys(readManifest(join(root, 'packages/core')).dependencies ?? {}).join()).not.toMatch(
    /amqp|azure|undici|pg|sql/,
  );
});

it('repeats the entries and dependencies of every package in the all-in-one package', () => {
  for (const { folder, manifest } of derivedManifests()) {
    expect(readManifest(folder), `run node scripts/sync-manifests.mjs (${relative(root, folder)})`).toEqual(manifest);
  }
});

it('asks for one range of each dependency, since the all-in-one package can hold only one', () => {
  const { dependencies = {} } = readManifest(root);
  const wanted = listPackages().flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  expect(wanted.filter(([name, range]) => !name.startsWith('@tidings/') && dependencies[name] !== range)).toEqual([]);
});

it('resolves every entry to its source for tests and type checks', () => {
  const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8')).compilerOptions;
  const sources = listEntries().map((entry) => [
    `@tidings/${entry.id}`,
    [`./packages/${entry.package}/src/${entry.module}.ts`],
  ]);
  expect(paths).toEqual(Object.fromEntries(sources));
});

it('names no registry in the lockfile, so that it installs from any mirror', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').match(/^.*\b(?:tarball|registry):.*$/gm)).toBeNull();
});
