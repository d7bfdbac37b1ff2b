import type { TokenCredential } from '@azure/service-bus';
// #region publish
import { ServiceBusChannel, ServiceBusConsumer } from '@tidings/azure-service-bus';
// #endregion
import { configFromEnv, createPublisher, Event, EventPublisher, EventSubscriber, Field } from '@tidings/core';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { type ServiceBusPeer, startServiceBusPeer } from './support/service-bus-peer.js';

@Event('order.placed', '1.0')
class OrderPlaced {
  @Field.string({ key: true }) orderId!: string;
}

let peer: ServiceBusPeer;
let connectionString: string;

beforeEach(async () => {
  peer = await startServiceBusPeer();
  connectionString = peer.connectionString;
  peer.createTopic('orders');
  peer.createSubscription('orders', 'billing');
});
afterEach(() => peer.stop());

test('the page publishes, consumes and replays', async () => {
  const billed: string[] = [];
  const bill = (orderId: string): number => billed.push(orderId);
  // #region consume
  const subscriber = new EventSubscriber().on(OrderPlaced, (order) => bill(order.orderId));
  const consumer = new ServiceBusConsumer({ connectionString, topic: 'orders', subscription: 'billing', subscriber });
  await consumer.start();
  // #endregion

  // #region publish
  const channel = new ServiceBusChannel({ connectionString, topic: 'orders' });
  const publisher = new EventPublisher({ source: '/orders', channels: [channel] });
  await publisher.publish(OrderPlaced, { orderId: 'A-1001' });
  await publisher.close();
  // #endregion
  await until('it is billed', () => billed.length > 0);

  // #region replay
  const handled = await consumer.replayDeadLetters({ limit: 100, filter: ({ type }) => type === 'order.placed' });
  // #endregion
  await consumer.stop();
  expect([billed, handled]).toEqual([['A-1001'], 0]);
});

test("the page's channel with a credential is valid, and asks for no token before its first use", async () => {
  const namespace = `localhost:${peer.port}`;
  const credential: TokenCredential = { getToken: () => expect.unreachable() };
  // #region credential
  // namespace: 'shop.servicebus.windows.net'; credential: new ManagedIdentityCredential() of @azure/identity
  const channel = new ServiceBusChannel({ namespace, credential, queue: 'invoices' });
  // #endregion
  expect(channel.health().healthy).toBe(true);
  await channel.close();
  expect(peer.connections).toBe(0);
});

test("the page's variables make a publisher", async () => {
  peer.createQueue('invoices', { sessions: true });
  // #region environment
  const env = {
    TIDINGS_SOURCE: '/orders',
    TIDINGS_TRANSPORT: 'azure-service-bus',
    TIDINGS_CONNECTION_STRING: connectionString,
    TIDINGS_QUEUE: 'invoices',
    TIDINGS_SESSIONS: 'true',
  };
  const publisher = createPublisher(configFromEnv(env), [ServiceBusChannel]);
  // #endregion
  onTestFinished(() => publisher.close());
  await publisher.publish(OrderPlaced, { orderId: 'A-1001' });
  expect(peer.messages('invoices')).toMatchObject([{ amqp: { group_id: 'A-1001' } }]);
});
