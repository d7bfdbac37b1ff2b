/** Further figures of a round, by a name that holds the unit: `{ 'p99, ms': 4.2 }`. Each becomes a column. */
export type Extras = Readonly<Record<string, number>>;

/** One way to do the work. It lives in a process of its own, and must be idle between its rounds. */
export interface Contender {
  /** Runs before each round, untimed. */
  prepare?(events: number): unknown;
  /** The timed work: resolves when all events are done. */
  run(events: number): Promise<void> | Promise<Extras>;
  /** Runs after each round, untimed. */
  finish?(): unknown;
  /** How many events arrived in the round just run, where the suite cannot see that from outside. */
  arrived?(): number | Promise<number>;
  close?(): unknown;
}

/** Calls `send` for each index below `events`, with `width` calls in flight. */
export async function inFlight(events: number, width: number, send: (index: number) => unknown): Promise<void> {
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < events) await send(next++);
  };
  await Promise.all(Array.from({ length: width }, lane));
}
