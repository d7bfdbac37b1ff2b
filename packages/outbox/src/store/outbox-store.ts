import { ConfigurationError } from '@tidings/core';
import { readOptions, rule } from '@tidings/core/internal';
import { type OutboxEntry, type OutboxQuery, type OutboxSelection, type OutboxStats, STATES } from './reports.js';
import type { Storage } from './storage.js';

const queryRules = {
  state: rule.withDefault(rule.oneOf(...STATES), 'parked'),
  id: rule.string,
  limit: rule.withDefault(rule.integer(1), 100),
};

const selectionRules = { ids: rule.list(rule.string), all: rule.boolean, channel: rule.string };

/** The tables of an outbox and an inbox: a `PostgresStore` or a `SqliteStore`. It never closes its database. */
export abstract class OutboxStore {
  /** @internal */
  abstract readonly storage: Storage;

  /** Creates the tables where they are missing. Safe in many processes at once; refuses tables of a newer format. */
  migrate(): Promise<void> {
    return this.storage.migrate();
  }

  /** The statements that `migrate` runs on an empty database, for a migration tool of your own. */
  migrationSql(): string {
    return this.storage.migrationSql;
  }

  stats(): Promise<OutboxStats> {
    return this.storage.admin.stats();
  }

  /** Events in one state, oldest first; the delivery log, newest first. */
  async list(query?: OutboxQuery): Promise<OutboxEntry[]> {
    const { state, id, limit } = readOptions('list', query, queryRules);
    return this.storage.admin.list(state, id ?? null, limit);
  }

  /** Has a relay try events again now, ahead of those that they hold back. Gives their number. */
  replay(selection: OutboxSelection): Promise<number> {
    return this.#resolve('replay', 'retrying', selection);
  }

  /** Gives events up on the channel where they failed, and releases those that they hold back. Gives their number. */
  discard(selection: OutboxSelection): Promise<number> {
    return this.#resolve('discard', 'discarded', selection);
  }

  async #resolve(owner: string, state: 'retrying' | 'discarded', selection: OutboxSelection): Promise<number> {
    const { ids, all = false, channel } = readOptions(owner, selection, selectionRules);
    if (all === (ids !== undefined)) throw new ConfigurationError('ids', `${owner}: give either "ids" or "all: true"`);
    return this.storage.admin.resolve(state, ids ?? null, channel ?? null);
  }
}

/** @internal */
export const storeRule = rule.required(
  rule.withMethods<OutboxStore>('a PostgresStore or a SqliteStore', 'migrate', 'migrationSql'),
);
