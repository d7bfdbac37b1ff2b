import { holdsJson, logJson } from '../store/outcomes.js';
import type { Delivery, Reader, Settlement } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import type { Connection } from './connection.js';
import { allTaken, isLeased } from './read.js';

const AMONG = 'seq IN (SELECT value FROM json_each(:seqs))';
const NOT_TAKEN = ':channel NOT IN (SELECT value FROM json_each(done))';

const seqsOf = (deliveries: readonly Delivery[]): string => JSON.stringify(deliveries.map(({ seq }) => seq));

export function settle(
  connection: Connection,
  tables: Tables,
  reader: Reader,
  { done, failed }: Settlement,
  keepDeliveredMs: number,
): void {
  if (!isLeased(connection, tables, reader)) return;
  const { events, holds, log } = tables;
  const { channel, channels } = reader;
  const now = Date.now();
  const seqs = seqsOf(done);

  if (keepDeliveredMs > 0) {
    connection.run(
      `INSERT OR IGNORE INTO ${log}
         (seq, channel, event_id, type, key, state, attempts, error, logged_at, expires_at, event)
       SELECT seq, :channel, event_id, e.type, e.key, o.value ->> 'state', o.value ->> 'attempts', o.value ->> 'error',
         :now, :expiry, event
       FROM json_each(:outcomes) o CROSS JOIN ${events} e ON seq = o.value ->> 'seq' WHERE ${NOT_TAKEN}`,
      { channel, now, expiry: now + keepDeliveredMs, outcomes: logJson(done) },
    );
  }

  if (channels.length === 1) {
    connection.run(`DELETE FROM ${events} WHERE ${AMONG}`, { seqs });
  } else {
    const marked = `json_insert(done, '$[#]', :channel)`;
    const values = { seqs, channel, channels: JSON.stringify(channels) };
    connection.run(`DELETE FROM ${events} WHERE ${AMONG} AND ${allTaken(marked)}`, values);
    connection.run(`UPDATE ${events} SET done = ${marked} WHERE ${AMONG} AND ${NOT_TAKEN}`, { seqs, channel });
  }

  const released = done.filter(({ held }) => held);
  if (released.length > 0) {
    connection.run(`DELETE FROM ${holds} WHERE ${AMONG} AND +channel = :channel`, { seqs: seqsOf(released), channel });
  }

  if (failed.length > 0) {
    connection.run(
      `INSERT INTO ${holds} AS h (seq, channel, key, state, attempts, error, changed_at, due_at)
       SELECT value ->> 'seq', :channel, value ->> 'key', value ->> 'state', value ->> 'attempts', value ->> 'error',
         :now, :now + (value ->> 'wait')
       FROM json_each(:outcomes) WHERE true
       ON CONFLICT (seq, channel) DO UPDATE
       SET state = excluded.state, attempts = excluded.attempts, error = excluded.error, due_at = excluded.due_at,
         changed_at = excluded.changed_at
       WHERE h.state <> 'discarded'`,
      { channel, now, outcomes: holdsJson(failed) },
    );
  }
}
