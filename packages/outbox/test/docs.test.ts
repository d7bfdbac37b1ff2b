import { randomUUID } from 'node:crypto';
import { Event, EventPublisher, EventSubscriber, Field, MemoryChannel, withEventContext } from '@tidings/core';
// #region write
import { inbox, OutboxChannel, OutboxRelay } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
// #endregion
import { SqliteStore } from '@tidings/outbox/sqlite';
import { Kysely, PostgresDialect } from 'kysely';
import Database from 'libsql';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { hasPostgres, openPostgres, type Postgres } from './support/postgres.js';
import { failure, RecordingChannel } from './support/recording-channel.js';

@Event('order.placed', '1.0')
class OrderPlaced {
  @Field.uuid({ key: true }) orderId!: string;
}

const source = '/orders';
const order = { orderId: randomUUID() };

it('writes in a synchronous SQLite transaction, and replays a parked event', async () => {
  const db = new Database(':memory:');
  db.exec('CREATE TABLE orders (id)');
  // #region sqlite
  const store = new SqliteStore(db);
  await store.migrate();
  const publisher = new EventPublisher({ source, channels: [new OutboxChannel({ store })] });

  db.transaction(() => {
    db.prepare('INSERT INTO orders (id) VALUES (?)').run(order.orderId);
    store.writeSync(publisher.createEnvelope(OrderPlaced, order));
  })();
  // #endregion

  const channel = new RecordingChannel();
  channel.onSend = () => channel.attempts.length === 1 && Promise.reject(failure('event', false));
  await using relay = new OutboxRelay({ store, channels: [channel], pollIntervalMs: 10, logger: { warn() {} } });
  await relay.start();
  await until('it is parked', async () => (await relay.stats()).parked === 1);
  // #region replay
  const parked = await store.list({ state: 'parked' });
  await store.replay({ ids: parked.map(({ id }) => id) });
  // #endregion
  await until('it has arrived', () => channel.taken.length === 1);
  expect(channel.taken).toMatchObject([{ data: order }]);
});

describe.runIf(hasPostgres())('on PostgreSQL', () => {
  let server: Postgres;
  beforeAll(async () => {
    server = await openPostgres();
  });
  afterAll(() => server?.close());

  async function openPool(): Promise<pg.Pool> {
    const pool = new pg.Pool({ connectionString: await server.createDatabase() });
    onTestFinished(() => pool.on('error', () => {}).end());
    await pool.query('CREATE TABLE orders (id uuid); CREATE TABLE invoices (order_id uuid)');
    return pool;
  }

  it('writes with pg and with Kysely, and relays', async () => {
    const pool = await openPool();
    // #region write
    const store = new PostgresStore(pool);
    await store.migrate();
    const publisher = new EventPublisher({ source, channels: [new OutboxChannel({ store })] });

    const client = await pool.connect();
    try {
      await client.query('BEGIN');
      await client.query('INSERT INTO orders (id) VALUES ($1)', [order.orderId]);
      await publisher.publish(OrderPlaced, order, { transaction: client });
      await client.query('COMMIT');
    } catch (error) {
      await client.query('ROLLBACK');
      throw error;
    } finally {
      client.release();
    }
    // #endregion

    const db = new Kysely<{ orders: { id: string } }>({ dialect: new PostgresDialect({ pool }) });
    // #region ambient
    await db.transaction().execute((transaction) =>
      withEventContext({ transaction }, async () => {
        await transaction.insertInto('orders').values({ id: order.orderId }).execute();
        await publisher.publish(OrderPlaced, order);
      }),
    );
    // #endregion

    const rabbit = new MemoryChannel();
    // #region relay
    const relay = new OutboxRelay({ store, channels: [rabbit] });
    await relay.start();
    // #endregion
    await until('both have arrived', () => rabbit.events.length === 2);
    // #region relay
    // At shutdown:
    await relay.stop();
    await rabbit.close();
    // #endregion
    expect(await store.stats()).toMatchObject({ backlog: 0 });
  });

  it('handles an event once, with pg and with Kysely', async () => {
    const pool = await openPool();
    // #region inbox
    const store = new PostgresStore(pool);
    await store.migrate();

    const subscriber = new EventSubscriber({ middleware: [inbox({ store, consumer: 'billing' })] });
    subscriber.on(OrderPlaced, async ({ orderId }, { transaction }) => {
      await (transaction as pg.PoolClient).query('INSERT INTO invoices (order_id) VALUES ($1)', [orderId]);
    });
    // #endregion

    const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
    // #region inbox-tool
    const once = inbox({ store, consumer: 'shipping', transaction: (work) => db.transaction().execute(work) });
    // #endregion
    let shipped = 0;
    const shipping = new EventSubscriber({ middleware: [once] }).on(OrderPlaced, () => shipped++);

    const publisher = new EventPublisher({ source, channels: [new MemoryChannel()] });
    const envelope = publisher.createEnvelope(OrderPlaced, order);
    for (const each of [subscriber, subscriber, shipping, shipping]) await each.dispatch(envelope);
    expect([(await pool.query('SELECT FROM invoices')).rowCount, shipped]).toEqual([1, 1]);
  });
});
