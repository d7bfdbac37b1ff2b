import type { Ratio } from './results.js';
import { times, verdictOf } from './tables.js';

const WIDTH = 900;
const ROW = 42;
const TOP = 56;
const PLOT = { left: 400, width: 425 };

const escaped = (text: string): string => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);

/** One bar for each ratio, from the line where we are as fast as the peer, on a logarithmic scale. */
export function ratioChart(ratios: readonly Ratio[]): string {
  const powers = ratios.flatMap(({ value, reach = 1, aim = 1 }) => [value, reach, aim].map(Math.log2));
  const low = Math.floor(Math.min(-1, ...powers));
  const high = Math.ceil(Math.max(1, ...powers));
  const x = (ratio: number): number => Math.round(PLOT.left + ((Math.log2(ratio) - low) / (high - low)) * PLOT.width);
  const bottom = TOP + ratios.length * ROW;

  const grid = Array.from({ length: high - low + 1 }, (_, step) => 2 ** (low + step)).map(
    (ratio) =>
      `<path d="M${x(ratio)} ${TOP}V${bottom}" stroke="${ratio === 1 ? '#57606a' : '#e1e4e8'}"/>` +
      `<text x="${x(ratio)}" y="${bottom + 18}" text-anchor="middle" fill="#57606a">${ratio}×</text>`,
  );
  const bars = ratios.map((ratio, row) => {
    const y = TOP + row * ROW;
    const [from, to] = [x(Math.min(1, ratio.value)), x(Math.max(1, ratio.value))];
    const colour = verdictOf(ratio) === 'missed' ? '#d1600a' : '#2f7ed8';
    const mark = (target: number | undefined, fill: string): string =>
      target === undefined ? '' : `<circle cx="${x(target)}" cy="${y + 21}" r="4" fill="${fill}" stroke="#1f2328"/>`;
    return [
      `<text x="16" y="${y + 18}">${escaped(ratio.work)}</text>`,
      `<text x="16" y="${y + 33}" font-size="12" fill="#57606a">against ${escaped(ratio.peer)}</text>`,
      `<rect x="${from}" y="${y + 11}" width="${Math.max(1, to - from)}" height="20" fill="${colour}"/>`,
      mark(ratio.reach, '#1f2328') + mark(ratio.aim, '#fff'),
      `<text x="${WIDTH - 8}" y="${y + 26}" text-anchor="end" font-weight="600">${times(ratio.value)}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">`,
    '<title>Events a second, as a multiple of the peer’s</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="16" y="28" font-size="16" font-weight="600">Events a second, as a multiple of the peer’s</text>',
    `<text x="${WIDTH - 8}" y="28" text-anchor="end" fill="#57606a">● reach  ○ aim  <tspan fill="#d1600a">■</tspan> missed</text>`,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
