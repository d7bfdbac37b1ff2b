import type { RelayStorage } from '../store/storage.js';
import { checkFormat, type Tables } from '../store/tables.js';
import type { Connection } from './connection.js';
import { readDue, readPage } from './read.js';
import { settle } from './settle.js';

export function createRelayStorage(connection: Connection, tables: Tables): RelayStorage {
  const { events, holds, log, meta } = tables;
  return {
    // One writer at a time leaves nothing to share: a second relay stands by.
    slotCount: 1,
    readPage: (reader, position, keys) => connection.read(() => readPage(connection, tables, reader, position, keys)),
    readDue: (reader) => connection.read(() => readDue(connection, tables, reader)),
    settle: (reader, settlement, keepMs) =>
      connection.write(() => settle(connection, tables, reader, settlement, keepMs)),

    watch(wake) {
      connection.watchers.add(wake);
      return async () => void connection.watchers.delete(wake);
    },

    readLeases: () =>
      connection.read(() => {
        const [row] = connection.all(`SELECT * FROM ${meta}`);
        checkFormat(tables, row?.format);
        return { leases: JSON.parse(String(row?.leases)), revision: Number(row?.revision), now: Date.now() };
      }),

    writeLeases(leases, revision) {
      const sql = `UPDATE ${meta} SET leases = ?, revision = revision + 1 WHERE revision = ?`;
      return connection.write(() => connection.run(sql, JSON.stringify(leases), revision) === 1);
    },

    async releaseScheduled(limit) {
      const due = `FROM ${events} WHERE deliver_at <= :now ORDER BY deliver_at, seq LIMIT :limit`;
      const values = { now: Date.now(), limit };
      // Looking first keeps an idle relay from taking the write lock.
      const found = await connection.read(() => connection.all(`SELECT 1 ${due}`, { ...values, limit: 1 }));
      if (found.length === 0) return 0;
      return connection.write(() => {
        const columns = 'event_id, type, key, event';
        connection.run(`INSERT INTO ${events} (queued_at, ${columns}) SELECT deliver_at, ${columns} ${due}`, values);
        return connection.run(`DELETE FROM ${events} WHERE seq IN (SELECT seq ${due})`, values);
      });
    },

    sweep: (channels, limit) =>
      connection.write(() => {
        const orphaned = `NOT EXISTS (SELECT 1 FROM ${events} e WHERE e.seq = h.seq)`;
        const ours = 'channel IN (SELECT value FROM json_each(?))';
        const served = `channel IN (SELECT value ->> 'channel' FROM ${meta}, json_each(leases))`;
        const names = JSON.stringify(channels);
        const now = Date.now();
        const end = `UPDATE ${holds} AS h SET state = 'discarded', due_at = ? WHERE state = 'parked'`;
        connection.run(`${end} AND ${ours} AND ${orphaned}`, now, names);
        connection.run(`DELETE FROM ${holds} AS h WHERE NOT ${ours} AND NOT ${served} AND ${orphaned}`, names);
        const expired = `SELECT rowid FROM ${log} WHERE expires_at <= ? LIMIT ?`;
        return connection.run(`DELETE FROM ${log} WHERE rowid IN (${expired})`, now, limit);
      }),
  };
}
