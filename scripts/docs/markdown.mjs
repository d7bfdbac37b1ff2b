import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/**
 * @typedef {object} CodeBlock
 * @property {number} open Index of the line with the opening fence.
 * @property {number} close Index of the line with the closing fence, or the number of lines where there is none.
 * @property {string} indent
 * @property {string} language
 */

/**
 * The files under `root` whose names match, without installed, built and scratch files.
 * @param {string} root
 * @param {RegExp} pattern
 * @returns {string[]}
 */
export function findFiles(root, pattern) {
  return readdirSync(root, { withFileTypes: true }).flatMap((entry) => {
    if (['node_modules', 'dist', '.tmp', '.git'].includes(entry.name)) return [];
    const path = join(root, entry.name);
    if (entry.isDirectory()) return findFiles(path, pattern);
    return pattern.test(entry.name) ? [path] : [];
  });
}

/**
 * The pages that people write. The API reports are generated.
 * @param {string} root
 */
export function findPages(root) {
  return findFiles(root, /(?<!\.api)\.md$/);
}

/** @param {string[]} lines */
export function codeBlocks(lines) {
  /** @type {CodeBlock[]} */
  const blocks = [];
  for (let open = 0; open < lines.length; open++) {
    const [, indent = '', fence, language = ''] = /^(\s*)(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/.exec(lines[open] ?? '') ?? [];
    if (!fence) continue;
    const closing = new RegExp(`^\\s*${fence}+\\s*$`);
    let close = open + 1;
    while (close < lines.length && !closing.test(lines[close] ?? '')) close++;
    blocks.push({ open, close, indent, language });
    open = close;
  }
  return blocks;
}

/**
 * The lines of a page, with those of its code blocks left empty.
 * @param {string} text
 */
export function proseLines(text) {
  const lines = text.split(/\r?\n/);
  for (const { open, close } of codeBlocks(lines)) lines.fill('', open, close + 1);
  return lines;
}

/**
 * The anchors that GitHub gives to the headings of a page.
 * @param {string} page
 */
function anchorsOf(page) {
  const anchors = new Set();
  for (const line of proseLines(readFileSync(page, 'utf8'))) {
    const heading = /^#+\s+(.*)/.exec(line)?.[1]?.replace(/\]\([^)]*\)/g, '');
    if (!heading) continue;
    const slug = heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/**
 * The relative links of a page that lead to no file, or to no heading in it.
 * @param {string} page
 */
export function brokenLinks(page) {
  const prose = proseLines(readFileSync(page, 'utf8'))
    .join('\n')
    .replace(/`[^`\n]*`/g, '');
  const links = prose.matchAll(/(?:\]\(|^\[[^\]^]+\]:\s+|\b(?:src|href)=")([^\s)"]+)/gm);
  return [...links]
    .map(([, link = '']) => link)
    .filter((link) => {
      if (/^[a-z][a-z0-9+.-]*:/i.test(link)) return false;
      const [path, anchor] = decodeURI(link).split('#');
      const target = path ? resolve(dirname(page), path) : page;
      return !existsSync(target) || Boolean(anchor && target.endsWith('.md') && !anchorsOf(target).has(anchor));
    });
}
