import assert from 'node:assert/strict';
import {
  defineEvent,
  downConverter,
  Event,
  EventPublisher,
  EventSubscriber,
  Field,
  MemoryChannel,
  topicOf,
} from '@tidings/core';
import { compareSchemas, toAsyncApi, toJsonSchema, toYaml } from '@tidings/schema';
import { expect, it } from 'vitest';
import { z } from 'zod';

// #region first
@Event('order.placed', '1.0')
class OrderPlaced {
  @Field.uuid({ key: true }) orderId!: string;
  @Field.number({ minimum: 0 }) amount!: number;
}
// #endregion

const orderId = '0194d2a6-5c1e-7b3a-9f10-2f6c8e4d7a01';

it('exports a contract as JSON Schema and YAML', () => {
  // #region json-schema
  const schema = toJsonSchema(OrderPlaced);
  const yaml = toYaml(toJsonSchema(OrderPlaced, { draft: 'draft-07' }));
  // #endregion
  expect(schema.required).toEqual(['orderId', 'amount']);
  expect(yaml).toContain('draft-07');
});

it('exports a Zod contract with the type after its transform', () => {
  // #region zod
  const StockCounted = defineEvent('stock.counted', '1.0', {
    schema: z.object({
      countedAt: z.date(),
      sku: z
        .string()
        .transform((sku) => sku.toUpperCase())
        .pipe(z.string()),
    }),
  });
  // #endregion
  expect(toJsonSchema(StockCounted).properties).toEqual({
    countedAt: { type: 'string', format: 'date-time' },
    sku: { type: 'string' },
  });
});

it('describes an application in AsyncAPI', () => {
  // #region asyncapi
  const document = toAsyncApi([OrderPlaced], {
    title: 'Orders',
    version: '1.0.0',
    servers: [{ transport: 'rabbitmq', url: 'amqps://mq.example.com', exchange: 'orders' }],
  });
  // #endregion
  expect(document.servers).toMatchObject({ rabbitmq: { host: 'mq.example.com' } });
});

it('compares two schemas', () => {
  // #region compare
  const before = { type: 'object', properties: { status: { enum: ['open'] } } };
  const after = { type: 'object', properties: { status: { enum: ['open', 'held'] } } };

  const { backward, forward, changes } = compareSchemas(before, after);
  assert.deepEqual([backward, forward], [true, false]);
  assert.deepEqual(changes[0]?.example, { status: 'held' });
  // #endregion
});

it('adds an optional field compatibly', () => {
  const before = toJsonSchema(
    defineEvent('order.placed', '1.0', { fields: { orderId: Field.uuid(), amount: Field.number({ minimum: 0 }) } }),
  );
  // #region minor
  @Event('order.placed', '1.1')
  class OrderPlaced {
    @Field.uuid({ key: true }) orderId!: string;
    @Field.number({ minimum: 0 }) amount!: number;
    @Field.string({ optional: true }) note?: string;
  }
  // #endregion
  expect(compareSchemas(before, toJsonSchema(OrderPlaced))).toMatchObject({ backward: true, forward: true });
});

// #region major
@Event('order.placed', '1.1', { deprecated: true, description: 'Use 2.0, which counts in cents.' })
class OrderPlacedV1 {
  @Field.uuid({ key: true }) orderId!: string;
  @Field.number({ minimum: 0 }) amount!: number;
  @Field.string({ optional: true }) note?: string;
}

@Event('order.placed', '2.0')
class OrderPlacedV2 {
  @Field.uuid({ key: true }) orderId!: string;
  @Field.integer({ minimum: 0 }) cents!: number;
}
// #endregion

it('serves both majors from one publish, and reads both with one handler', async () => {
  const channel = new MemoryChannel();
  // #region down-convert
  const publisher = new EventPublisher({
    source: '/orders',
    channels: [channel],
    downConverters: [
      downConverter(OrderPlacedV2, OrderPlacedV1, ({ orderId, cents }) => ({ orderId, amount: cents / 100 })),
    ],
  });
  await publisher.publish(OrderPlacedV2, { orderId, cents: 1250 });
  // #endregion
  expect(channel.events.map(topicOf).sort()).toEqual(['order.placed', 'order.placed.v2']);

  const billed: number[] = [];
  const bill = (cents: number): void => void billed.push(cents);
  // #region upcast
  const subscriber = new EventSubscriber()
    .on(OrderPlacedV2, (order) => bill(order.cents))
    .upcast(OrderPlacedV1, OrderPlacedV2, ({ orderId, amount }) => ({ orderId, cents: Math.round(amount * 100) }));
  // #endregion
  for (const envelope of channel.events) await subscriber.dispatch(envelope);
  expect(billed).toEqual([1250, 1250]);
});
