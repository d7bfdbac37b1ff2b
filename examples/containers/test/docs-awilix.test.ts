// #region recipe
import type { EventPublisher } from '@tidings/core';
// #endregion
import { TestPublisher } from '@tidings/testing';
import { asClass, asFunction, asValue, createContainer } from 'awilix';
import { expect, it, onTestFinished } from 'vitest';
import { OrderPlaced } from '../src/order-placed.js';
import { publisherFrom } from '../src/publisher-from.js';
import { startReceiver } from './support/receiver.js';

// #region recipe
class Orders {
  private readonly publisher: EventPublisher;

  constructor({ publisher }: { publisher: EventPublisher }) {
    this.publisher = publisher;
  }

  async place(amount: number): Promise<void> {
    await this.publisher.publish(OrderPlaced, { amount });
  }
}
// #endregion

it('publishes over the transport that the environment names, and closes the publisher at the end', async () => {
  const { env, events, close } = await startReceiver();
  onTestFinished(close);
  // #region recipe
  const container = createContainer({ strict: true }).register({
    env: asValue(env),
    orders: asClass(Orders),
    publisher: asFunction(({ env }) => publisherFrom(env))
      .singleton()
      .disposer((publisher) => publisher.close()),
  });

  const orders = container.resolve<Orders>('orders');
  await orders.place(42);
  await container.dispose();
  // #endregion
  expect(events).toMatchObject([{ type: 'order.placed', data: { amount: 42 } }]);
  await expect(orders.place(1)).rejects.toThrow('closed');
});

it('takes a test publisher in its place', async () => {
  const publisher = new TestPublisher();
  const container = createContainer().register({ orders: asClass(Orders), publisher: asValue(publisher) });
  await container.resolve<Orders>('orders').place(42);
  expect(publisher.published(OrderPlaced)).toEqual([{ amount: 42 }]);
});
