import { Test } from '@nestjs/testing';
import { EventValidationError } from '@tidings/core';
import { TidingsModule } from '@tidings/nestjs';
import { Orders } from './orders';

it('injects the publisher, refuses an invalid order, and hands a valid one to the handler', async () => {
  const tidings = TidingsModule.forRoot({ source: '/orders', channels: [{ transport: 'memory' }] });
  const app = await Test.createTestingModule({ imports: [tidings], providers: [Orders] }).compile();
  await app.init();
  const orders = app.get(Orders);
  // Jest's sandbox has its own Object and Array, and structuredClone gives those of the realm outside it.
  const details = structuredClone({ gift: true, tags: ['red'] });
  const order = { orderId: 'A-1', placedAt: new Date('2026-03-01T10:00:00Z'), quantity: 1, details };

  await expect(orders.place({ ...order, quantity: 0 })).rejects.toBeInstanceOf(EventValidationError);
  await orders.place(order);
  await app.close();
  expect(orders.handled).toEqual([order]);
});
