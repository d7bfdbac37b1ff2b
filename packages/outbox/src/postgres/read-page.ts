import type { Delivery, KeyFilter, Page, Position, Reader } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import { type PostgresPool, query } from './pool.js';
import { inSlots, slotMask, slotOf } from './slots.js';

/**
 * `start`: a row takes its `seq` long before it commits, so a cursor alone would pass it by. Those that the last
 * snapshot could not see are found by `txid`, and the read goes back to the first of them. It never waits for a
 * transaction to end, so one that stays open holds nothing up.
 *
 * `scanned` has no filter, and the lookups are spelt so that only one index fits each. A queue's statistics are
 * always out of date, and any freedom lets the planner read the whole table for each page. Holds are looked up once
 * for the page, as an object that gives the first held `seq` of each key.
 *
 * The last row of the result says where the read ended.
 */
function pageSql({ events, holds, meta }: Tables): string {
  return `
WITH start AS MATERIALIZED (
  SELECT least(
    $1::bigint,
    (SELECT min(seq - 1) FROM ${events}
      WHERE txid >= pg_snapshot_xmax($2::pg_snapshot) AND txid < pg_snapshot_xmax(pg_current_snapshot())),
    (SELECT min((SELECT seq - 1 FROM ${events} WHERE txid BETWEEN x AND x ORDER BY txid, seq LIMIT 1))
      FROM pg_snapshot_xip($2::pg_snapshot) x WHERE pg_visible_in_snapshot(x, pg_current_snapshot()))
  ) AS after
), scanned AS MATERIALIZED (
  SELECT *, sum(octet_length(event)) OVER (ORDER BY seq ROWS UNBOUNDED PRECEDING) - octet_length(event) < $5 AS fits
  FROM (
    SELECT seq, key, deliver_at, done, event FROM ${events} WHERE seq > (SELECT after FROM start) ORDER BY seq LIMIT $3
  ) page
), extent AS MATERIALIZED (
  SELECT max(seq) FILTER (WHERE fits) AS last, count(*) = $3 OR bool_or(NOT fits) AS more FROM scanned
)
SELECT seq, key, ${slotOf('s')}, CASE WHEN $4 <> ALL (done) THEN event END FROM scanned s
WHERE EXISTS (SELECT FROM ${meta} WHERE leases ? $6) AND CASE
  WHEN NOT fits OR deliver_at IS NOT NULL OR NOT ${inSlots('s', '$7')} THEN false
  WHEN $4 = ANY (done) AND NOT done @> $8::text[] THEN false
  WHEN coalesce(key = ANY ($9::text[]), false) <> $10 THEN false
  WHEN (SELECT true FROM ${holds} WHERE channel = $4 ORDER BY due_at LIMIT 1) IS NULL THEN true
  WHEN key IS NULL THEN seq NOT IN (
    SELECT seq FROM ${holds}
    WHERE seq > (SELECT after FROM start) AND seq <= (SELECT last FROM extent) AND channel || '' = $4
  )
  ELSE coalesce(seq < ((
    SELECT jsonb_object_agg(key, seq ORDER BY seq DESC) FROM ${holds}
    WHERE key = ANY (ARRAY(SELECT DISTINCT key FROM scanned)) AND channel || '' = $4
  ) ->> key)::bigint, true)
END
UNION ALL
SELECT coalesce(last, after), pg_current_snapshot()::text, NULL, more::text FROM start, extent`;
}

type PageRow = [seq: string, key: string | null, slot: string | null, event: string | null];

export async function readPage(
  pool: PostgresPool,
  tables: Tables,
  reader: Reader,
  from: Position,
  keys: KeyFilter,
): Promise<Page> {
  const { lease, channel, channels, slots, rows: limit, bytes } = reader;
  const filter = 'only' in keys ? [[keys.only], true] : [keys.except, false];
  const values = [
    from.after,
    from.snapshot ?? null,
    limit,
    channel,
    bytes,
    lease,
    slotMask(slots),
    channels,
    ...filter,
  ];
  const { rows } = await query<PageRow>(pool, { text: pageSql(tables), values, rowMode: 'array' });

  const deliveries: Delivery[] = [];
  let position = from;
  let more = false;
  for (const [seq, key, slot, event] of rows) {
    if (slot !== null) {
      deliveries.push({ seq: Number(seq), key, slot: Number(slot), event, held: false, attempts: 0, error: null });
    } else {
      more = event === 'true';
      position = { after: more ? Number(seq) : Math.max(Number(seq), from.after), snapshot: key ?? undefined };
    }
  }
  return { deliveries: deliveries.sort((a, b) => a.seq - b.seq), position, more };
}
