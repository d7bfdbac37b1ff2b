import { fromAmqp } from '@tidings/core';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startServiceBusPeer } from '../../../packages/azure-service-bus/test/support/service-bus-peer.js';
import { anyBroker, hasBroker } from '../../../packages/rabbitmq/test/support/broker.js';
import { uniqueName } from '../../../packages/rabbitmq/test/support/plain-client.js';
import { until } from '../../../scripts/test-support/until.js';
import { startReceiver } from '../../containers/test/support/receiver.js';
import { buildApp, startApp } from './support/built-app.js';

beforeAll(() => Promise.all([buildApp('tsc'), buildApp('swc')]));

async function placeOrder(compiler, env) {
  const app = await startApp(compiler, env);
  onTestFinished(app.stop);
  const response = await app.order(42);
  expect(response.status).toBe(201);
  const { orderId } = await response.json();
  return {
    app,
    orderId,
    receipt: () => until('the handler has run', () => app.output().includes(`Receipt for order ${orderId}`)),
  };
}

it.each(['tsc', 'swc'])('built by %s, it publishes, handles, refuses a bad order and is healthy', async (compiler) => {
  const { app, receipt } = await placeOrder(compiler, { TIDINGS_TRANSPORT: 'memory' });
  await receipt();
  expect(await (await app.order('many')).json()).toMatchObject({
    statusCode: 400,
    message: expect.stringContaining('amount'),
  });
  expect(await (await app.health()).json()).toMatchObject({ status: 'ok', info: { events: { status: 'up' } } });
});

describe('by its environment alone', () => {
  it('it sends webhooks', async () => {
    const { env, events, close } = await startReceiver();
    onTestFinished(close);
    const { orderId } = await placeOrder('swc', env);
    expect(events).toMatchObject([{ type: 'order.placed', partitionkey: orderId }]);
  });

  it('it sends to Service Bus', async () => {
    const peer = await startServiceBusPeer({ queues: ['orders'] });
    onTestFinished(() => peer.stop());
    const env = {
      TIDINGS_TRANSPORT: 'azure-service-bus',
      TIDINGS_CONNECTION_STRING: peer.connectionString,
      TIDINGS_QUEUE: 'orders',
    };
    const { orderId } = await placeOrder('tsc', env);
    expect(peer.messages('orders').map((message) => fromAmqp(message))).toMatchObject([{ partitionkey: orderId }]);
  });

  it.runIf(hasBroker())('it sends to RabbitMQ, and consumes from it', { timeout: 180_000 }, async () => {
    const broker = await anyBroker();
    onTestFinished(() => broker.close());
    const env = { TIDINGS_TRANSPORT: 'rabbitmq', TIDINGS_URL: broker.url, TIDINGS_EXCHANGE: uniqueName() };
    const { app, receipt } = await placeOrder('tsc', { ...env, RECEIPTS_QUEUE: uniqueName() });
    await receipt();
    expect(await (await app.health()).json()).toMatchObject({
      info: { events: { 'consumers[0]': { healthy: true } } },
    });
  });
});
