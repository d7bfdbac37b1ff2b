// Consumes behind an inbox, and adds a row for each event. On command it dies in the middle of one.
import { EventSubscriber, type Middleware } from '@tidings/core';
import { inbox } from '@tidings/outbox';
import type pg from 'pg';
import { type Command, EXCHANGE } from '../workload.js';
import { Counted } from './counted.js';
import { openDatabase } from './database.js';
import { die, live, logger, settingsOf } from './life.js';

const settings = settingsOf<{ databaseUrl: string } & ({ url: string } | { connectionString: string })>();
const { pool, store } = await openDatabase(settings.databaseUrl);
let done = 0;
let armed: Command | undefined;

const aroundInbox: Middleware = async (envelope, next) => {
  await next(envelope);
  done++;
  if (armed === 'die-after-commit') die();
};
const subscriber = new EventSubscriber({ middleware: [aroundInbox, inbox({ store, consumer: 'billing', logger })] });
subscriber.on(Counted, async ({ n }, { transaction }) => {
  await (transaction as pg.PoolClient).query('INSERT INTO effects (n) VALUES ($1)', [n]);
  if (armed === 'die-in-handler') die();
});

async function createConsumer() {
  // The attempts outlast an outage of the database. A dead letter would show as a lost event.
  const common = { subscriber, logger, retry: { attempts: 1000, minDelayMs: 50, maxDelayMs: 500 } };
  if ('url' in settings) {
    const { RabbitMqConsumer } = await import('@tidings/rabbitmq');
    const connection = { url: settings.url, exchange: EXCHANGE, heartbeatSeconds: 1 };
    return new RabbitMqConsumer({ ...common, ...connection, queue: 'billing', singleActiveConsumer: true });
  }
  const { ServiceBusConsumer } = await import('@tidings/azure-service-bus');
  const { connectionString } = settings;
  const entity = { topic: EXCHANGE, subscription: 'billing', sessions: true };
  return new ServiceBusConsumer({ ...common, ...entity, connectionString, timeoutMs: 10_000 });
}

const consumer = await createConsumer();
await consumer.start();

live({
  counters: () => ({ done }),
  onCommand(command) {
    armed = command;
  },
  async stop() {
    await consumer.stop();
    await pool.end();
  },
});
