import { checkFormat, FORMAT, type Tables } from '../store/tables.js';
import type { Connection } from './connection.js';

/** AUTOINCREMENT, because a plain rowid is used again once the table is empty, and would land behind a cursor. */
export function migrationSql({ events, holds, log, meta, inbox, index }: Tables): string {
  return `CREATE TABLE ${events} (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  queued_at INTEGER NOT NULL,
  deliver_at INTEGER,
  event_id TEXT NOT NULL,
  type TEXT NOT NULL,
  key TEXT,
  done TEXT NOT NULL DEFAULT '[]',
  event TEXT NOT NULL
);
CREATE INDEX ${index('scheduled')} ON ${events} (deliver_at) WHERE deliver_at IS NOT NULL;

CREATE TABLE ${holds} (
  seq INTEGER NOT NULL,
  channel TEXT NOT NULL,
  key TEXT,
  state TEXT NOT NULL CHECK (state IN ('retrying', 'parked', 'discarded')),
  attempts INTEGER NOT NULL,
  error TEXT,
  changed_at INTEGER NOT NULL,
  due_at INTEGER,
  PRIMARY KEY (seq, channel)
);
CREATE INDEX ${index('holds_key')} ON ${holds} (key, channel, seq);
CREATE INDEX ${index('holds_due')} ON ${holds} (channel, due_at);

CREATE TABLE ${log} (
  seq INTEGER NOT NULL,
  channel TEXT NOT NULL,
  event_id TEXT NOT NULL,
  type TEXT NOT NULL,
  key TEXT,
  state TEXT NOT NULL CHECK (state IN ('delivered', 'discarded')),
  attempts INTEGER NOT NULL,
  error TEXT,
  logged_at INTEGER NOT NULL,
  expires_at INTEGER NOT NULL,
  event TEXT NOT NULL,
  PRIMARY KEY (seq, channel)
);
CREATE INDEX ${index('log_expiry')} ON ${log} (expires_at);

CREATE TABLE ${inbox} (
  digest TEXT PRIMARY KEY,
  consumer TEXT NOT NULL,
  expires_at INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX ${index('inbox_expiry')} ON ${inbox} (expires_at);

CREATE TABLE ${meta} (
  format INTEGER PRIMARY KEY,
  revision INTEGER NOT NULL DEFAULT 0,
  leases TEXT NOT NULL DEFAULT '{}'
);
INSERT INTO ${meta} (format) VALUES (${FORMAT});
`;
}

export function migrate(connection: Connection, tables: Tables, table: string): Promise<void> {
  return connection.write(() => {
    const found = connection.all('SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE', `${table}_meta`);
    if (found.length === 0) connection.db.exec(migrationSql(tables));
    checkFormat(tables, connection.all(`SELECT format FROM ${tables.meta}`)[0]?.format);
  });
}
