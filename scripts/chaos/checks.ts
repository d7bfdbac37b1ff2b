import type { Arrivals } from './scenario.js';
import { keyOf, type Outcome } from './workload.js';

const MIB = 1024 * 1024;
/** Well above `maxPendingBytes`, and well below what one flood offers. */
const PEAK_GROWTH_BYTES = 32 * MIB;
/** Compiled code and warm pools. */
const GROWTH_AT_REST_BYTES = 12 * MIB;

export interface Strike {
  readonly name: string;
  /** Publishes that were unsettled when it struck, or began while it stood. */
  readonly met: number;
  readonly sign: string;
  readonly rise: number;
  /** From its end until events flowed again. Missing where they did not. */
  readonly recoveryMs: number | undefined;
}

export interface ProcessRecord {
  readonly role: string;
  readonly memory: readonly number[];
  readonly crash: string | undefined;
}

/** All that was seen of one scenario. */
export interface Evidence {
  readonly begun: number;
  readonly late: number;
  readonly slowestMs: number;
  readonly ledger: ReadonlyMap<number, Outcome>;
  readonly arrivals: readonly Arrivals[];
  readonly strikes: readonly Strike[];
  readonly processes: readonly ProcessRecord[];
}

export interface Verdict {
  readonly claim: string;
  /** Empty where the claim held. */
  readonly violations: readonly string[];
}

export const mebibytes = (bytes: number): string => `${(bytes / MIB).toFixed(1)} MiB`;
export const peakGrowth = ({ memory }: ProcessRecord): number => Math.max(0, ...memory) - (memory[0] ?? 0);
export const lastGrowth = ({ memory }: ProcessRecord): number => (memory.at(-1) ?? 0) - (memory[0] ?? 0);

export function judge({ begun, late, ledger, arrivals, strikes, processes }: Evidence): Verdict[] {
  const inEach = (places: readonly Arrivals[], what: string, find: (numbers: readonly number[]) => number[]) =>
    places.flatMap(({ place, numbers }) => {
      const found = find(numbers);
      return found.length === 0 ? [] : [`${place}: ${found.length} ${what}, such as ${found.slice(0, 5).join(', ')}`];
    });
  const resolved = [...ledger.keys()].filter((n) => ledger.get(n) === 'resolved');
  const behindInbox = arrivals.filter(({ once }) => once);

  const claims: Record<string, readonly string[] | undefined> = {
    'every resolved publish arrived': inEach(arrivals, 'lost', (numbers) => {
      const arrived = new Set(numbers);
      return resolved.filter((n) => !arrived.has(n));
    }),
    'no not-sent event arrived': [
      ...inEach(arrivals, 'not-sent', (numbers) => numbers.filter((n) => ledger.get(n) === 'not-sent')),
      ...inEach(arrivals, 'altered or never published', (numbers) => numbers.filter((n) => !ledger.has(n))),
    ],
    'every publish settled within its deadline': [
      ...(late > 0 ? [`${late} were unsettled after it`] : []),
      ...(begun === ledger.size ? [] : [`${begun - ledger.size} never settled`]),
    ],
    'order by key held': inEach(arrivals, 'overtaken', (numbers) =>
      overtaken(numbers.filter((n) => ledger.get(n) === 'resolved')),
    ),
    'the inbox left one effect for each event':
      behindInbox.length > 0 ? inEach(behindInbox, 'repeated', repeats) : undefined,
    'nothing crashed': processes.flatMap(({ crash }) => crash ?? []),
    'memory stayed bounded': processes.flatMap(overgrowth),
    'every fault met traffic': strikes
      .filter(({ met, rise }) => met === 0 || rise === 0)
      .map(({ name, met, sign, rise }) => `${name}: it met ${met} publishes, and ${sign} rose by ${rise}`),
    'events flowed again after every fault': strikes
      .filter(({ recoveryMs }) => recoveryMs === undefined)
      .map(({ name }) => `not after: ${name}`),
  };
  return Object.entries(claims).flatMap(([claim, violations]) => (violations ? [{ claim, violations }] : []));
}

export function repeats(numbers: readonly number[]): number[] {
  const seen = new Set<number>();
  return numbers.filter((n) => seen.size === seen.add(n).size);
}

/** The events whose first arrival came after that of a later event of their key. */
function overtaken(numbers: readonly number[]): number[] {
  const highest = new Map<string, number>();
  return [...new Set(numbers)].filter((n) => {
    if (n < (highest.get(keyOf(n)) ?? -1)) return true;
    highest.set(keyOf(n), n);
    return false;
  });
}

function overgrowth(record: ProcessRecord): string[] {
  const [peak, last] = [peakGrowth(record), lastGrowth(record)];
  return [
    ...(peak > PEAK_GROWTH_BYTES ? [`a ${record.role} grew by ${mebibytes(peak)}`] : []),
    ...(last > GROWTH_AT_REST_BYTES ? [`a ${record.role} ended ${mebibytes(last)} larger than it began`] : []),
  ];
}
