import { defineEvent, EventPublisher, Field } from '@tidings/core';
// #region dispatch
import { DomainEventDispatcher } from '@tidings/domain';
// #endregion
import { expect, it } from 'vitest';
import { Cancelled, Money, Order } from './support/order.js';

it('runs handlers and publishes translations in the transaction', async () => {
  const [sent, released]: [unknown[], unknown[]] = [[], []];
  const send = async ({ data }: { data?: unknown }, options: { transaction?: unknown }) =>
    void sent.push([data, options.transaction]);
  const channel = { name: 'outbox', supports: { transaction: true }, send, close: async () => {} };
  const publisher = new EventPublisher({ source: '/orders', channels: [channel] });
  const stock = { release: (...call: unknown[]) => released.push(call) };
  const client = Symbol('transaction');

  // #region dispatch
  const OrderPlaced = defineEvent('order.placed', '1.0', { fields: { orderId: Field.uuid(), amount: Field.number() } });

  const events = new DomainEventDispatcher<Order>({ publisher })
    .on(Cancelled, (event, { transaction }) => stock.release(event.aggregateId, transaction))
    .translate('placed', OrderPlaced, (event) => ({ orderId: event.aggregateId, amount: event.total.value.amount }));

  const order = Order.place(new Money(42, 'EUR'));
  order.cancel('changed my mind');
  await events.dispatch(order, { transaction: client });
  // #endregion

  expect(sent).toEqual([[{ orderId: order.id.value, amount: 42 }, client]]);
  expect(released).toEqual([[order.id, client]]);
});
