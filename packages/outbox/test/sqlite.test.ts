import { setImmediate as nextTurn } from 'node:timers/promises';
import { defineEvent, downConverter, EventPublisher } from '@tidings/core';
import { OutboxChannel, OutboxRelay } from '@tidings/outbox';
import { SqliteStore } from '@tidings/outbox/sqlite';
import { channelConformance } from '@tidings/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { openOutbox } from './suite/outbox.js';
import { storeSuite } from './suite/store-suite.js';
import { openSqlite, sqliteDatabase } from './support/databases.js';
import { event } from './support/events.js';
import { RecordingChannel } from './support/recording-channel.js';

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
  it('refuses a relay that would feed its own outbox, and takes one that feeds another', async () => {
    const { database, store } = await openOutbox(sqliteDatabase);
    const other = new SqliteStore(database.db, { table: 'other' });
    expect(() => new OutboxRelay({ store, channels: [new OutboxChannel({ store })] })).toThrow('go round for ever');
    expect(() => new OutboxRelay({ store, channels: [new OutboxChannel({ store: other })] })).not.toThrow();
  });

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

  it('writes the down-converted copies of an envelope with it', async () => {
    const { store, channel, startRelay, drained } = await openOutbox(sqliteDatabase);
    const [older, newer] = ['1.0', '2.0'].map((version) => defineEvent('price.set', version));
    const downConverters = [downConverter(newer, older, (data) => data)];
    const publisher = new EventPublisher({ source: '/prices', channels: [channel], downConverters });
    store.writeSync(publisher.createEnvelope(newer, {}, { key: 'k' }));
    await startRelay();
    await drained();
    expect(channel.taken.map(({ dataversion }) => dataversion)).toEqual(['2.0', '1.0']);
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

describe('conformance, with a relay', () => {
  const cases = channelConformance({
    features: {
      order: 'a relay sends different keys in parallel',
      orderByKey: true,
      outage: 'the database is in the process',
      timeout: true,
      backpressure: true,
      deliverAt: true,
      oversizedBytes: 'the database takes every size that a publisher allows',
    },
    async start() {
      const database = sqliteDatabase();
      const store = database.createStore();
      await store.migrate();
      const channel = new RecordingChannel();
      const relay = new OutboxRelay({ store, channels: [channel], pollIntervalMs: 50 });
      await relay.start();
      let stalled = false;
      const restore = () => {
        if (stalled) database.db.exec('ROLLBACK');
        stalled = false;
      };
      return {
        createChannel: (options) => new OutboxChannel({ ...options, store, requireTransaction: false }),
        received: () => channel.taken,
        stall() {
          database.db.exec('BEGIN');
          stalled = true;
        },
        restore,
        async close() {
          restore();
          await relay.stop();
          await database.close();
        },
      };
    },
  });
  for (const { name, skip, run } of cases) (skip ? it.skip : it)(name, run);
});
