// #region recipe
import 'reflect-metadata';
import { EventPublisher } from '@tidings/core';
// #endregion
import { TestPublisher } from '@tidings/testing';
import { container, injectable } from 'tsyringe';
import { expect, it, onTestFinished } from 'vitest';
import { OrderPlaced } from '../src/order-placed.js';
import { publisherFrom } from '../src/publisher-from.js';
import { startReceiver } from './support/receiver.js';

// #region recipe
@injectable()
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
  container.registerInstance(EventPublisher, publisherFrom(env));

  const orders = container.resolve(Orders);
  await orders.place(42);
  await container.resolve(EventPublisher).close(); // tsyringe disposes only of what it constructed.
  // #endregion
  expect(events).toMatchObject([{ type: 'order.placed', data: { amount: 42 } }]);
  await expect(orders.place(1)).rejects.toThrow('closed');
});

it('takes a test publisher in its place', async () => {
  const publisher = new TestPublisher();
  await container
    .createChildContainer()
    .registerInstance<EventPublisher>(EventPublisher, publisher)
    .resolve(Orders)
    .place(42);
  expect(publisher.published(OrderPlaced)).toEqual([{ amount: 42 }]);
});
