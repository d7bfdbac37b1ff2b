import type { Comparison, Figure, Table } from './results.js';

/** Plain data that a suite hands to a process. */
export type Params = Readonly<Record<string, unknown>>;

export interface Entrant {
  readonly name: string;
  /** A file in the suite's folder. Its default export takes the params and gives a `Contender`. */
  readonly file: string;
  /** Added to the comparison's params. */
  readonly params?: Params;
  /** Events in a round, for one that is much slower or faster than the rest. */
  readonly events?: number;
}

export interface Target {
  /** What is measured, as a row of the summary. By default the comparison's title. */
  readonly work?: string;
  /** By default the first contender. */
  readonly ours?: string;
  /** The fastest of these counts. */
  readonly peers: readonly string[];
  readonly reach?: number;
  readonly aim?: number;
}

export interface ComparisonPlan {
  readonly title: string;
  /** The method in a sentence or two, printed above the table. */
  readonly note?: string;
  /** Events in a round: choose about a second's worth. A quick run takes a fifth. */
  readonly events: number;
  /** Timed rounds after one of warm-up: 5 by default, and 2 in a quick run. */
  readonly rounds?: number;
  readonly params?: Params;
  readonly contenders: readonly Entrant[];
  readonly targets?: readonly Target[];
  /** Runs before each round, untimed. */
  before?(contender: string, events: number): unknown;
  /** How many events arrived in the round just run. Either this or the contender's own `arrived` must exist. */
  arrived?(contender: string, events: number): number | Promise<number>;
}

/** What the default export of a `suite.ts` is called with. */
export interface Bench {
  readonly quick: boolean;
  /** Whether `--only` lets this title run. `compare` asks by itself. */
  wants(title: string): boolean;
  /** Runs `cleanUp` when the suite ends, however it ends; the last one first. */
  defer(cleanUp: () => unknown): void;
  /** Runs the contenders in turns and records the result. Rejects if one event is missing. */
  compare(plan: ComparisonPlan): Promise<Comparison | undefined>;
  /** Calls the default export of a file in the suite's folder in a new process, and gives what it returns. */
  inFreshProcess<T>(file: string, params?: Params): Promise<T>;
  /** Records figures that are not a comparison of rates. */
  record(title: string, figures: readonly Figure[], note?: Table['note']): void;
}
