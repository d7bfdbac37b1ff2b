import { describe, expect, it } from 'vitest';
import { type Evidence, judge } from './checks.js';
import { Random } from './random.js';
import { numberIn } from './readers.js';
import { KEYS, keyOf, textOf } from './workload.js';

const MIB = 1024 * 1024;
// Three events of one key, and one of another.
const [first, second, doubtful, refused] = [0, KEYS, 2 * KEYS, 1];
const strike = { name: 'cut', met: 10, sign: 'reconnects', rise: 1, recoveryMs: 50 };
const steady = { role: 'relay', memory: [20 * MIB, 40 * MIB, 22 * MIB], crash: undefined };

const sound: Evidence = {
  begun: 4,
  late: 0,
  slowestMs: 10,
  ledger: new Map([
    [first, 'resolved'],
    [second, 'resolved'],
    [doubtful, 'unknown'],
    [refused, 'not-sent'],
  ]),
  arrivals: [{ place: 'table', numbers: [first, second], once: true }],
  strikes: [strike],
  processes: [steady],
};

const arriving = (...numbers: number[]) => ({ arrivals: [...sound.arrivals, { place: 'queue', numbers }] });
const brokenBy = (change: Partial<Evidence>): string[] =>
  judge({ ...sound, ...change }).flatMap(({ claim, violations }) => (violations.length > 0 ? claim : []));

describe('the judge', () => {
  it('allows repeats, and an event of unknown outcome that arrives at any time or never', () => {
    expect(brokenBy({})).toEqual([]);
    expect(brokenBy(arriving(doubtful, first, second, first, second))).toEqual([]);
  });

  it.each<[string, Partial<Evidence>, string]>([
    ['a lost event', arriving(first), 'every resolved publish arrived'],
    ['a not-sent event that arrived', arriving(first, second, refused), 'no not-sent event arrived'],
    ['an altered event', arriving(first, second, -1), 'no not-sent event arrived'],
    ['a late publish', { late: 1 }, 'every publish settled within its deadline'],
    ['a publish that hangs', { begun: 5 }, 'every publish settled within its deadline'],
    ['an overtaken event, though the later one comes again', arriving(second, first, second), 'order by key held'],
    [
      'a second effect',
      { arrivals: [{ place: 'table', numbers: [first, second, first], once: true }] },
      'the inbox left one effect for each event',
    ],
    ['a crash', { processes: [{ ...steady, crash: 'a relay ended with 1' }] }, 'nothing crashed'],
    ['a peak', { processes: [{ ...steady, memory: [20 * MIB, 60 * MIB, 20 * MIB] }] }, 'memory stayed bounded'],
    ['a leak', { processes: [{ ...steady, memory: [20 * MIB, 30 * MIB, 40 * MIB] }] }, 'memory stayed bounded'],
    ['a fault without traffic', { strikes: [{ ...strike, met: 0 }] }, 'every fault met traffic'],
    ['a fault without effect', { strikes: [{ ...strike, rise: 0 }] }, 'every fault met traffic'],
    ['no recovery', { strikes: [{ ...strike, recoveryMs: undefined }] }, 'events flowed again after every fault'],
  ])('finds %s', (_, change, claim) => {
    expect(brokenBy(change)).toEqual([claim]);
  });
});

it('counts an event as arrived only where it is as it was published', () => {
  const body = (text: string) => Buffer.from(JSON.stringify({ partitionkey: keyOf(7), data: { n: 7, text } }));
  expect([body(textOf(7)), body(textOf(8)), body(textOf(7)).subarray(0, -1)].map(numberIn)).toEqual([7, -1, -1]);
});

it('makes the same choices from the same seed, and others from another', () => {
  const items = [...'abcdefghij'];
  const [one, again, other] = ['1', '1', '2'].map((seed) => new Random(seed).shuffled(items));
  expect(again).toEqual(one);
  expect(other).not.toEqual(one);
  expect(other?.sort()).toEqual(items);
});
