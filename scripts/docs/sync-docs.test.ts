import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../workspace/layout.mjs';
import { fillIncludes } from './includes.mjs';
import { brokenLinks } from './markdown.mjs';
import { filesThatTestsRun } from './tested-code.js';

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'tidings-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const block = (include: string, code = ''): string => `<!-- include: ${include} -->\n\`\`\`ts\n${code}\`\`\`\n`;

it('joins the regions of one name, dedented and without the markers of regions inside them', () => {
  const source = ['// #region a', 'one', '// #endregion', 'hidden', '  // #region a', '  two', '    // #region b'];
  const folder = folderWith({ 'x.ts': [...source, '    $&', '    // #endregion', '  // #endregion'].join('\n') });
  expect(fillIncludes(block('x.ts#a', 'old\n') + block('x.ts#b'), folder)).toMatchObject({
    text: block('x.ts#a', 'one\n\ntwo\n  $&\n') + block('x.ts#b', '$&\n'),
    problems: [],
  });
});

it.each([
  ['a ts block without an include', '```ts\nlet a;\n```', 'needs <!-- include'],
  ['a missing file', block('y.ts#a'), 'y.ts does not exist'],
  ['a missing region', block('x.ts#b'), '#region b'],
  ['a region that never ends', block('x.ts#a'), '#region a'],
  ['an include without a block', '<!-- include: x.ts#a -->\n\ntext', 'line above a code block'],
])('reports %s', (_case, page, problem) => {
  const folder = folderWith({ 'x.ts': '// #region a\nlet a;' });
  expect(fillIncludes(page, folder).problems).toEqual([expect.stringContaining(problem)]);
});

it('fails with --check on a stale page and leaves it alone, and passes once it is synced', () => {
  const page = join(folderWith({ 'page.md': block('LICENSE', 'old\n') }), 'page.md');
  const sync = (...flags: string[]) => spawnSync('node', ['scripts/sync-docs.mjs', ...flags, page], { cwd: root });
  expect(sync('--check').status).toBe(1);
  expect(readFileSync(page, 'utf8')).toContain('old\n');
  expect([sync().status, sync('--check').status]).toEqual([0, 0]);
});

it('finds links to missing files and headings, outside code', () => {
  const links = '[a](b.md#the-key-option) [b](b.md#gone) ![c](c.svg) [d](https://example.com) `[e](e.md)` [f](#top)';
  const folder = folderWith({ 'a.md': `# Top\n${links}`, 'b.md': '## The `key` option' });
  expect(brokenLinks(join(folder, 'a.md'))).toEqual(['b.md#gone', 'c.svg']);
});

it('counts a file as run only where a test leads to it', () => {
  const test = "import './b.js';\nimport type { D } from './d.js';";
  const folder = folderWith({ 'a.test.ts': test, 'b.ts': "fork('c.ts')", 'c.ts': '', 'd.ts': '' });
  expect([...filesThatTestsRun(folder)]).toEqual(['a.test.ts', 'b.ts', 'c.ts'].map((name) => join(folder, name)));
});
