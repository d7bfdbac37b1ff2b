import { type OutboxState, toEntry, toStats } from '../store/reports.js';
import type { AdminStorage } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import { type PostgresPool, query } from './pool.js';

const ms = (time: string): string => `floor(extract(epoch FROM ${time}) * 1000)`;

export function createAdminStorage(pool: PostgresPool, tables: Tables): AdminStorage {
  const { events, holds } = tables;
  const inState = (state: string): string =>
    `(SELECT count(DISTINCT seq) FROM ${holds} JOIN ${events} USING (seq) WHERE state = '${state}')`;
  return {
    async stats() {
      const text = `
        SELECT count(*) FILTER (WHERE due) AS backlog, count(*) FILTER (WHERE NOT due) AS scheduled,
          coalesce(${ms('now() - min(since) FILTER (WHERE due)')}, 0) AS age,
          ${inState('parked')} AS parked, ${inState('retrying')} AS retrying
        FROM (
          SELECT coalesce(deliver_at <= now(), true) AS due, coalesce(deliver_at, queued_at) AS since FROM ${events} e
          WHERE NOT EXISTS (SELECT FROM ${holds} h WHERE h.seq = e.seq AND state = 'discarded')
        ) e`;
      return toStats((await query(pool, { text })).rows[0]);
    },

    async list(state, id, limit) {
      const { rows } = await query(pool, { text: `${listSql(tables, state)} LIMIT $2`, values: [id, limit] });
      return rows.map((row) => toEntry(row, state));
    },

    async resolve(state, ids, channel) {
      const text = `
        WITH changed AS (
          UPDATE ${holds} h SET state = $1, due_at = now(), changed_at = now() FROM ${events} e
          WHERE e.seq = h.seq AND ($3::text IS NULL OR channel = $3)
            AND CASE WHEN $2::text[] IS NULL THEN state = 'parked' ELSE state <> 'discarded' AND event_id = ANY ($2) END
          RETURNING h.seq
        )
        SELECT count(DISTINCT seq) FROM changed`;
      return Number((await query(pool, { text, values: [state, ids, channel] })).rows[0]?.count);
    },
  };
}

function listSql({ events, holds, log }: Tables, state: OutboxState): string {
  const chosen = '($1::text IS NULL OR event_id = $1)';
  if (state === 'delivered' || state === 'discarded') {
    return `SELECT event_id, type, key, channel, attempts, error, ${ms('logged_at')} AS time, NULL AS due
      FROM ${log} WHERE state = '${state}' AND ${chosen} ORDER BY logged_at DESC, seq DESC`;
  }
  if (state === 'parked' || state === 'retrying') {
    return `SELECT event_id, type, e.key, channel, attempts, error, ${ms('changed_at')} AS time, ${ms('due_at')} AS due
      FROM ${holds} JOIN ${events} e USING (seq) WHERE state = '${state}' AND ${chosen} ORDER BY seq, channel`;
  }
  return `SELECT event_id, type, key, NULL AS channel, 0 AS attempts, NULL AS error, ${ms('queued_at')} AS time,
      ${ms('deliver_at')} AS due
    FROM ${events} e WHERE coalesce(deliver_at > now(), false) = ${state === 'scheduled'} AND ${chosen}
      AND NOT EXISTS (SELECT FROM ${holds} h WHERE h.seq = e.seq) ORDER BY seq`;
}
