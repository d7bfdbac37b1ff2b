import { defineEvent, EventPublisher, Field, MemoryChannel } from '@tidings/core';
import { TestPublisher, waitForEvent } from '@tidings/testing';

const OrderPlaced = defineEvent('order.placed', '1.0', {
  fields: {
    amount: Field.number(),
    tags: Field.array(Field.string(), { optional: true }),
    at: Field.dateTime({ optional: true }),
    serial: Field.bigint({ optional: true }),
    receipt: Field.bytes({ optional: true }),
    extra: Field.json({ optional: true }),
  },
});
const OrderPlacedV2 = defineEvent('order.placed', '2.0', { fields: { amount: Field.number() } });
const OrderShipped = defineEvent('order.shipped', '1.0');

/** The same tests for vitest and for Jest. `timers` is `vi` or `jest`. */
export function matcherSpec({ it, expect, timers }) {
  async function published() {
    const publisher = new TestPublisher();
    const data = { amount: 42, tags: ['a', 'b'], at: new Date(5000), serial: 2n ** 60n, receipt: Buffer.from('hi') };
    await publisher.publish(OrderPlaced, { ...data, extra: { a: { b: 1, c: null } } }, { key: 'k' });
    await publisher.publish(OrderPlaced, { amount: 7 });
    return publisher;
  }

  it('matches some of the data, in the types that a handler gets', async () => {
    const publisher = await published();
    expect(publisher).toHavePublished(OrderPlaced);
    expect(publisher).toHavePublished(OrderPlaced, { amount: 42, extra: { a: { c: null } } }, { partitionkey: 'k' });
    expect(publisher).toHavePublished(OrderPlaced, {
      at: new Date(5000),
      serial: 2n ** 60n,
      receipt: Buffer.from('hi'),
    });
    expect(publisher).toHavePublished(OrderPlaced, { at: '1970-01-01T00:00:05Z', amount: { toJSON: () => 42 } });
    expect(publisher).toHavePublished(OrderPlaced, { amount: 7, tags: undefined });
  });

  it("takes the runner's asymmetric matchers", async () => {
    const publisher = await published();
    expect(publisher).toHavePublished(OrderPlaced, { at: expect.any(Date), tags: expect.arrayContaining(['b']) });
    expect(publisher).toHavePublished(OrderPlaced, expect.objectContaining({ amount: 7 }));
    expect(publisher).not.toHavePublished(OrderPlaced, { amount: expect.any(String) });
  });

  it('matches no other type, major, value, length or attribute', async () => {
    const publisher = await published();
    expect(publisher).not.toHavePublished(OrderShipped);
    expect(publisher).not.toHavePublished(OrderPlacedV2);
    expect(publisher).not.toHavePublished(OrderPlaced, { amount: 7 }, { partitionkey: 'k' });
    const misses = [
      { amount: '42' },
      { tags: ['a'] },
      { at: new Date(1) },
      { receipt: Buffer.from('ho') },
      { extra: /a/ },
      { extra: [] },
    ];
    for (const miss of misses) expect(publisher).not.toHavePublished(OrderPlaced, miss);
  });

  it('shows what was published instead, and where it differs', async () => {
    const publisher = new TestPublisher();
    expect(() => expect(publisher).toHavePublished(OrderPlaced)).toThrow('Nothing was published.');
    await publisher.publish(OrderShipped, {});
    await publisher.publish(OrderPlaced, { amount: 41 });
    expect(() => expect(publisher).toHavePublished(OrderPlaced, { amount: 42 })).toThrow(
      [
        'Expected order.placed 1.0 with { amount: 42 } to have been published.\n',
        'Published:',
        '  1. order.shipped 1.0 {}',
        '  2. order.placed 1.0 { amount: 41 }',
        '     amount is 41, not 42',
      ].join('\n'),
    );
    expect(() => expect(publisher).not.toHavePublished()).toThrow('Expected an event not to have been published');
  });

  it('shows the near miss among many other events', async () => {
    const publisher = new TestPublisher();
    for (let n = 0; n < 30; n++) await publisher.publish(OrderShipped, {});
    await publisher.publish(OrderPlaced, { amount: 41 });
    expect(() => expect(publisher).toHavePublished(OrderPlaced, { amount: 42 })).toThrow(
      /31\. order.*\n.*\n {2}and 11 more/,
    );
  });

  it('counts', async () => {
    const publisher = await published();
    expect(publisher).toHavePublishedTimes(2, OrderPlaced);
    expect(publisher).toHavePublishedTimes(1, OrderPlaced, { amount: 7 });
    expect(() => expect(publisher).toHavePublishedTimes(1, OrderPlaced)).toThrow('1 times, and found 2');
  });

  it('fails on a wrong argument, under not as well', () => {
    expect(() => expect({}).not.toHavePublished(OrderPlaced)).toThrow('Expected a TestPublisher');
    expect(() => expect(new TestPublisher()).not.toHavePublished(undefined)).toThrow('@Event');
    expect(() => expect(new TestPublisher()).not.toHavePublishedTimes(OrderPlaced, 1)).toThrow('count first');
  });

  it('waits for an event on a MemoryChannel', async () => {
    const channel = new MemoryChannel();
    const publisher = new EventPublisher({ source: '/', channels: [channel] });
    const waiting = waitForEvent(channel, OrderPlaced, { amount: 2 }, { timeoutMs: 30_000 });
    await publisher.publish(OrderPlaced, { amount: 1 });
    const { id } = await publisher.publish(OrderPlaced, { amount: 2 });
    expect((await waiting).id).toBe(id);
    expect(channel).toHavePublishedTimes(2, OrderPlaced);
  });

  it('gives up waiting with what came instead, under fake timers too', async () => {
    const publisher = await published();
    timers.useFakeTimers();
    try {
      await expect(waitForEvent(publisher, OrderPlaced, { amount: 1 }, { timeoutMs: 20 })).rejects.toThrow(
        'amount is 7, not 1',
      );
    } finally {
      timers.useRealTimers();
    }
  });
}
