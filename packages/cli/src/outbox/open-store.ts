import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OutboxStore } from '@tidings/outbox';
import { type PostgresPool, PostgresStore } from '@tidings/outbox/postgres';
import { type SqliteDatabase, SqliteStore } from '@tidings/outbox/sqlite';
import type { Terminal } from '../terminal.js';

export interface StoreFlags {
  readonly database?: string;
  readonly table?: string;
  readonly schema?: string;
}

interface OpenStore {
  readonly store: OutboxStore;
  close(): unknown;
}

type Pool = PostgresPool & { on(event: 'error', listener: () => void): unknown; end(): Promise<void> };
type Sqlite = new (file: string) => SqliteDatabase & { close(): unknown };

const CONNECT_TIMEOUT_MS = 10_000;

/** Runs `work` on the database that the flags or the environment name. Only with `create` may its file be new. */
export async function withStore(
  flags: StoreFlags,
  terminal: Terminal,
  work: (store: OutboxStore) => Promise<void>,
  { create = false } = {},
): Promise<void> {
  const database = flags.database ?? terminal.env.DATABASE_URL;
  if (!database)
    throw new Error('name the database with --database or DATABASE_URL: a PostgreSQL URL or a SQLite file');
  const { store, close } = /^postgres(ql)?:\/\//i.test(database)
    ? openPostgres(database, flags, terminal.cwd)
    : openSqlite(sqliteFile(database, terminal.cwd, create), flags, terminal.cwd);
  try {
    await work(store);
  } finally {
    await close();
  }
}

/** A store that is only asked for its SQL, so it needs neither a database nor a driver. */
export function unconnectedStore(kind: 'postgres' | 'sqlite', { table, schema }: StoreFlags): OutboxStore {
  const unreachable = (): never => {
    throw new Error('there is no database');
  };
  return kind === 'postgres'
    ? new PostgresStore({ totalCount: 0, connect: unreachable }, { table, schema })
    : new SqliteStore({ prepare: unreachable, exec: unreachable }, sqliteOptions({ table, schema }));
}

function openPostgres(url: string, { table, schema }: StoreFlags, cwd: string): OpenStore {
  const pg = loadDriver<{ Pool: new (options: object) => Pool }>(['pg'], cwd);
  const pool = new pg.Pool({ connectionString: url, max: 1, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  pool.on('error', () => {});
  return { store: new PostgresStore(pool, { table, schema }), close: () => pool.end() };
}

function openSqlite(file: string, flags: StoreFlags, cwd: string): OpenStore {
  const driver = loadDriver<Sqlite & { DatabaseSync?: Sqlite }>(['better-sqlite3', 'libsql', 'node:sqlite'], cwd);
  const options = sqliteOptions(flags);
  const db = new (driver.DatabaseSync ?? driver)(file);
  return { store: new SqliteStore(db, options), close: () => db.close() };
}

function sqliteOptions({ table, schema }: StoreFlags): { table: string | undefined } {
  if (schema !== undefined) throw new Error('--schema is for PostgreSQL only');
  return { table };
}

function sqliteFile(database: string, cwd: string, create: boolean): string {
  const path = database.startsWith('file://') ? fileURLToPath(database) : database.replace(/^(file|sqlite):/, '');
  const file = resolve(cwd, path);
  if (existsSync(file)) return file;
  // It is not shown, since it may hold a password.
  if (/:\/\/|=/.test(path)) throw new Error('the database must be a postgres:// URL or the path of a SQLite file');
  if (!create) throw new Error(`there is no SQLite file ${path}`);
  return file;
}

/** The project's own driver, as its service uses it. The command brings none. */
function loadDriver<T>(names: readonly string[], cwd: string): T {
  const load = createRequire(join(cwd, 'package.json'));
  for (const name of names) {
    try {
      return load(name);
    } catch (error) {
      if (!/^(MODULE_NOT_FOUND|ERR_UNKNOWN_BUILTIN_MODULE)$/.test(Object(error).code)) throw error;
    }
  }
  throw new Error(`no driver is installed here; run the command in a project that has ${names.join(' or ')}`);
}
