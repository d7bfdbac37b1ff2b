import { given } from '@tidings/testing';
import { expect, it } from 'vitest';
import { Cancelled, Money, Order, OrderId } from '../../domain/test/support/order.js';

const placed = () => Order.place(new Money(42, 'EUR'));
const cancelling = () => given(placed()).when((order) => order.cancel('late'));

it('sees only what the command recorded', () => {
  expect(() => cancelling().thenRecorded(new Cancelled('late'))).not.toThrow();
  expect(() => cancelling().thenRecorded({ reason: expect.any(String), aggregateVersion: 2 })).not.toThrow();
  expect(() =>
    given(placed())
      .when(() => {})
      .thenRecorded(),
  ).not.toThrow();
});

it('fails on other data, another class or another count, and shows what was recorded', () => {
  class Refunded {
    reason = 'late';
  }
  expect(() => cancelling().thenRecorded(new Cancelled('early'))).toThrow(
    /events\[0\]\.reason is 'late', not 'early'\n\nRecorded:\n {2}1\. Cancelled/,
  );
  expect(() => cancelling().thenRecorded(new Refunded())).toThrow('events[0] is no Refunded');
  expect(() => cancelling().thenRecorded()).toThrow('events has 1 items, not 0');
});

it('compares value objects and ids by value, in an aggregate that the command made', () => {
  const placing = given().when(placed);
  expect(() => placing.thenRecorded({ type: 'placed', total: new Money(42, 'EUR') })).not.toThrow();
  expect(() => placing.thenRecorded({ total: { amount: 42 } })).not.toThrow();
  expect(() => placing.thenRecorded({ total: new Money(41, 'EUR') })).toThrow('events[0].total is');
  expect(() => placing.thenRecorded({ aggregateId: OrderId.generate() })).toThrow('events[0].aggregateId is');
  expect(() =>
    given()
      .when(() => {})
      .thenRecorded(),
  ).toThrow('Pass an aggregate');
});

it('expects an error by class, text or pattern', () => {
  const negative = given().when(() => Order.place(new Money(-1, 'EUR')));
  for (const error of [RangeError, 'negative', /cannot/, undefined])
    expect(() => negative.thenThrows(error)).not.toThrow();
  for (const error of [TypeError, 'positive', /^cannot/])
    expect(() => negative.thenThrows(error)).toThrow('threw RangeError');
  expect(() => negative.thenRecorded()).toThrow(RangeError);
  expect(() => cancelling().thenThrows()).toThrow('did not throw');
});

it('fails a command that throws after it has recorded', () => {
  const twice = given(placed()).when((order) => [order.cancel('a'), order.cancel('b')]);
  expect(() => twice.thenThrows('already')).toThrow('only after it had recorded');
});

it('awaits an asynchronous command', async () => {
  const later = () => given(placed()).when((order) => Promise.resolve().then(() => order.cancel('late')));
  await expect(later().thenRecorded({ reason: 'late' })).resolves.toBeUndefined();
  await expect(later().thenRecorded({ reason: 'early' })).rejects.toThrow("not 'early'");
  await expect(
    given()
      .when(() => Promise.reject(new Error('no')))
      .thenThrows('no'),
  ).resolves.toBeUndefined();
});
