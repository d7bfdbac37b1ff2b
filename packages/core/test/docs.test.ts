import {
  ChannelError,
  configFromEnv,
  createPublisher,
  defineEvent,
  Event,
  EventPublisher,
  EventSubscriber,
  Field,
  fromHttp,
  MemoryChannel,
  type Middleware,
  PublishError,
  toHttp,
  withEventContext,
} from '@tidings/core';
import { fromCloudEvent, toCloudEvent } from '@tidings/core/sdk';
import { RabbitMqChannel } from '@tidings/rabbitmq';
import { WebhookChannel } from '@tidings/webhook';
import { expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';

// #region contract
class OrderLine {
  @Field.string({ minLength: 1 }) sku!: string;
  @Field.integer({ minimum: 1 }) quantity!: number;
}

@Event('order.placed', '1.0', { description: 'A customer placed an order.' })
class OrderPlaced {
  @Field.uuid({ key: true }) orderId!: string;
  @Field.number({ minimum: 0.01, multipleOf: 0.01 }) amount!: number;
  @Field.dateTime() placedAt!: Date;
  @Field.array(Field.object(() => OrderLine)) lines!: OrderLine[];
  @Field.email({ optional: true, sensitive: true }) email?: string;
}
// #endregion

const order = { orderId: crypto.randomUUID(), amount: 42.5, placedAt: new Date(0), lines: [{ sku: 'A', quantity: 1 }] };

function inMemory() {
  const channel = new MemoryChannel();
  return { channel, publisher: new EventPublisher({ source: '/orders', channels: [channel] }) };
}

it('declares contracts without fields or without classes', () => {
  // #region define
  const OrderPaid = defineEvent('order.paid', '1.0', {
    fields: {
      orderId: Field.uuid({ key: true }),
      method: Field.enum(['card', 'transfer']),
      payer: Field.object({ name: Field.string() }, { optional: true }),
    },
  });
  // #endregion
  // #region schema
  const UserJoined = defineEvent('user.joined', '1.0', {
    schema: z.object({ userId: z.uuid(), plan: z.enum(['free', 'team']).default('free') }),
    key: 'userId',
  });

  @Event('user.left', '1.0', {
    schema: { type: 'object', properties: { userId: { type: 'string' } }, required: ['userId'] },
    key: 'userId',
  })
  class UserLeft {
    userId!: string;
  }
  // #endregion
  const { publisher } = inMemory();
  const id = order.orderId;
  expect([
    publisher.createEnvelope(OrderPaid, { orderId: id, method: 'card' }),
    publisher.createEnvelope(UserJoined, { userId: id }),
    publisher.createEnvelope(UserLeft, { userId: id }),
  ]).toMatchObject([{ partitionkey: id }, { partitionkey: id, data: { plan: 'free' } }, { partitionkey: id }]);
});

it('publishes', async () => {
  const channel = new MemoryChannel();
  // #region publish
  const publisher = new EventPublisher({ source: 'https://shop.example.com/orders', channels: [channel] });

  const envelope = await publisher.publish(OrderPlaced, order, { subject: order.orderId });
  await publisher.close();
  // #endregion
  expect(channel.events).toEqual([envelope]);
});

it('retries a failed publish under the same id', async () => {
  const options = { channel: 'flaky', retryable: true, scope: 'channel', outcome: 'not-sent' } as const;
  const send = vi.fn().mockRejectedValueOnce(new ChannelError('down', options)).mockResolvedValue(undefined);
  const channel = new MemoryChannel();
  const publisher = new EventPublisher({ source: '/a', channels: [channel, { name: 'flaky', send, close: vi.fn() }] });
  // #region retry
  try {
    await publisher.publish(OrderPlaced, order);
  } catch (error) {
    if (!(error instanceof PublishError) || !error.failures.every((failure) => failure.retryable)) throw error;
    for (const envelope of error.envelopes) {
      const channels = error.failures.filter(({ eventId }) => eventId === envelope.id).map(({ channel }) => channel);
      await publisher.publishEvent(envelope, { channels });
    }
  }
  // #endregion
  expect(send.mock.calls.map(([envelope]) => envelope)).toEqual([...channel.events, ...channel.events]);
});

it('takes context and middleware, and routes', async () => {
  const [broker, partner] = [new MemoryChannel({ name: 'broker' }), new MemoryChannel({ name: 'partner' })];
  // #region middleware
  const addRegion: Middleware = (envelope, next) => next({ ...envelope, region: 'eu' });
  // #endregion
  // #region routes
  const publisher = new EventPublisher({
    source: '/orders',
    channels: [broker, partner],
    middleware: [addRegion],
    routes: [
      { match: 'order.*', channels: ['broker'] },
      { match: (envelope) => envelope.tenantid === 'acme', channels: ['partner'] },
    ],
  });
  // #endregion
  // #region context
  await withEventContext({ correlationId: 'request-17', tenantId: 'acme' }, async () => {
    await publisher.publish(OrderPlaced, order);
  });
  // #endregion
  expect([broker.events, partner.events]).toMatchObject([[{ correlationid: 'request-17' }], [{ region: 'eu' }]]);
});

it('is configured by the environment', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('TIDINGS_SOURCE', '/orders').stubEnv('TIDINGS_TRANSPORT', 'memory');
  // #region configure
  const publisher = createPublisher(configFromEnv(process.env), [RabbitMqChannel, WebhookChannel]);
  // #endregion
  expect(await publisher.publish(OrderPlaced, order)).toMatchObject({ source: '/orders' });
});

it('subscribes', async () => {
  const log = vi.fn();
  // #region subscribe
  const subscriber = new EventSubscriber()
    .on(OrderPlaced, async (order, { envelope }) => {
      log(envelope.id, order.placedAt.getUTCFullYear());
    })
    .on('payment.#', (_data, { envelope }) => log(envelope.type), { filter: ({ tenantid }) => tenantid === 'acme' });

  const publisher = new EventPublisher({ source: '/orders', channels: [new MemoryChannel({ subscriber })] });
  await publisher.publish(OrderPlaced, order);
  // #endregion
  expect(log.mock.calls).toEqual([[expect.any(String), 1970]]);
});

it('encodes, decodes and meets the SDK', async () => {
  const { publisher, channel } = inMemory();
  // #region codec
  const envelope = publisher.createEnvelope(OrderPlaced, order);
  const { headers, body } = toHttp(envelope, 'binary');
  const [decoded] = fromHttp({ headers, body });
  // #endregion
  // #region sdk
  const cloudEvent = toCloudEvent(envelope); // from '@tidings/core/sdk'
  await publisher.publishEvent(cloudEvent, { contract: OrderPlaced });
  // #endregion
  expect([decoded, fromCloudEvent(cloudEvent), ...channel.events]).toEqual([envelope, envelope, envelope]);
});
