import { once } from 'node:events';
import { EventSubscriber } from '@tidings/core';
import { inbox } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import { RabbitMqConsumer } from '@tidings/rabbitmq';
import pg from 'pg';
import { OrderPlaced } from './order-placed.js';

const { DATABASE_URL, TIDINGS_URL, TIDINGS_EXCHANGE } = process.env;
if (!DATABASE_URL || !TIDINGS_URL || !TIDINGS_EXCHANGE) {
  console.error(
    'Set DATABASE_URL to a PostgreSQL database, and TIDINGS_URL and TIDINGS_EXCHANGE as for the order service.',
  );
  process.exit(2);
}

const pool = new pg.Pool({ connectionString: DATABASE_URL });
pool.on('error', (error) => console.warn(`An idle database connection was lost: ${error.message}`));
const store = new PostgresStore(pool);
await store.migrate();
// No unique key on the order: the inbox alone keeps a second invoice away.
await pool.query('CREATE TABLE IF NOT EXISTS invoices (order_id uuid, amount numeric, currency text)');

const subscriber = new EventSubscriber({ middleware: [inbox({ store, consumer: 'billing' })] });
subscriber.on(OrderPlaced, async ({ orderId, amount, currency }, { transaction }) => {
  await (transaction as pg.PoolClient).query('INSERT INTO invoices VALUES ($1, $2, $3)', [orderId, amount, currency]);
});

const queue = `${TIDINGS_EXCHANGE}.billing`;
const consumer = new RabbitMqConsumer({
  url: TIDINGS_URL,
  exchange: TIDINGS_EXCHANGE,
  queue,
  subscriber,
  logger: console,
});
await consumer.start();
console.error(`Billing the orders of ${queue}`);

await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
await consumer.stop();
await pool.end();
