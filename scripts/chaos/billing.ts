import { queryOnce } from '../../packages/outbox/test/support/server-process.js';
import { Pair } from './pair.js';
import { within } from './play.js';
import type { Arrivals, Stage } from './scenario.js';

const STUCK_AFTER_MS = 45_000;

/** Two consumers behind an inbox. Their handler adds a row for each event, to a table that would take it twice. */
export async function startBilling(stage: Stage, databaseUrl: string, source: object) {
  await queryOnce(databaseUrl, 'CREATE TABLE effects (position bigserial PRIMARY KEY, n integer NOT NULL)');
  const consumers = await Pair.start(stage, 'consumer', { databaseUrl, ...source });
  const progress = async (): Promise<number> =>
    Number((await queryOnce(databaseUrl, 'SELECT count(*) FROM effects'))[0]?.count);

  return {
    progress,
    counters: () => ({ 'consumers killed': consumers.killed }),
    faults: [
      consumers.killing('consumer killed in its handler', 'consumers killed', 'die-in-handler'),
      consumers.killing('consumer killed before its ack', 'consumers killed', 'die-after-commit'),
    ],
    async read(): Promise<Arrivals> {
      const rows = await queryOnce(databaseUrl, 'SELECT n FROM effects ORDER BY position');
      return { place: 'table behind the inbox', numbers: rows.map(({ n }) => Number(n)), once: true };
    },
  };
}

/** Waits until nothing is left, or until that has stopped falling. The verdict then says what is missing. */
export async function drain(left: () => number | Promise<number>): Promise<void> {
  for (let last = await left(); last > 0; last = await left()) {
    if (!(await within(STUCK_AFTER_MS, async () => (await left()) < last))) return;
  }
}
