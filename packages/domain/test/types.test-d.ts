import { defineEvent, Field } from '@tidings/core';
import { DomainEventDispatcher, Id } from '@tidings/domain';
import { expectTypeOf } from 'vitest';
import { Cancelled, type Money, type Order, OrderId } from './support/order.js';

class CustomerId extends Id<'customer'> {}

expectTypeOf(OrderId.generate()).toEqualTypeOf<OrderId>();
// @ts-expect-error: ids of different kinds do not mix.
export const mixed: OrderId = CustomerId.generate();

declare const money: Money;
// @ts-expect-error: a value is read-only.
money.value.amount = 1;

const Noted = defineEvent('order.noted', '1.0', { fields: { orderId: Field.uuid() } });
const dispatcher = new DomainEventDispatcher<Order>();
dispatcher.on('placed', (event) => expectTypeOf(event.total).toEqualTypeOf<Money>());
dispatcher.on(Cancelled, (event) => expectTypeOf(event.aggregateId).toEqualTypeOf<OrderId>());
dispatcher.translate('placed', Noted, (event) => ({ orderId: event.aggregateId }));
// @ts-expect-error: an order has no such event.
dispatcher.on('shipped', () => {});
// @ts-expect-error: the data does not fit the contract.
dispatcher.translate('placed', Noted, (event) => ({ orderId: event.total }));
