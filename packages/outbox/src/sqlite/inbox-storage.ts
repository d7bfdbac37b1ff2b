import { rowCount } from '../store/session.js';
import type { InboxStorage } from '../store/storage.js';
import { toStoreError } from '../store/store-error.js';
import type { Tables } from '../store/tables.js';
import type { Connection } from './connection.js';

export function createInboxStorage(connection: Connection, { inbox }: Tables): InboxStorage {
  const parts = [
    `INSERT INTO ${inbox} AS i (digest, consumer, expires_at) VALUES (`,
    ', ',
    ', ',
    ') ON CONFLICT (digest) DO UPDATE SET expires_at = excluded.expires_at WHERE i.expires_at <= ',
    ' RETURNING 1',
  ];
  return {
    transaction: (work) => connection.transaction(() => work(connection.db)),

    async record(session, { digest, consumer, keepMs }) {
      const now = Date.now();
      try {
        return rowCount(await session.run({ parts, values: [digest, consumer, now + keepMs, now] })) > 0;
      } catch (error) {
        throw toStoreError(error);
      }
    },

    prune(limit) {
      const sql = `DELETE FROM ${inbox} WHERE digest IN (SELECT digest FROM ${inbox} WHERE expires_at <= ? LIMIT ?)`;
      return connection.write(() => connection.run(sql, Date.now(), limit));
    },
  };
}
