import { configFromEnv, createPublisher, Event, EventPublisher, EventSubscriber, Field } from '@tidings/core';
// #region publish
import { RabbitMqChannel, RabbitMqConsumer } from '@tidings/rabbitmq';
// #endregion
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { type Broker, canStartBroker, startBroker } from './support/broker.js';
import { declareBoundQueue, depthOf, takeAll } from './support/plain-client.js';

@Event('order.placed', '1.0')
class OrderPlaced {
  @Field.string({ key: true }) orderId!: string;
}

describe.runIf(canStartBroker())('the RabbitMQ page', () => {
  let broker: Broker;
  let url: string;
  beforeAll(async () => {
    broker = await startBroker({ tls: true });
    url = broker.url;
  });
  afterAll(() => broker?.close());

  async function publishThrough(channel: RabbitMqChannel, tenantId?: string): Promise<void> {
    const publisher = new EventPublisher({ source: '/orders', channels: [channel] });
    await publisher.publish(OrderPlaced, { orderId: 'A-1001' }, { tenantId });
    await publisher.close();
  }

  it('publishes, consumes and replays', async () => {
    const billed: string[] = [];
    const bill = (orderId: string): number => billed.push(orderId);
    // #region consume
    const subscriber = new EventSubscriber().on(OrderPlaced, (order) => bill(order.orderId));
    const consumer = new RabbitMqConsumer({ url, exchange: 'orders', queue: 'billing', subscriber });
    await consumer.start();
    // #endregion
    onTestFinished(() => consumer.stop());

    // #region publish
    const channel = new RabbitMqChannel({ url, exchange: 'orders', unroutable: 'error' });
    const publisher = new EventPublisher({ source: '/orders', channels: [channel] });
    await publisher.publish(OrderPlaced, { orderId: 'A-1001' });
    await publisher.close();
    // #endregion
    await until('the order is billed', () => billed.length);
    expect(billed).toEqual(['A-1001']);

    const invalid = { specversion: '1.0', id: '1', source: '/erp', type: 'order.placed', data: {} };
    const foreign = new RabbitMqChannel({ url, exchange: 'orders' });
    await Promise.all([foreign.send(invalid), foreign.close()]);
    await until('it is dead-lettered', () => depthOf(url, 'billing.dead-letter'));
    // #region replay
    const replayed = await consumer.replayDeadLetters({ limit: 100, filter: ({ type }) => type === 'order.placed' });
    // #endregion
    expect(replayed).toBe(1);
  });

  it('sets options for each event', async () => {
    await declareBoundQueue(url, { name: 'by-tenant', pattern: 'acme.#' });
    // #region per-event
    const channel = new RabbitMqChannel({
      url,
      exchange: 'by-tenant',
      routingKey: ({ tenantid, type }) => `${tenantid}.${type}`,
      priority: ({ tenantid }) => (tenantid === 'acme' ? 9 : undefined),
      expiresInMs: 3_600_000,
      headers: { region: 'eu' },
    });
    // #endregion
    await publishThrough(channel, 'acme');
    const properties = { priority: 9, expiration: '3600000', headers: { region: 'eu' } };
    expect(await takeAll(url, 'by-tenant')).toMatchObject([{ properties }]);
  });

  it('connects over TLS to one of several nodes', async () => {
    const exchange = await declareBoundQueue(url);
    const { ca, cert, key, url: firstNode } = broker.tls as NonNullable<Broker['tls']>;
    const secondNode = firstNode;
    // #region tls
    const channel = new RabbitMqChannel({ url: [firstNode, secondNode], exchange, tls: { ca, cert, key } });
    // #endregion
    await publishThrough(channel);
    expect(await depthOf(url, exchange)).toBe(1);
  });

  it('takes its options from the environment', async () => {
    const exchange = await declareBoundQueue(url);
    const env = {
      TIDINGS_SOURCE: '/orders',
      TIDINGS_TRANSPORT: 'rabbitmq',
      TIDINGS_URL: `${url},${url}`,
      TIDINGS_EXCHANGE: exchange,
      TIDINGS_DECLARE: 'FALSE\r',
      TIDINGS_PRIORITY: ' 3',
      TIDINGS_HEADERS: '{"region":"eu"}',
    };
    const publisher = createPublisher(configFromEnv(env), [RabbitMqChannel]);
    await publisher.publish(OrderPlaced, { orderId: 'A-1001' });
    await publisher.close();
    expect(await takeAll(url, exchange)).toMatchObject([{ properties: { priority: 3, headers: { region: 'eu' } } }]);
  });
});
