/** What the run and its processes agree on. Events are numbered, and all else about one follows from its number. */

export const KEYS = 64;
export const EXCHANGE = 'chaos';
/** Short, so that a fault of a few seconds outlasts it. */
export const TIMEOUT_MS = 2500;
export const MAX_PENDING_BYTES = 4 * 1024 * 1024;

export const keyOf = (n: number): string => `key-${n % KEYS}`;

/** Some hundred bytes, and now and then enough to span several packets. */
export const textOf = (n: number): string => `${n}é.`.repeat(n % 101 === 0 ? 2000 : 10 + (n % 50));

export type Outcome = 'resolved' | 'not-sent' | 'unknown';
export type Entry = readonly [n: number, outcome: Outcome];

/** Each only ever rises. */
export type Counters = Readonly<Record<string, number>>;

/** From a process to the run. */
export interface Report {
  /** When it was made, by `Date.now()`. */
  readonly at: number;
  readonly counters: Counters;
  readonly entries: readonly Entry[];
  /** Heap and buffers after a full collection, where one has just been made. */
  readonly liveBytes?: number;
}

/** From the run to a process. */
export type Command =
  'stop' | 'ease' | 'resume' | 'flood' | 'freeze' | 'die-after-confirm' | 'die-in-handler' | 'die-after-commit';
