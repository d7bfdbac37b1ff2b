import type { Delivery, Reader } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import { type PostgresPool, query } from './pool.js';
import { inSlots, slotMask, slotOf } from './slots.js';

/** A hold whose row is gone comes with no event, so that the relay ends it as it ends a discarded one. */
function dueSql({ events, holds, meta }: Tables): string {
  return `
WITH due AS MATERIALIZED (
  SELECT seq, key, attempts, error, due_at,
    (SELECT event FROM ${events} e WHERE e.seq = h.seq AND h.state = 'retrying') AS event
  FROM ${holds} h
  WHERE channel = $1 AND due_at <= now() AND ${inSlots('h', '$2')} AND EXISTS (SELECT FROM ${meta} WHERE leases ? $3)
  ORDER BY due_at LIMIT $4
)
SELECT seq, key, ${slotOf('d')} AS slot, attempts, error, event
FROM (
  SELECT *, sum(octet_length(event)) OVER (ORDER BY due_at, seq ROWS UNBOUNDED PRECEDING) - octet_length(event) AS before
  FROM due
) d
WHERE coalesce(before, 0) < $5 ORDER BY seq`;
}

export async function readDue(pool: PostgresPool, tables: Tables, reader: Reader): Promise<Delivery[]> {
  const values = [reader.channel, slotMask(reader.slots), reader.lease, reader.rows, reader.bytes];
  const { rows } = await query(pool, { text: dueSql(tables), values });
  return rows.map(({ seq, key = null, slot, event = null, attempts, error = null }) => ({
    seq: Number(seq),
    key,
    slot: Number(slot),
    event,
    held: true,
    attempts: Number(attempts),
    error,
  }));
}
