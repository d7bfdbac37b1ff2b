import type { Row } from '../store/row.js';
import { render, type Statement } from '../store/session.js';
import type { WriterStorage } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import { dollar } from './join.js';
import { type PostgresPool, run, withClient } from './pool.js';

/** JSON never holds this character as it is, so events need no second round of escaping. */
const SEPARATOR = '\u001e';

/** `topic` is where relays listen, if they do. The server sends a notification on commit, and drops it on rollback. */
export function createWriter(pool: PostgresPool, { events }: Tables, topic: string | undefined): WriterStorage {
  const insert = `${topic ? 'WITH written AS (' : ''}INSERT INTO ${events} (event_id, type, key, deliver_at, event)`;
  // As text, since Prisma cannot read a column of type void.
  const notify = topic ? `) SELECT pg_notify('${topic}', '')::text` : '';
  const one = [`${insert} VALUES (`, ', ', ', ', ', to_timestamp(', '::float8 / 1000), ', `)${notify}`];
  // Two values for any number of rows: a statement takes 65,535 at most, and each tool treats arrays in its own way.
  const many = [
    `${insert} SELECT id, type, key, to_timestamp(at / 1000), event FROM ROWS FROM (json_to_recordset(`,
    '::text::json) AS (id text, type text, key text, at float8), unnest(string_to_array(',
    `, chr(${SEPARATOR.charCodeAt(0)})))) WITH ORDINALITY r (id, type, key, at, event, n) ORDER BY n${notify}`,
  ];

  const statementOf = (rows: readonly Row[]): Statement => {
    const [row] = rows;
    if (row && rows.length === 1) return { parts: one, values: [row.id, row.type, row.key, row.at, row.event] };
    const attributes = JSON.stringify(rows.map(({ id, type, key, at }) => ({ id, type, key, at })));
    return { parts: many, values: [attributes, rows.map(({ event }) => event).join(SEPARATOR)] };
  };

  return {
    async writeIn(session, rows) {
      await session.run(statementOf(rows));
    },
    writeAlone: (take, timeoutMs) =>
      withClient(pool, async (client) => {
        const rows = take();
        if (rows.length === 0) return;
        const statement = statementOf(rows);
        await run(client, { text: render(statement, dollar), values: statement.values, query_timeout: timeoutMs });
      }),
  };
}
