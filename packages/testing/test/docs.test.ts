import { defineEvent, type EventPublisher, Field, PublishError } from '@tidings/core';
// #region vitest
import { given, matchers, TestPublisher, type TidingsMatchers, waitForEvent } from '@tidings/testing';
import { expect, it } from 'vitest';
// #endregion
import { Cancelled, Money, Order } from '../../domain/test/support/order.js';

// #region vitest
expect.extend(matchers);

declare module 'vitest' {
  interface Assertion<T> extends TidingsMatchers<T> {}
}
// #endregion

const OrderPlaced = defineEvent('order.placed', '1.0', {
  fields: { amount: Field.number(), placedAt: Field.dateTime() },
});

class Orders {
  constructor(private readonly publisher: EventPublisher) {}

  async place(amount: number): Promise<void> {
    await this.publisher.publish(OrderPlaced, { amount, placedAt: new Date() });
  }
}

it('tests a service', async () => {
  // #region publisher
  const publisher = new TestPublisher();
  const orders = new Orders(publisher);

  await orders.place(42);

  expect(publisher).toHavePublished(OrderPlaced, { amount: 42, placedAt: expect.any(Date) });
  // #endregion
  // @ts-expect-error: the contract has no such field.
  expect(publisher).not.toHavePublished(OrderPlaced, { total: 42 });
  // @ts-expect-error: the field is a number.
  expect(publisher).not.toHavePublished(OrderPlaced, { amount: '42' });

  // #region failure
  publisher.channel().failNext(1, { reason: 'timeout' });
  await expect(orders.place(7)).rejects.toThrow(PublishError);
  // #endregion

  setImmediate(() => orders.place(9));
  // #region wait
  const envelope = await waitForEvent(publisher, OrderPlaced, { amount: 9 }, { timeoutMs: 10_000 });
  // #endregion
  expect(envelope.data).toMatchObject({ amount: 9 });
});

it('tests an aggregate', () => {
  // #region given
  given(Order.place(new Money(42, 'EUR')))
    .when((order) => order.cancel('late'))
    .thenRecorded(new Cancelled('late'));

  given()
    .when(() => Order.place(new Money(-1, 'EUR')))
    .thenThrows('cannot be negative');
  // #endregion
});
