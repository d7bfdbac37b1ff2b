import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { listPackages, root } from '../workspace/layout.mjs';
import { fillIncludes } from './includes.mjs';
import { brokenLinks, findPages } from './markdown.mjs';
import { filesThatTestsRun, typeCheckedFiles } from './tested-code.js';

const checked = typeCheckedFiles();
const run = filesThatTestsRun(root);

describe.each(findPages(root).map((page) => [relative(root, page), page]))('%s', (_name, page) => {
  const written = readFileSync(page, 'utf8');
  const { text, problems, sources } = fillIncludes(written, root);

  it('shows its sources as they are now', () => {
    expect(problems).toEqual([]);
    expect(written, 'run node scripts/sync-docs.mjs').toBe(text);
  });

  it('takes its TypeScript from files that are type-checked and run', () => {
    const files = sources.filter(({ file, language }) => /ts$/.test(file) || language === 'ts').map(({ file }) => file);
    expect({
      notTypeChecked: files.filter((file) => !checked.has(join(root, file))),
      notRun: files.filter((file) => !run.has(join(root, file))),
    }).toEqual({ notTypeChecked: [], notRun: [] });
  });

  it('has no broken link', () => {
    expect(brokenLinks(page)).toEqual([]);
  });
});

describe.each(listPackages())('the README in the tarball of $name', ({ name }) => {
  const text = readFileSync(join(root, 'packages', name.replace('@tidings/', ''), 'README.md'), 'utf8');

  it('links to no file, since none is packed beside it', () => {
    expect(text.match(/\]\((?!https:|#)[^)]*\)/g)).toBeNull();
  });

  it('does not send its reader to the npm registry', () => {
    expect(text).not.toMatch(/npm (?:install|i|add) .*@tidings\//);
  });
});
