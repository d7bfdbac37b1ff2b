import { createHash } from 'node:crypto';
import { ConfigurationError } from '@tidings/core';
import { readOptions, rule } from '@tidings/core/internal';
import { OutboxStore } from '../store/outbox-store.js';
import type { Storage } from '../store/storage.js';
import { nameRule, tableRule, tablesOf } from '../store/tables.js';
import { createAdminStorage } from './admin-storage.js';
import { createInboxStorage } from './inbox-storage.js';
import { join } from './join.js';
import { migrate, migrationSql } from './migrate.js';
import type { PostgresPool } from './pool.js';
import { createRelayStorage } from './relay-storage.js';
import { createWriter } from './writer.js';

export interface PostgresStoreOptions {
  /** `tidings_outbox` by default. The names of the other tables start with it. */
  readonly table?: string | undefined;
  /** An existing schema. By default the connection's `search_path` decides. */
  readonly schema?: string | undefined;
  /** With `false`, writers do not NOTIFY and relays do not LISTEN, but poll. For PgBouncer in transaction mode. */
  readonly notify?: boolean | undefined;
}

const rules = { table: tableRule, schema: nameRule(63), notify: rule.withDefault(rule.boolean, true) };

/** An outbox and an inbox in PostgreSQL 13 or later, on a `pg` pool of yours. */
export class PostgresStore extends OutboxStore {
  /** @internal */
  readonly storage: Storage;

  constructor(pool: PostgresPool, options?: PostgresStoreOptions) {
    super();
    if (typeof pool?.connect !== 'function' || typeof pool.totalCount !== 'number') {
      throw new ConfigurationError('pool', 'PostgresStore: the first argument must be a Pool of the pg package');
    }
    const { table, schema, notify } = readOptions('PostgresStore', options, rules);
    const tables = tablesOf(table, schema);
    // A digest needs no quoting, and fits the 63 bytes of a notification channel's name.
    const digest = createHash('sha256').update(tables.events).digest('hex').slice(0, 16);
    const topic = notify ? `tidings_${digest}` : undefined;
    this.storage = {
      migrationSql: migrationSql(tables),
      migrate: () => migrate(pool, tables, table, schema),
      writer: createWriter(pool, tables, topic),
      relay: createRelayStorage(pool, tables, topic),
      inbox: createInboxStorage(pool, tables),
      admin: createAdminStorage(pool, tables),
      join,
    };
  }
}
