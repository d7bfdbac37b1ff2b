import { ConfigurationError, type Envelope, fromStructured } from '@tidings/core';
import { alongWithCopies, readOptions, rule } from '@tidings/core/internal';
import { OutboxStore } from '../store/outbox-store.js';
import { STORED_LIMITS, toRow } from '../store/row.js';
import type { Storage } from '../store/storage.js';
import { toStoreError } from '../store/store-error.js';
import { tableRule, tablesOf } from '../store/tables.js';
import { createAdminStorage } from './admin-storage.js';
import { Connection } from './connection.js';
import { isDatabase, type SqliteDatabase } from './database.js';
import { createInboxStorage } from './inbox-storage.js';
import { join } from './join.js';
import { migrate, migrationSql } from './migrate.js';
import { createRelayStorage } from './relay-storage.js';
import { Writer } from './writer.js';

export interface SqliteStoreOptions {
  /** `tidings_outbox` by default. The names of the other tables start with it. */
  readonly table?: string | undefined;
}

const writeRules = {
  deliverAt: rule.where<Date>('a valid Date', (value) => Number.isFinite(Object(value).getTime?.())),
};

/** An outbox and an inbox in SQLite 3.43 or later, on a connection of yours. */
export class SqliteStore extends OutboxStore {
  /** @internal */
  readonly storage: Storage;
  readonly #writer: Writer;

  constructor(db: SqliteDatabase, options?: SqliteStoreOptions) {
    super();
    if (!isDatabase(db)) {
      const message = 'SqliteStore: the first argument must be a database of better-sqlite3, libsql or node:sqlite';
      throw new ConfigurationError('db', message);
    }
    const { table } = readOptions('SqliteStore', options, { table: tableRule });
    const tables = tablesOf(table);
    const connection = Connection.of(db);
    this.#writer = new Writer(connection, tables);
    this.storage = {
      migrationSql: migrationSql(tables),
      migrate: () => migrate(connection, tables, table),
      writer: this.#writer,
      relay: createRelayStorage(connection, tables),
      inbox: createInboxStorage(connection, tables),
      admin: createAdminStorage(connection, tables),
      join,
    };
  }

  /**
   * Writes what `publisher.createEnvelope` gave, in the transaction that is open on the store's connection; with
   * none, it commits at once. It throws on failure, which rolls a synchronous transaction back. No middleware runs.
   */
  writeSync(envelopes: Envelope | readonly Envelope[], options?: { readonly deliverAt?: Date | undefined }): void {
    const { deliverAt } = readOptions('writeSync', options, writeRules);
    // No publisher stands in front of this call, so nothing has vouched for what it is given.
    const checked = alongWithCopies([envelopes].flat()).map((each) =>
      fromStructured(JSON.stringify(each) ?? '', STORED_LIMITS),
    );
    try {
      this.#writer.writeSync(checked.map((envelope) => toRow(envelope, deliverAt)));
    } catch (error) {
      throw toStoreError(error);
    }
  }
}
