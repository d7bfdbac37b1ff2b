// node scripts/sync-docs.mjs [--check] [page.md…]
// Copies tested code into the code blocks of the given pages, or of all pages. With --check it only compares.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { fillIncludes } from './docs/includes.mjs';
import { findPages } from './docs/markdown.mjs';
import { root } from './workspace/layout.mjs';

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });

/**
 * @param {string} page
 * @returns {string[]} What is wrong with it.
 */
function sync(page) {
  if (!existsSync(page)) return ['no such file'];
  const before = readFileSync(page, 'utf8');
  const { text, problems } = fillIncludes(before, root);
  if (text === before) return problems;
  if (values.check) return [...problems, 'a code block differs from its source; run node scripts/sync-docs.mjs'];
  writeFileSync(page, text);
  console.log(`Updated ${relative('.', page)}`);
  return problems;
}

for (const page of positionals.length > 0 ? positionals : findPages(root)) {
  for (const problem of sync(page)) {
    console.error(`${relative('.', page)}: ${problem}`);
    process.exitCode = 1;
  }
}
