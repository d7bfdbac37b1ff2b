import { type Session, toolSession, unknownTransaction } from '../store/session.js';
import { Connection } from './connection.js';
import { isDatabase, isInTransaction } from './database.js';

export function join(transaction: unknown): Session {
  if (isDatabase(transaction)) return sessionOf(Connection.of(transaction));
  const session = toolSession(transaction, () => '?');
  if (session) return session;
  throw unknownTransaction('the SQLite connection on which it is open, or a transaction of Kysely, Knex or TypeORM');
}

/** Its `run` is synchronous. */
export function sessionOf(connection: Connection): Session {
  return {
    inTransaction: isInTransaction(connection.db),
    run({ parts, values }) {
      const sql = parts.join('?');
      return sql.endsWith('RETURNING 1') ? connection.all(sql, ...values) : connection.run(sql, ...values);
    },
  };
}
