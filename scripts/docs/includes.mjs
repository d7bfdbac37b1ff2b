import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks, proseLines } from './markdown.mjs';

const INCLUDE = /^\s*<!--\s*include:\s*([^\s#]+)(?:#(\S+))?\s*-->\s*$/;
const MARKER = /^\s*(?:\/\/|#|--)\s*#(region|endregion)\b\s*(\S*)/;

/** @param {string[]} lines */
function dedent(lines) {
  const depth = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines
    .map((line) => line.slice(depth).trimEnd())
    .join('\n')
    .replace(/^\n+|\n+$/g, '');
}

/**
 * The regions of one name, each dedented, with an empty line between them. Without a name, the whole file.
 * @param {string} source
 * @param {string | undefined} name
 */
function excerpt(source, name) {
  /** @type {string[][]} */
  const parts = name ? [] : [[]];
  /** @type {(string | undefined)[]} */
  const open = name ? [] : [undefined];
  for (const line of source.split(/\r?\n/)) {
    const [, marker, label] = MARKER.exec(line) ?? [];
    if (marker === 'region') {
      open.push(label);
      if (label === name) parts.push([]);
    } else if (marker) open.pop();
    else if (open.includes(name) && !/^\s*\/\/ biome-ignore/.test(line)) parts.at(-1)?.push(line);
  }
  return name && open.includes(name) ? '' : parts.map(dedent).join('\n\n');
}

/**
 * Fills each code block that follows an include comment from the file that the comment names.
 * @param {string} text
 * @param {string} root The folder that include paths start from.
 */
export function fillIncludes(text, root) {
  const lines = text.split(/\r?\n/);
  const blocks = codeBlocks(lines);
  /** @type {string[]} */
  const problems = [];
  /** @type {{ file: string, language: string }[]} */
  const sources = [];

  proseLines(text).forEach((line, index) => {
    if (INCLUDE.test(line) && !blocks.some(({ open }) => open === index + 1)) {
      problems.push(`line ${index + 1}: an include must stand on the line above a code block`);
    }
  });

  for (const { open, close, indent, language } of blocks.reverse()) {
    const [, file, region] = INCLUDE.exec(lines[open - 1] ?? '') ?? [];
    const report = (/** @type {string} */ problem) => problems.push(`line ${open + 1}: ${problem}`);
    if (close === lines.length) report('this code block is never closed');
    else if (!file) {
      if (/^(ts|tsx|typescript)$/.test(language)) report('a ts block needs <!-- include: file#region --> above it');
    } else if (!existsSync(join(root, file))) report(`${file} does not exist`);
    else {
      const code = excerpt(readFileSync(join(root, file), 'utf8'), region);
      if (code) lines.splice(open + 1, close - open - 1, ...code.split('\n').map((line) => line && indent + line));
      else report(`${file} has no code between "// #region ${region}" and "// #endregion"`);
      sources.push({ file, language });
    }
  }
  return { text: lines.join(text.includes('\r\n') ? '\r\n' : '\n'), problems, sources };
}
