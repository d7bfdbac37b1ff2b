import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { queryOnce } from '../../packages/outbox/test/support/server-process.js';
import { Pair } from './pair.js';
import { within } from './play.js';
import type { Arrivals, Stage } from './scenario.js';

const STUCK_AFTER_MS = 45_000;

/** Two consumers behind an inbox. Their handler adds a row for each event, to a table that would take it twice. */
export async function startBilling(stage: Stage, databaseUrl: string, source: object) {
  await queryOnce(databaseUrl, 'CREATE TABLE effects (position bigserial PRIMARY KEY, n integer NOT NULL)');
  const consumers = await Pair.start(stage, 'consumer', { databaseUrl, ...source });
  const pool = new pg.Pool({ connectionString: databaseUrl, max: 1 }).on('error', () => {});
  stage.defer(() => pool.end());
  let effects = 0;
  const progress = async (): Promise<number> => {
    // While the database is away, the last count stands.
    const result = await pool.query('SELECT count(*) FROM effects').catch(() => undefined);
    effects = Number(result?.rows[0].count ?? effects);
    return effects;
  };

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
    await sleep(500);
    if (!(await within(STUCK_AFTER_MS, async () => (await left()) < last))) return;
  }
}
