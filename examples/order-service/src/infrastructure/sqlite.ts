import { SqliteStore } from '@tidings/outbox/sqlite';
import Sqlite from 'libsql';
import { type Database, ORDERS_TABLE } from './database.js';

export async function openSqlite(file: string): Promise<Database<Sqlite.Database>> {
  const db = new Sqlite(file);
  db.exec(`PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; ${ORDERS_TABLE}`);
  const store = new SqliteStore(db);
  await store.migrate();
  let previous: Promise<unknown> = Promise.resolve();

  return {
    store,
    orders: {
      async add({ id, version, details }) {
        const insert = db.prepare('INSERT INTO orders VALUES (?, ?, ?) ON CONFLICT DO NOTHING');
        return insert.run(String(id), version, JSON.stringify(details)).changes === 1;
      },
    },
    // One connection holds one transaction at a time, so they take turns.
    inTransaction(work) {
      const turn = previous.then(async () => {
        db.exec('BEGIN IMMEDIATE');
        try {
          const result = await work(db);
          db.exec('COMMIT');
          return result;
        } finally {
          if (db.inTransaction) db.exec('ROLLBACK');
        }
      });
      previous = turn.catch(() => {});
      return turn;
    },
    close: async () => void db.close(),
  };
}
