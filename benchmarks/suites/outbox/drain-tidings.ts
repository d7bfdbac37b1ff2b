import { OutboxRelay } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import pg from 'pg';
import type { Contender } from '../../harness/contender.js';
import { channelOf, Tally } from './work.js';

export default function start({ url, openTransaction }: { url: string; openTransaction?: boolean }): Contender {
  const pool = new pg.Pool({ connectionString: url });
  const tally = new Tally();
  const channel = channelOf(async () => tally.add());
  const relay = new OutboxRelay({ store: new PostgresStore(pool), channels: [channel] });
  let other: pg.PoolClient | undefined;
  return {
    async prepare() {
      other = openTransaction ? await pool.connect() : undefined;
      await other?.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT pg_current_xact_id()');
    },
    async run(events) {
      await Promise.all([tally.expect(events), relay.start()]);
      await relay.stop();
    },
    async finish() {
      await other?.query('ROLLBACK');
      other?.release();
    },
    arrived: () => tally.count,
    close: () => pool.end(),
  };
}
