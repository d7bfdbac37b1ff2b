// #region recipe
import { EventPublisher } from '@tidings/core';
// #endregion
import { TestPublisher } from '@tidings/testing';
import { Container, inject, injectable } from 'inversify';
import { expect, it, onTestFinished } from 'vitest';
import { OrderPlaced } from '../src/order-placed.js';
import { publisherFrom } from '../src/publisher-from.js';
import { startReceiver } from './support/receiver.js';

// #region recipe
@injectable()
class Orders {
  constructor(@inject(EventPublisher) private readonly publisher: EventPublisher) {}

  async place(amount: number): Promise<void> {
    await this.publisher.publish(OrderPlaced, { amount });
  }
}
// #endregion

it('publishes over the transport that the environment names, and closes the publisher at the end', async () => {
  const { env, events, close } = await startReceiver();
  onTestFinished(close);
  // #region recipe
  const container = new Container();
  container.bind(Orders).toSelf();
  container
    .bind(EventPublisher)
    .toDynamicValue(() => publisherFrom(env))
    .inSingletonScope()
    .onDeactivation((publisher) => publisher.close());

  const orders = container.get(Orders);
  await orders.place(42);
  await container.unbindAllAsync();
  // #endregion
  expect(events).toMatchObject([{ type: 'order.placed', data: { amount: 42 } }]);
  await expect(orders.place(1)).rejects.toThrow('closed');
});

it('takes a test publisher in its place', async () => {
  const publisher = new TestPublisher();
  const container = new Container();
  container.bind(Orders).toSelf();
  container.bind(EventPublisher).toConstantValue(publisher);
  await container.get(Orders).place(42);
  expect(publisher.published(OrderPlaced)).toEqual([{ amount: 42 }]);
});
