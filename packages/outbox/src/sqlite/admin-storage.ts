import { type OutboxState, toEntry, toStats } from '../store/reports.js';
import type { AdminStorage } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import type { Connection } from './connection.js';

export function createAdminStorage(connection: Connection, tables: Tables): AdminStorage {
  const { events, holds } = tables;
  const inState = (state: string): string =>
    `(SELECT count(DISTINCT seq) FROM ${holds} CROSS JOIN ${events} USING (seq) WHERE state = '${state}')`;
  return {
    stats() {
      const sql = `
        SELECT count(*) FILTER (WHERE due) AS backlog, count(*) FILTER (WHERE NOT due) AS scheduled,
          coalesce(:now - min(since) FILTER (WHERE due), 0) AS age,
          ${inState('parked')} AS parked, ${inState('retrying')} AS retrying
        FROM (
          SELECT coalesce(deliver_at <= :now, 1) AS due, coalesce(deliver_at, queued_at) AS since FROM ${events}
          WHERE seq NOT IN (SELECT seq FROM ${holds} WHERE state = 'discarded')
        )`;
      return connection.read(() => toStats(connection.all(sql, { now: Date.now() })[0]));
    },

    list(state, id, limit) {
      const sql = `WITH given (id, now) AS (VALUES (?, ?)) ${listSql(tables, state)} LIMIT ?`;
      return connection.read(() => connection.all(sql, id, Date.now(), limit).map((row) => toEntry(row, state)));
    },

    resolve(state, ids, channel) {
      const sql = `
        UPDATE ${holds} AS h SET state = :state, due_at = :now, changed_at = :now
        WHERE (:channel IS NULL OR channel = :channel) AND EXISTS (
          SELECT 1 FROM ${events} e WHERE e.seq = h.seq AND CASE
            WHEN :ids IS NULL THEN state = 'parked'
            ELSE state <> 'discarded' AND event_id IN (SELECT value FROM json_each(:ids))
          END
        ) RETURNING seq`;
      const values = { state, channel, ids: ids && JSON.stringify(ids), now: Date.now() };
      return connection.write(() => new Set(connection.all(sql, values).map(({ seq }) => seq)).size);
    },
  };
}

function listSql({ events, holds, log }: Tables, state: OutboxState): string {
  const chosen = '(id IS NULL OR event_id = id)';
  if (state === 'delivered' || state === 'discarded') {
    return `SELECT event_id, type, key, channel, attempts, error, logged_at AS time, NULL AS due
      FROM given, ${log} WHERE state = '${state}' AND ${chosen} ORDER BY logged_at DESC, seq DESC`;
  }
  if (state === 'parked' || state === 'retrying') {
    return `SELECT event_id, type, e.key, channel, attempts, error, changed_at AS time, due_at AS due
      FROM given, ${holds} CROSS JOIN ${events} e USING (seq)
      WHERE state = '${state}' AND ${chosen} ORDER BY seq, channel`;
  }
  return `SELECT event_id, type, key, NULL AS channel, 0 AS attempts, NULL AS error, queued_at AS time,
      deliver_at AS due
    FROM given, ${events} WHERE coalesce(deliver_at > now, 0) = ${state === 'scheduled'} AND ${chosen}
      AND seq NOT IN (SELECT seq FROM ${holds}) ORDER BY seq`;
}
