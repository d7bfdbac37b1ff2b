import type { Delivery, KeyFilter, Page, Position, Reader } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import type { Columns, Connection } from './connection.js';

export function isLeased(connection: Connection, { meta }: Tables, { lease }: Reader): boolean {
  return connection.all(`SELECT 1 FROM ${meta}, json_each(leases) WHERE key = ?`, lease).length > 0;
}

/** SQLite has one writer at a time, so rows commit in the order of their `seq`s, and a plain cursor misses none. */
export function readPage(
  connection: Connection,
  tables: Tables,
  reader: Reader,
  from: Position,
  keys: KeyFilter,
): Page {
  if (!isLeased(connection, tables, reader)) return { deliveries: [], position: from, more: false };
  const { events, holds } = tables;
  const [scanned] = connection.all(
    `SELECT count(*) AS count, max(seq) AS last, sum(bytes) AS bytes
     FROM (SELECT seq, octet_length(event) AS bytes FROM ${events} WHERE seq > ? ORDER BY seq LIMIT ?)`,
    from.after,
    reader.rows,
  );
  if (Number(scanned?.count) === 0) return { deliveries: [], position: from, more: false };
  const tooLarge = Number(scanned?.bytes) > reader.bytes;
  const last = tooLarge ? lastThatFits(connection, tables, reader, from) : Number(scanned?.last);

  const taken = `done <> '[]' AND :channel IN (SELECT value FROM json_each(done))`;
  const rows = connection.all(
    `SELECT seq, key, CASE WHEN ${taken} THEN NULL ELSE event END AS event FROM ${events} e
     WHERE seq > :after AND seq <= :last AND CASE
       WHEN deliver_at IS NOT NULL THEN 0
       WHEN ${taken} AND NOT ${allTaken('done')} THEN 0
       WHEN coalesce(e.key IN (SELECT value FROM json_each(:keys)), 0) <> :only THEN 0
       WHEN key IS NULL THEN NOT EXISTS (SELECT 1 FROM ${holds} h WHERE h.seq = e.seq AND channel = :channel)
       ELSE NOT EXISTS (SELECT 1 FROM ${holds} h WHERE h.key = e.key AND channel = :channel AND h.seq <= e.seq)
     END ORDER BY seq`,
    {
      after: from.after,
      last,
      channel: reader.channel,
      channels: JSON.stringify(reader.channels),
      keys: JSON.stringify('only' in keys ? [keys.only] : keys.except),
      only: 'only' in keys ? 1 : 0,
    },
  );
  const more = tooLarge || Number(scanned?.count) === reader.rows;
  return { deliveries: rows.map((row) => toDelivery(row, false)), position: { after: last }, more };
}

/** A hold whose row is gone comes with no event, so that the relay ends it as it ends a discarded one. */
export function readDue(connection: Connection, tables: Tables, reader: Reader): Delivery[] {
  if (!isLeased(connection, tables, reader)) return [];
  const { events, holds } = tables;
  const rows = connection.all(
    `SELECT h.seq, h.key, attempts, error, CASE WHEN state = 'retrying' THEN event END AS event
     FROM (
       SELECT *, sum(bytes) OVER (ORDER BY due_at, seq ROWS UNBOUNDED PRECEDING) - bytes AS before
       FROM (
         SELECT *, (SELECT octet_length(event) FROM ${events} e WHERE e.seq = h.seq) AS bytes FROM ${holds} h
         WHERE channel = ? AND due_at <= ? ORDER BY due_at LIMIT ?
       )
     ) h LEFT JOIN ${events} USING (seq) WHERE coalesce(before, 0) < ? ORDER BY h.seq`,
    reader.channel,
    Date.now(),
    reader.rows,
    reader.bytes,
  );
  return rows.map((row) => toDelivery(row, true));
}

/** Whether the JSON list `done` holds all of `:channels`, in SQL. */
export function allTaken(done: string): string {
  return `NOT EXISTS (SELECT 1 FROM json_each(:channels) WHERE value NOT IN (SELECT value FROM json_each(${done})))`;
}

function lastThatFits(connection: Connection, { events }: Tables, reader: Reader, from: Position): number {
  const [row] = connection.all(
    `SELECT max(seq) AS last FROM (
       SELECT seq, sum(bytes) OVER (ORDER BY seq) - bytes AS before
       FROM (SELECT seq, octet_length(event) AS bytes FROM ${events} WHERE seq > ? ORDER BY seq LIMIT ?)
     ) WHERE before < ?`,
    from.after,
    reader.rows,
    reader.bytes,
  );
  return Number(row?.last);
}

function toDelivery(row: Columns, held: boolean): Delivery {
  return {
    seq: Number(row.seq),
    key: row.key as string | null,
    slot: 0,
    event: row.event as string | null,
    held,
    attempts: Number(row.attempts ?? 0),
    error: (row.error ?? null) as string | null,
  };
}
