import { rowCount } from '../store/session.js';
import type { InboxStorage } from '../store/storage.js';
import { toStoreError } from '../store/store-error.js';
import type { Tables } from '../store/tables.js';
import { inTransaction, type PostgresPool, query, rolledBack } from './pool.js';

const IN_FAILED_TRANSACTION = '25P02';

export function createInboxStorage(pool: PostgresPool, { inbox }: Tables): InboxStorage {
  // The primary key makes a second copy wait until the first one's transaction has ended, one way or the other.
  const parts = [
    `INSERT INTO ${inbox} AS i (digest, consumer, expires_at) VALUES (decode(`,
    `, 'hex'), `,
    ', now() + ',
    `::float8 * interval '1 ms') ON CONFLICT (digest) DO UPDATE SET expires_at = excluded.expires_at
     WHERE i.expires_at <= now() RETURNING consumer`,
  ];
  return {
    transaction: (work) => inTransaction(pool, 'BEGIN', work),

    async record(session, { digest, consumer, keepMs }) {
      try {
        return rowCount(await session.run({ parts, values: [digest, consumer, keepMs] })) > 0;
      } catch (error) {
        throw toStoreError(error);
      }
    },

    async checkCanCommit(session) {
      try {
        await session.run({ parts: ['SELECT 1'], values: [] });
      } catch (thrown) {
        const error = toStoreError(thrown);
        throw Object(error.cause).code === IN_FAILED_TRANSACTION ? rolledBack() : error;
      }
    },

    async prune(limit) {
      const text = `
        DELETE FROM ${inbox} WHERE digest = ANY (ARRAY(
          SELECT digest FROM ${inbox} WHERE expires_at <= now() ORDER BY expires_at LIMIT $1 FOR UPDATE SKIP LOCKED
        ))`;
      return (await query(pool, { text, values: [limit] })).rowCount ?? 0;
    },
  };
}
