import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasPostgres, openPostgres } from '../../../packages/outbox/test/support/postgres.js';
import { canStartBroker, startBroker } from '../../../packages/rabbitmq/test/support/broker.js';
import { depthOf, takeAll, withPlainChannel } from '../../../packages/rabbitmq/test/support/plain-client.js';
import { freePort } from '../../../scripts/test-support/loopback.js';
import { until } from '../../../scripts/test-support/until.js';
import { startProgram } from '../../order-service/test/support/program.js';

const PATIENCE_MS = 120_000;
const order = { amount: 5, currency: 'EUR', lines: [{ sku: 'TEA-7', quantity: 1, unitPrice: 5 }] };

/** A service that can be killed and started again. */
async function service(file, args, env, ready) {
  let program = startProgram(file, args, env);
  const started = () => until(`${file} has started`, () => ready.test(program.output.stderr), PATIENCE_MS);
  const end = (signal) => {
    program.child.kill(signal);
    return program.ended;
  };
  onTestFinished(() => end('SIGKILL'));
  await started();
  return {
    stop: () => end('SIGTERM'),
    async crash() {
      await end('SIGKILL');
      program = startProgram(file, args, env);
      await started();
    },
  };
}

describe.runIf(canStartBroker() && hasPostgres())('orders, outbox, RabbitMQ, inbox, billing', () => {
  it('ends with exactly one invoice for each order, though every process is killed on the way', async () => {
    const [broker, postgres, port] = await Promise.all([startBroker(), openPostgres(), freePort()]);
    onTestFinished(() => Promise.all([broker.close(), postgres.close()]));
    const [ordersUrl, billingUrl] = [await postgres.createDatabase(), await postgres.createDatabase()];
    const [ordersDb, billingDb] = [ordersUrl, billingUrl].map((connectionString) => new pg.Pool({ connectionString }));
    onTestFinished(() => Promise.all([ordersDb.end(), billingDb.end()]));
    const env = { TIDINGS_TRANSPORT: 'rabbitmq', TIDINGS_URL: broker.url, TIDINGS_EXCHANGE: 'orders' };
    const [billing, orders] = await Promise.all([
      service('examples/billing-service/src/main.ts', [], { ...env, DATABASE_URL: billingUrl }, /Billing/),
      service(
        'examples/order-service/src/main.ts',
        ['--serve', '--port', `${port}`],
        { ...env, DATABASE_URL: ordersUrl },
        /Taking/,
      ),
    ]);
    await withPlainChannel(broker.url, async (channel) => {
      await channel.assertQueue('copies');
      await channel.bindQueue('copies', 'orders', '#');
    });
    await broker.saveDeclarations();

    // Customers send an order again until it is taken, as the endpoint allows.
    const placed = [];
    let open = true;
    onTestFinished(() => {
      open = false;
    });
    const customers = [1, 2, 3].map(async () => {
      while (open) {
        const orderId = randomUUID();
        const request = { method: 'POST', body: JSON.stringify({ ...order, orderId }) };
        const post = () =>
          fetch(`http://127.0.0.1:${port}/orders`, request).then(
            (answer) => answer.ok,
            () => false,
          );
        await until('an order is taken', post, PATIENCE_MS);
        placed.push(orderId);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    });
    const invoiced = async () =>
      (await billingDb.query('SELECT order_id FROM invoices')).rows.map((row) => row.order_id);
    const crashBroker = () => broker.kill().then(() => broker.start());
    for (const crash of [billing.crash, orders.crash, crashBroker, orders.crash, billing.crash]) {
      const { length } = await invoiced();
      await until('invoices flow', async () => (await invoiced()).length > length + 20, PATIENCE_MS);
      await crash();
    }
    open = false;
    await Promise.all(customers);
    await until('all is billed', async () => new Set(await invoiced()).size >= placed.length, PATIENCE_MS);

    // A kill only sometimes causes a redelivery, so every event is also sent a second time.
    const copies = await takeAll(broker.url, 'copies');
    await withPlainChannel(broker.url, async (channel) => {
      for (const { content, properties } of copies) channel.sendToQueue('orders.billing', content, properties);
      await channel.waitForConfirms();
    });
    await until('the queue is empty', async () => (await depthOf(broker.url, 'orders.billing')) === 0, PATIENCE_MS);
    expect([await orders.stop(), await billing.stop()]).toEqual([0, 0]);

    expect(copies.length).toBeGreaterThanOrEqual(placed.length);
    expect((await invoiced()).sort()).toEqual(placed.sort());
    expect((await ordersDb.query('SELECT id FROM orders')).rowCount).toBe(placed.length);
    expect(await depthOf(broker.url, 'orders.billing.dead-letter')).toBe(0);
  }, 600_000);
});
