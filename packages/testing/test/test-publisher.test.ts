import { defineEvent, downConverter, Event, EventPublisher, EventSubscriber, Field, PublishError } from '@tidings/core';
import { TestPublisher } from '@tidings/testing';
import { describe, expect, it } from 'vitest';

@Event('order.placed', '1.0')
class OrderPlaced {
  @Field.number({ minimum: 1 }) amount!: number;
  @Field.dateTime({ optional: true }) at?: Date;
}
const OrderShipped = defineEvent('order.shipped', '1.0');
const order = (amount) => Object.assign(new OrderPlaced(), { amount });
const id = (n) => `00000000-0000-7000-8000-00000000000${n}`;

it('is an EventPublisher that validates for real', async () => {
  const publisher = new TestPublisher();
  expect(publisher).toBeInstanceOf(EventPublisher);
  await expect(publisher.publish(OrderPlaced, { amount: 0 })).rejects.toThrow('amount must be at least 1');
  await expect(publisher.publishAll([order(0), order(1), order(-1)])).rejects.toMatchObject({
    issues: [{ path: '[0].amount' }, { path: '[2].amount' }],
  });
  await expect(publisher.publish(order(1), { kye: 'k' })).rejects.toThrow('no option "kye"');
  expect(publisher.events).toEqual([]);
});

it('gives every way of publishing a counted id and the fixed time', async () => {
  const publisher = new TestPublisher();
  await publisher.publish(OrderPlaced, { amount: 1 });
  await publisher.publish(order(2));
  await publisher.publishAll(new Set([order(3), order(4)]).values());
  await publisher.publishEvent(publisher.createEnvelope(OrderShipped, {}));
  expect(publisher.events).toMatchObject([1, 2, 3, 4, 5].map((n) => ({ id: id(n), time: '2000-01-01T00:00:00.000Z' })));
});

it("takes a clock, and leaves the caller's own id and time alone", async () => {
  let seconds = 0;
  const publisher = new TestPublisher({ now: () => new Date(++seconds * 1000) });
  await publisher.publish(order(1), { id: 'mine', time: new Date(0) });
  await publisher.publish(order(1));
  expect(publisher.events.map((event) => [event.id, Date.parse(event.time)])).toEqual([
    ['mine', 0],
    [id(1), 1000],
  ]);
});

it('gives the data of one contract as a handler gets it, until it is reset', async () => {
  const publisher = new TestPublisher();
  await publisher.publish(OrderShipped, {});
  await publisher.publish(OrderPlaced, { amount: 1, at: new Date(7) });
  expect(publisher.published(OrderPlaced)).toEqual([{ amount: 1, at: new Date(7) }]);
  publisher.channel().fail();
  publisher.reset();
  await publisher.publish(OrderShipped, {});
  expect(publisher.events).toMatchObject([{ id: id(1) }]);
});

it('runs routes and down-converters, and lists an event once however many channels took it', async () => {
  const V0 = defineEvent('order.placed', '0.1');
  const publisher = new TestPublisher({
    channels: ['broker', 'audit'],
    downConverters: [downConverter(OrderPlaced, V0, () => ({}))],
  });
  await publisher.publish(OrderShipped, {}, { channels: ['audit'] });
  await publisher.publishAll([order(1)]);
  expect(publisher.events.map(({ type, dataversion }) => `${type} ${dataversion}`)).toEqual([
    'order.shipped 1.0',
    'order.placed 1.0',
    'order.placed 0.1',
  ]);
  expect(publisher.channel('broker').events).toHaveLength(2);
  expect(() => publisher.channel('other')).toThrow('no channel "other"');
});

it('hands events to a subscriber, and lists what its handlers publish after their cause', async () => {
  const subscriber = new EventSubscriber().on(OrderPlaced, () => publisher.publish(OrderShipped, {}));
  const publisher = new TestPublisher({ subscriber });
  await publisher.publish(order(1));
  expect(publisher.events).toMatchObject([{ type: 'order.placed' }, { type: 'order.shipped', causationid: id(1) }]);
});

describe('its channel', () => {
  it('notes the transaction and deliverAt of a send', async () => {
    const publisher = new TestPublisher();
    await publisher.publish(order(1), { transaction: 'tx', deliverAt: new Date(9) });
    expect(publisher.channel().sends).toMatchObject([
      { transaction: 'tx', deliverAt: new Date(9), envelope: { id: id(1) } },
    ]);
  });

  it('fails the next sends as in an outage, and then works', async () => {
    const publisher = new TestPublisher();
    publisher.channel().failNext(2);
    const results = await Promise.allSettled([1, 2, 3].map((amount) => publisher.publish(order(amount))));
    expect(results[1].reason.failures).toMatchObject([
      { reason: 'unreachable', retryable: true, scope: 'channel', outcome: 'not-sent' },
    ]);
    expect(publisher.published(OrderPlaced)).toEqual([{ amount: 3 }]);
  });

  it('fails until it recovers, and is unhealthy meanwhile', async () => {
    const publisher = new TestPublisher();
    publisher.channel().fail({ reason: 'unauthorized', retryable: false });
    for (const amount of [1, 2]) await expect(publisher.publish(order(amount))).rejects.toThrow(PublishError);
    expect(await publisher.health()).toMatchObject({
      healthy: false,
      problem: expect.stringContaining('unauthorized'),
    });
    publisher.channel().recover();
    expect(await publisher.health()).toMatchObject({ healthy: true });
  });

  it('delivers an event whose outcome is unknown, so that a retry shows as a duplicate', async () => {
    const publisher = new TestPublisher();
    publisher.channel().failNext(1, { outcome: 'unknown' });
    await publisher.publish(order(1)).catch((error) => publisher.publishAll(error.envelopes));
    expect(publisher.events).toMatchObject([{ id: id(1) }, { id: id(1) }]);
  });

  it('refuses a failure in place of the count', () => {
    expect(() => new TestPublisher().channel().failNext({ reason: 'gone' })).toThrow('"count" must be a whole number');
  });
});
