import { holdsJson, logJson } from '../store/outcomes.js';
import type { Delivery, Reader, Settlement } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import { type PostgresPool, query } from './pool.js';

/**
 * One statement, of only the parts that these outcomes need: with one channel and no failure, a bare DELETE. Being
 * one statement, it holds no lock for a relay that freezes.
 */
export async function settle(
  pool: PostgresPool,
  { events, holds, log, meta }: Tables,
  reader: Reader,
  { done, failed }: Settlement,
  keepDeliveredMs: number,
): Promise<void> {
  const values: unknown[] = [];
  const bind = (value: unknown, type: string): string => `$${values.push(value)}::${type}`;
  const channel = (): string => bind(reader.channel, 'text');
  const leased = `EXISTS (SELECT FROM ${meta} WHERE leases ? ${bind(reader.lease, 'text')})`;
  // In a subquery, the list's length is hidden from the planner, which would read the whole table for a long one.
  const among = (deliveries: readonly Delivery[]): string =>
    `seq = ANY ((SELECT ${bind(`{${deliveries.map(({ seq }) => seq).join()}}`, 'bigint[]')})::bigint[])`;
  const steps: string[] = [];

  if (reader.channels.length === 1) {
    steps.push(`deleted AS (DELETE FROM ${events} WHERE ${among(done)} AND ${leased})`);
  } else {
    // Lanes meet on the same rows. Locking in one order avoids deadlocks, and shows each what the other has done.
    steps.push(`locked AS MATERIALIZED (
      SELECT seq, done || ${channel()} @> ${bind(reader.channels, 'text[]')} AS finished FROM ${events}
      WHERE ${among(done)} AND ${leased} ORDER BY seq + 0 FOR UPDATE
    ), deleted AS (
      DELETE FROM ${events} WHERE seq = ANY (ARRAY(SELECT seq FROM locked WHERE finished))
    ), marked AS (
      UPDATE ${events} SET done = done || ${channel()}
      WHERE seq = ANY (ARRAY(SELECT seq FROM locked WHERE NOT finished)) AND ${channel()} <> ALL (done)
    )`);
  }

  const released = done.filter(({ held }) => held);
  if (released.length > 0) {
    steps.push(`released AS (DELETE FROM ${holds} WHERE ${among(released)} AND channel = ${channel()} AND ${leased})`);
  }

  if (failed.length > 0) {
    steps.push(`held AS (
      INSERT INTO ${holds} AS h (seq, channel, key, state, attempts, error, due_at)
      SELECT seq, ${channel()}, key, state, attempts, error, now() + wait * interval '1 ms'
      FROM json_to_recordset(${bind(holdsJson(failed), 'json')})
        AS (seq bigint, key text, state text, attempts int, error text, wait float8)
      WHERE ${leased}
      ON CONFLICT (seq, channel) DO UPDATE
      SET state = excluded.state, attempts = excluded.attempts, error = excluded.error, due_at = excluded.due_at,
        changed_at = now()
      WHERE h.state <> 'discarded'
    )`);
  }

  if (keepDeliveredMs > 0) {
    steps.push(`logged AS (
      INSERT INTO ${log} (seq, channel, event_id, type, key, state, attempts, error, expires_at, event)
      SELECT o.seq, ${channel()}, event_id, type, key, state, attempts, error,
        now() + ${bind(keepDeliveredMs, 'float8')} * interval '1 ms', event
      FROM json_to_recordset(${bind(logJson(done), 'json')}) AS o (seq bigint, state text, attempts int, error text),
        LATERAL (SELECT * FROM ${events} e WHERE e.seq = o.seq AND ${channel()} <> ALL (done) OFFSET 0) e
      WHERE ${leased}
      ON CONFLICT DO NOTHING
    )`);
  }

  await query(pool, { text: `WITH ${steps.join(', ')} SELECT`, values });
}
