import { type Comparison, type Figure, medianRate, type Ratio, ratesOf, type Table } from './results.js';
import { median, spread } from './statistics.js';

const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 }).format;
const spreadText = (samples: readonly number[]): string => `±${Math.round(spread(samples) * 100)}%`;

/** Rounds down, so that a ratio never reads as a target that it missed. */
export function times(ratio: number | undefined): string {
  return ratio === undefined ? '' : `${Math.floor(ratio * 100 + 1e-9) / 100}×`;
}

/** Markdown, padded so that it also reads well in a terminal. */
function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const cells = [head, ...rows].map((row) => row.map((cell) => cell.replaceAll('|', '\\|')));
  const widths = head.map((_, column) => Math.max(3, ...cells.map((row) => row[column]?.length ?? 0)));
  const [first, ...rest] = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)));
  return [first, widths.map((width) => '-'.repeat(width)), ...rest].map((row) => `| ${row?.join(' | ')} |`).join('\n');
}

export function verdictOf({ value, reach, aim }: Ratio): '' | 'missed' | 'reached' | 'aim met' {
  if (aim !== undefined && value >= aim) return 'aim met';
  if (reach === undefined) return '';
  return value >= reach ? 'reached' : 'missed';
}

export function ratioTable(ratios: readonly Ratio[]): string {
  return table(
    ['work', 'against', 'ratio', 'reach', 'aim', 'verdict'],
    ratios.map((ratio) => [
      ratio.work,
      ratio.peer,
      ...[ratio.value, ratio.reach, ratio.aim].map(times),
      verdictOf(ratio),
    ]),
  );
}

function contenderTable({ contenders }: Comparison): string {
  const extras = [...new Set(contenders.flatMap(({ rounds }) => Object.keys(rounds[0]?.extras ?? {})))];
  const rows = contenders.map((contender) => {
    const { name, rounds } = contender;
    return [
      name,
      threeDigits(medianRate(contender)),
      spreadText(ratesOf(contender)),
      threeDigits(median(rounds.map((round) => (round.cpuSeconds * 1e6) / round.events))),
      threeDigits(Math.max(...rounds.map((round) => round.peakBytes)) / 2 ** 20),
      ...extras.map((extra) => {
        const samples = rounds.flatMap((round) => round.extras[extra] ?? []);
        return samples.length > 0 ? threeDigits(median(samples)) : '';
      }),
    ];
  });
  return table(['contender', 'events/s', 'spread', 'CPU µs/event', 'peak MiB', ...extras], rows);
}

function figureRow({ name, value, unit, atMost, atLeast }: Figure): string[] {
  const samples = [value].flat();
  const middle = median(samples);
  const amount = (number: number): string => `${threeDigits(number)} ${unit}`.replace(' ×', '×').trim();
  const bounds = [
    ...(atLeast === undefined ? [] : [`at least ${amount(atLeast)}`]),
    ...(atMost === undefined ? [] : [`at most ${amount(atMost)}`]),
  ].join(', ');
  const verdict = middle >= (atLeast ?? -Infinity) && middle <= (atMost ?? Infinity) ? 'reached' : 'missed';
  return [name, amount(middle), samples.length > 1 ? spreadText(samples) : '', bounds, bounds && verdict];
}

export function sectionText(section: Comparison | Table): string {
  const tables =
    'figures' in section
      ? [table(['figure', 'value', 'spread', 'target', 'verdict'], section.figures.map(figureRow))]
      : [contenderTable(section), section.ratios.length > 0 && ratioTable(section.ratios)];
  return [`### ${section.title}`, section.note, ...tables].filter(Boolean).join('\n\n');
}
