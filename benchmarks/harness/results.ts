import type { Extras } from './contender.js';
import { median } from './statistics.js';

export interface Round {
  readonly events: number;
  readonly seconds: number;
  readonly cpuSeconds: number;
  /** The most memory that the process has held so far. */
  readonly peakBytes: number;
  readonly extras: Extras;
}

export interface Measured {
  readonly name: string;
  readonly rounds: readonly Round[];
}

export interface Ratio {
  readonly work: string;
  readonly peer: string;
  /** Our median rate over the peer's. */
  readonly value: number;
  readonly reach?: number;
  readonly aim?: number;
}

export interface Comparison {
  readonly title: string;
  readonly note?: string;
  readonly contenders: readonly Measured[];
  readonly ratios: readonly Ratio[];
}

export interface Figure {
  readonly name: string;
  /** Of several samples, the median and the spread are shown. */
  readonly value: number | readonly number[];
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

export interface Table {
  readonly title: string;
  readonly note?: string;
  readonly figures: readonly Figure[];
}

/** The saved form of one run of a suite. */
export interface SuiteResult {
  readonly format: 1;
  readonly suite: string;
  readonly date: string;
  readonly machine: string;
  readonly sections: readonly (Comparison | Table)[];
}

export function ratesOf({ rounds }: Measured): number[] {
  return rounds.map((round) => round.events / round.seconds);
}

export function medianRate(contender: Measured): number {
  return median(ratesOf(contender));
}

export function ratiosOf(results: readonly SuiteResult[]): Ratio[] {
  return results.flatMap(({ sections }) => sections.flatMap((section) => ('ratios' in section ? section.ratios : [])));
}
