import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/layout.mjs';
import { ratioChart } from './chart.js';
import { ratiosOf, type SuiteResult } from './results.js';
import { ratioTable, sectionText } from './tables.js';

export const savedResults = join(root, 'benchmarks/results');

/** Core leads; the rest follow by name. */
export function inPageOrder(suites: readonly string[]): string[] {
  return suites.toSorted((a, b) => Number(b.startsWith('core')) - Number(a.startsWith('core')) || a.localeCompare(b));
}

function machines(results: readonly SuiteResult[]): string {
  return [...new Set(results.map(({ date, machine }) => `Measured on ${date}: ${machine}.`))].join('\n');
}

function fill(page: string, part: string, text: string): string {
  const between = new RegExp(`(?<=<!-- ${part} -->\\n)[\\s\\S]*?(?=<!-- /${part} -->)`);
  if (!between.test(page))
    throw new Error(`docs/performance.md needs the lines <!-- ${part} --> and <!-- /${part} -->`);
  return page.replace(between, () => `\n${text}\n\n`);
}

/** The performance page and its chart as the saved results give them, by path. Empty while nothing is saved. */
export function renderPage(): Map<string, string> {
  const files = existsSync(savedResults) ? readdirSync(savedResults).filter((name) => name.endsWith('.json')) : [];
  if (files.length === 0) return new Map();
  const results = inPageOrder(files).map(
    (name): SuiteResult => JSON.parse(readFileSync(join(savedResults, name), 'utf8')),
  );
  const headline = ratiosOf(results).filter((ratio) => ratio.reach !== undefined);
  const summary = [
    '![Our rate as a multiple of each peer’s](performance.svg)',
    ratioTable(headline),
    machines(results),
  ];
  const details = results.flatMap(({ sections }) => sections.map(sectionText));
  const path = join(root, 'docs/performance.md');
  const page = fill(fill(readFileSync(path, 'utf8'), 'summary', summary.join('\n\n')), 'results', details.join('\n\n'));
  return new Map([
    [path, page],
    [join(root, 'docs/performance.svg'), ratioChart(headline)],
  ]);
}
