/** A connection of better-sqlite3, libsql or node:sqlite. */
export interface SqliteDatabase {
  prepare(sql: string): unknown;
  exec(sql: string): unknown;
}

export function isDatabase(value: unknown): value is SqliteDatabase {
  const { prepare, exec } = Object(value);
  return typeof prepare === 'function' && typeof exec === 'function';
}

export function isInTransaction(db: SqliteDatabase): boolean {
  const { inTransaction, isTransaction } = db as { inTransaction?: boolean; isTransaction?: boolean };
  const known = inTransaction ?? isTransaction;
  if (known !== undefined) return known;
  // node:sqlite before Node 22.16 does not say, but SQLite refuses a second BEGIN.
  try {
    db.exec('BEGIN');
  } catch {
    return true;
  }
  db.exec('COMMIT');
  return false;
}
