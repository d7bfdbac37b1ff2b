import type { RelayStorage } from '../store/storage.js';
import { checkFormat, type Tables } from '../store/tables.js';
import { watch } from './listener.js';
import { type PostgresPool, query } from './pool.js';
import { readDue } from './read-due.js';
import { readPage } from './read-page.js';
import { settle } from './settle.js';
import { SLOT_COUNT } from './slots.js';

export function createRelayStorage(pool: PostgresPool, tables: Tables, topic: string | undefined): RelayStorage {
  const { events, holds, log, meta } = tables;
  return {
    slotCount: SLOT_COUNT,
    watch: (wake, warn) => watch(pool, topic, wake, warn),
    readPage: (reader, position, keys) => readPage(pool, tables, reader, position, keys),
    readDue: (reader) => readDue(pool, tables, reader),
    settle: (reader, settlement, keepDeliveredMs) => settle(pool, tables, reader, settlement, keepDeliveredMs),

    async readLeases() {
      const text = `SELECT *, floor(extract(epoch FROM now()) * 1000) AS now FROM ${meta}`;
      const [row] = (await query(pool, { text })).rows;
      checkFormat(tables, row?.format);
      return { leases: JSON.parse(String(row?.leases)), revision: Number(row?.revision), now: Number(row?.now) };
    },

    async writeLeases(leases, revision) {
      const text = `UPDATE ${meta} SET leases = $1, revision = revision + 1 WHERE revision = $2`;
      return (await query(pool, { text, values: [JSON.stringify(leases), revision] })).rowCount === 1;
    },

    // Relays wait for each other here, and skip nothing: so rows get their new `seq`s in the order of their times.
    async releaseScheduled(limit) {
      const text = `
        WITH due AS (
          DELETE FROM ${events} WHERE seq = ANY (ARRAY(
            SELECT seq FROM ${events} WHERE deliver_at <= now() ORDER BY deliver_at, seq LIMIT $1 FOR UPDATE
          )) RETURNING *
        ), released AS (
          INSERT INTO ${events} (queued_at, event_id, type, key, event)
          SELECT deliver_at, event_id, type, key, event FROM due ORDER BY deliver_at, seq
        )
        SELECT count(*) ${topic ? `, CASE WHEN count(*) > 0 THEN pg_notify('${topic}', '') END` : ''} FROM due`;
      return Number((await query(pool, { text, values: [limit] })).rows[0]?.count);
    },

    async sweep(channels, limit) {
      const orphaned = `NOT EXISTS (SELECT FROM ${events} e WHERE e.seq = h.seq OFFSET 0)`;
      const text = `
        WITH ended AS (
          UPDATE ${holds} h SET state = 'discarded', due_at = now()
          WHERE state = 'parked' AND channel = ANY ($1) AND ${orphaned}
        ), dropped AS (
          DELETE FROM ${holds} h WHERE channel <> ALL ($1) AND ${orphaned}
            AND NOT EXISTS (SELECT FROM ${meta}, jsonb_each(leases) WHERE value ->> 'channel' = h.channel)
        )
        DELETE FROM ${log} WHERE ctid = ANY (ARRAY(
          SELECT ctid FROM ${log} WHERE expires_at <= now() ORDER BY expires_at LIMIT $2 FOR UPDATE SKIP LOCKED
        ))`;
      return (await query(pool, { text, values: [channels, limit] })).rowCount ?? 0;
    },
  };
}
