import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { OutboxStore } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import { SqliteStore } from '@tidings/outbox/sqlite';
import Libsql from 'libsql';
import pg from 'pg';

/** An empty database of either kind, as the tests that both must pass see it. */
export interface Database {
  createStore(options?: { table?: string }): OutboxStore;
  /** Commits unless `work` rejects. */
  transaction(work: (transaction: unknown) => Promise<unknown>): Promise<void>;
  /** Runs one statement, inside `transaction` where one is given. */
  query(sql: string, transaction?: unknown): Promise<Record<string, unknown>[]>;
  script(sql: string): Promise<unknown>;
  /** What a caller might pass for a transaction by mistake. */
  readonly withoutTransaction: unknown;
  close(): Promise<void>;
}

export function postgresDatabase(url: string, options: pg.PoolConfig = {}): Database & { readonly pool: pg.Pool } {
  const pool = new pg.Pool({ connectionString: url, ...options });
  return {
    pool,
    withoutTransaction: pool,
    createStore: (storeOptions) => new PostgresStore(pool, storeOptions),
    query: async (sql, transaction = pool) => (await (transaction as pg.Pool).query(sql)).rows,
    script: (sql) => pool.query(sql),
    close: () => pool.on('error', () => {}).end(),
    async transaction(work) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        await work(client);
        await client.query('COMMIT');
      } catch (error) {
        await client.query('ROLLBACK');
        throw error;
      } finally {
        client.release();
      }
    },
  };
}

/**
 * Opens a file with libsql, which installs at once, or with the driver that `SQLITE_DRIVER` names: `node:sqlite`, or
 * the folder of an installed better-sqlite3.
 */
export function openSqlite(file: string): Libsql.Database {
  const name = process.env.SQLITE_DRIVER;
  const driver = name ? createRequire(resolve('package.json'))(name) : Libsql;
  const db: Libsql.Database = new (driver.DatabaseSync ?? driver)(file);
  db.exec('PRAGMA busy_timeout = 10000');
  db.exec('PRAGMA journal_mode = WAL');
  db.exec('PRAGMA synchronous = OFF');
  return db;
}

export function sqliteDatabase(): Database & { readonly db: Libsql.Database; readonly file: string } {
  const folder = mkdtempSync(join(tmpdir(), 'tidings-sqlite-'));
  const file = join(folder, 'outbox.db');
  const db = openSqlite(file);
  return {
    db,
    file,
    withoutTransaction: db,
    createStore: (options) => new SqliteStore(db, options),
    script: async (sql) => db.exec(sql),
    async query(sql) {
      if (sql.startsWith('SELECT'))
        return db
          .prepare(sql)
          .all()
          .map((row) => ({ ...(row as object) }));
      db.exec(sql);
      return [];
    },
    async transaction(work) {
      db.exec('BEGIN IMMEDIATE');
      try {
        await work(db);
        db.exec('COMMIT');
      } catch (error) {
        db.exec('ROLLBACK');
        throw error;
      }
    },
    async close() {
      db.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
