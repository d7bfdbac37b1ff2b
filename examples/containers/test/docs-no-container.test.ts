import type { EventPublisher } from '@tidings/core';
import { TestPublisher } from '@tidings/testing';
import { expect, it, onTestFinished } from 'vitest';
import { OrderPlaced } from '../src/order-placed.js';
import { publisherFrom } from '../src/publisher-from.js';
import { startReceiver } from './support/receiver.js';

// #region recipe
class Orders {
  constructor(private readonly publisher: EventPublisher) {}

  async place(amount: number): Promise<void> {
    await this.publisher.publish(OrderPlaced, { amount });
  }
}
// #endregion

it('publishes over the transport that the environment names, and closes the publisher at the end', async () => {
  const { env, events, close } = await startReceiver();
  onTestFinished(close);
  // #region recipe
  const publisher = publisherFrom(env);
  const orders = new Orders(publisher);
  await orders.place(42);
  await publisher.close();
  // #endregion
  expect(events).toMatchObject([{ type: 'order.placed', data: { amount: 42 } }]);
  await expect(orders.place(1)).rejects.toThrow('closed');
});

it('takes a test publisher in its place', async () => {
  const publisher = new TestPublisher();
  await new Orders(publisher).place(42);
  expect(publisher.published(OrderPlaced)).toEqual([{ amount: 42 }]);
});
