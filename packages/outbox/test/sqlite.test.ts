import { setImmediate as nextTurn } from 'node:timers/promises';
import { OutboxChannel } from '@tidings/outbox';
import { SqliteStore } from '@tidings/outbox/sqlite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { openOutbox } from './suite/outbox.js';
import { storeSuite } from './suite/store-suite.js';
import { openSqlite, sqliteDatabase } from './support/databases.js';
import { event } from './support/events.js';

storeSuite(sqliteDatabase);

/** node:sqlite has no `transaction`. */
function synchronously(db, work) {
  if (db.transaction) return db.transaction(work)();
  db.exec('BEGIN');
  try {
    work();
    db.exec('COMMIT');
  } catch (error) {
    db.exec('ROLLBACK');
    throw error;
  }
}

describe('SQLite', () => {
  it('commits and rolls back an event with a synchronous transaction', async () => {
    const { database, store, channel, startRelay, drained } = await openOutbox(sqliteDatabase);
    await startRelay();
    const rollBack = () => {
      store.writeSync(event('gone'));
      throw new Error('changed my mind');
    };
    expect(() => synchronously(database.db, rollBack)).toThrow('changed my mind');
    synchronously(database.db, () => {
      store.writeSync([event('a', 'k'), event('b', 'k')]);
      store.writeSync(event('later'), { deliverAt: new Date(Date.now() + 3_600_000) });
    });
    await drained();
    expect(channel.ids).toEqual(['a', 'b']);
  });

  it('throws from writeSync for a failed write or an invalid event, which rolls the transaction back', async () => {
    const { database, store } = await openOutbox(sqliteDatabase);
    await database.query('CREATE TABLE orders (id)');
    const place = (write) => () =>
      synchronously(database.db, () => {
        database.db.exec('INSERT INTO orders VALUES (1)');
        write();
      });
    expect(place(() => database.createStore({ table: 'missing' }).writeSync(event('a')))).toThrow('no such table');
    expect(place(() => store.writeSync({ orderId: 1 }))).toThrow('is invalid');
    expect(await database.query('SELECT id FROM orders')).toEqual([]);
  });

  it('neither sends nor joins what an open transaction on its connection has written', async () => {
    const { database, store, publisher, channel, startRelay, drained } = await openOutbox(sqliteDatabase);
    await startRelay({ pollIntervalMs: 1 });
    let alone: unknown;
    const rolledBack = database.transaction(async (transaction) => {
      await publisher.publishEvent(event('gone'), { transaction });
      alone = new OutboxChannel({ store, requireTransaction: false }).send(event('alone'), {});
      for (let turn = 0; turn < 200; turn++) await nextTurn();
      throw new Error('changed my mind');
    });
    await expect(rolledBack).rejects.toThrow('changed my mind');
    await alone;
    await drained();
    expect(channel.ids).toEqual(['alone']);
  });

  it('waits without blocking while another connection writes, and polls for its events', async () => {
    const { database, store, channel, warnings, startRelay } = await openOutbox(sqliteDatabase);
    database.db.exec('PRAGMA busy_timeout = 0');
    const other = openSqlite(database.file);
    onTestFinished(() => other.close());
    await startRelay();
    other.exec('BEGIN IMMEDIATE');
    new SqliteStore(other).writeSync(event('a', 'k'));
    const waiting = new OutboxChannel({ store, requireTransaction: false }).send(event('b', 'k'), {});
    for (let turn = 0; turn < 200; turn++) await nextTurn();
    other.exec('COMMIT');
    await waiting;
    new SqliteStore(other).writeSync(event('c', 'k'));
    await until('all have arrived', () => channel.taken.length === 3);
    expect([channel.ids, warnings]).toEqual([['a', 'b', 'c'], []]);
  });

  it('says what it takes for a database', () => {
    expect(() => new SqliteStore('outbox.db')).toThrow('must be a database of better-sqlite3, libsql or node:sqlite');
  });
});
