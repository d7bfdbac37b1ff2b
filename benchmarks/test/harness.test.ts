import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { compare } from '../harness/compare.js';
import { renderPage } from '../harness/page.js';
import { medianRate } from '../harness/results.js';
import { median, percentile, spread } from '../harness/statistics.js';
import { ratioTable } from '../harness/tables.js';

const settings = { folder: fileURLToPath(new URL('.', import.meta.url)), quick: false };
const entrant = (name: string, fault?: string) => ({ name, file: 'counter.ts', params: { name, fault } });

it('warms up, takes turns in separate processes, and compares with the fastest peer', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tidings-harness-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const log = join(folder, 'log');
  const plan = { title: 'Count', events: 10, rounds: 3, params: { log }, targets: [{ peers: ['b', 'c'] }] };
  const { contenders, ratios } = await compare(
    { ...plan, contenders: ['a', 'b', 'c'].map((name) => entrant(name)) },
    settings,
  );

  expect(readFileSync(log, 'utf8')).toBe(['abc', 'abc', 'bca', 'cab'].join(''));
  expect(contenders.map(({ rounds }) => rounds.length)).toEqual([3, 3, 3]);
  expect(new Set(contenders.map(({ rounds }) => rounds[0]?.extras.pid)).size).toBe(3);
  const [ours = 0, ...peers] = contenders.map(medianRate);
  expect(ratios[0]?.value).toBe(ours / Math.max(...peers));
});

it.each([
  ['loses', 'sent 10 events, but 9 arrived'],
  ['throws', 'ended with status 3'],
  ['uncounted', 'nothing counts what arrives'],
])('gives no figure for a contender that %s', async (fault, message) => {
  const plan = { title: 'Count', events: 10, contenders: [entrant('a', fault)] };
  await expect(compare(plan, settings)).rejects.toThrow(message);
});

it('works out medians, percentiles and spread', () => {
  expect([median([10, 9, 2]), median([1, 2, 3, 10]), percentile([0, 100], 0.99), spread([90, 100, 130])]).toEqual([
    9, 2.5, 99, 0.2,
  ]);
});

it('never rounds a ratio up to a target that it missed', () => {
  expect(ratioTable([{ work: 'w', peer: 'p', value: 0.899, reach: 0.9, aim: 1.2 }])).toMatch(/0\.89×.*missed/);
});

it('has the saved results on the performance page', () => {
  const stale = [...renderPage()].filter(([path, text]) => readFileSync(path, 'utf8') !== text).map(([path]) => path);
  expect(stale, 'run npm run bench -- --page').toEqual([]);
});
