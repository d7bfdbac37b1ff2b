import { setImmediate as tick } from 'node:timers/promises';
import {
  ChannelError,
  ConfigurationError,
  defineEvent,
  downConverter,
  Event,
  EventPublisher,
  EventValidationError,
  Field,
  PublishError,
  withEventContext,
} from '@tidings/core';
import { AggregateRoot, DomainEventDispatcher, ValueObject } from '@tidings/domain';
import { describe, expect, it } from 'vitest';
import { Cancelled, Money, Order } from './support/order.js';

class Total {
  @Field.number({ minimum: 1 }) amount!: number;
  @Field.string() currency!: string;
}
@Event('order.placed', '1.0')
class OrderPlaced {
  @Field.uuid() orderId!: string;
  @Field.object(() => Total) total!: Total;
}
const OrderCancelled = defineEvent('order.cancelled', '1.0', { fields: { reason: Field.string({ key: true }) } });

class Journal extends AggregateRoot {
  note(type) {
    this.record({ type });
  }
}

function setUp(options = {}) {
  const sent = [];
  const channel = {
    name: 'spy',
    supports: { transaction: true },
    before: async (_envelope) => {},
    async send(envelope, { transaction }) {
      await this.before(envelope);
      sent.push({ ...envelope, transaction });
    },
    async close() {},
  };
  const publisher = new EventPublisher({ source: '/orders', channels: [channel], ...options });
  const dispatcher = new DomainEventDispatcher({ publisher }).translate('placed', OrderPlaced, (event) => ({
    orderId: event.aggregateId,
    total: event.total,
  }));
  const order = Order.place(new Money(42, 'EUR'));
  order.cancel('late');
  return { sent, channel, publisher, dispatcher, order };
}

describe('handlers', () => {
  it('run one at a time: by the order of the events, then of their registration', async () => {
    const { order } = setUp();
    const calls = [];
    await new DomainEventDispatcher()
      .on(Cancelled, (event) => calls.push(event.reason))
      .on('placed', () => tick().then(() => calls.push('slow')))
      .on('placed', () => calls.push('quick'))
      .dispatch(order.pullEvents());
    expect(calls).toEqual(['slow', 'quick', 'late']);
  });

  it('end the dispatch at the first failure, with nothing published and the events kept', async () => {
    const { dispatcher, order, sent } = setUp();
    const failure = new Error('no stock');
    const later = [];
    dispatcher.on('placed', () => Promise.reject(failure)).on(Cancelled, (event) => later.push(event));
    await expect(dispatcher.dispatch(order)).rejects.toBe(failure);
    expect([later.length, sent.length, order.pendingEvents.length]).toEqual([0, 0, 2]);
  });

  it('get the ambient transaction, and publish in it', async () => {
    const { dispatcher, order, sent, publisher } = setUp();
    const seen = [];
    dispatcher.on(Cancelled, ({ reason }, { transaction }) => {
      seen.push(transaction);
      return publisher.publish(OrderCancelled, { reason });
    });
    await withEventContext({ transaction: 'tx' }, () => dispatcher.dispatch(order));
    expect([...seen, ...sent.map(({ transaction }) => transaction)]).toEqual(['tx', 'tx', 'tx']);
  });

  it('may make the aggregate record more, which goes out in the same call', async () => {
    const { dispatcher, sent } = setUp();
    const order = Order.place(new Money(1, 'EUR'));
    dispatcher
      .on('placed', () => order.cancel('fraud'))
      .translate(Cancelled, OrderCancelled, ({ reason }) => ({ reason }));
    await dispatcher.dispatch(order);
    expect(sent.map(({ type }) => type)).toEqual(['order.placed', 'order.cancelled']);
    expect(order.pendingEvents).toEqual([]);
  });

  it('cannot loop for ever', async () => {
    const journal = new Journal('j');
    journal.note('echo');
    const dispatcher = new DomainEventDispatcher().on('echo', () => journal.note('echo'));
    await expect(dispatcher.dispatch(journal)).rejects.toThrow('look for a loop');
  });
});

describe('translations', () => {
  it('are all that leaves: keyed by the aggregate, at the time of the event, in the given transaction', async () => {
    const { dispatcher, order, sent } = setUp();
    const [{ occurredAt }] = order.pendingEvents;
    await dispatcher.dispatch(order, { transaction: 'tx', correlationId: 'request-1' });
    expect(sent).toMatchObject([
      {
        type: 'order.placed',
        partitionkey: order.id.value,
        time: occurredAt.toISOString(),
        correlationid: 'request-1',
        transaction: 'tx',
        data: { orderId: order.id.value, total: { amount: 42, currency: 'EUR' } },
      },
    ]);
    expect(order.pendingEvents).toEqual([]);
  });

  it("take the aggregate's id over the contract's key field, and skip an event on undefined", async () => {
    const { dispatcher, order, sent } = setUp();
    dispatcher.translate(Cancelled, OrderCancelled, () => undefined);
    await dispatcher.translate(Cancelled, OrderCancelled, ({ reason }) => ({ reason })).dispatch(order);
    expect(sent.map(({ partitionkey }) => partitionkey)).toEqual([order.id.value, order.id.value]);
  });

  it('give aggregates whose ids are value objects a key each', async () => {
    class Key extends ValueObject<unknown> {}
    const { dispatcher, sent } = setUp();
    dispatcher.translate('noted', OrderCancelled, () => ({ reason: 'x' }));
    for (const id of [new Key('sku-1'), new Key({ shop: 1, no: 2 }), 7n]) {
      const journal = new Journal(id);
      journal.note('noted');
      await dispatcher.dispatch(journal);
    }
    expect(sent.map(({ partitionkey }) => partitionkey)).toEqual(['sku-1', '{"shop":1,"no":2}', '7']);
  });

  it('are all held back where one is invalid', async () => {
    const { dispatcher, order, sent } = setUp();
    dispatcher.translate(Cancelled, OrderCancelled, (event) => ({ ...event }));
    await expect(dispatcher.dispatch(order)).rejects.toThrow(EventValidationError);
    expect([sent.length, order.pendingEvents.length]).toEqual([0, 2]);
  });

  it('leave the aggregate its events where publishing fails, and keep their ids on the next try', async () => {
    const { dispatcher, order, sent, channel } = setUp();
    channel.before = async () => {
      throw new ChannelError('down', { channel: 'spy', retryable: true, scope: 'channel', outcome: 'unknown' });
    };
    const error = await dispatcher.dispatch(order).catch((error) => error);
    expect(error).toBeInstanceOf(PublishError);
    expect(order.pendingEvents).toHaveLength(2);
    channel.before = async () => {};
    await dispatcher.dispatch(order);
    expect(sent.map(({ id }) => id)).toEqual([error.envelopes[0].id]);
  });

  it('do not swallow an event that is recorded while they are on their way', async () => {
    const { dispatcher, channel } = setUp();
    const order = Order.place(new Money(1, 'EUR'));
    channel.before = async () => order.cancel('meanwhile');
    await dispatcher.dispatch(order);
    expect(order.pendingEvents).toMatchObject([{ reason: 'meanwhile' }]);
  });

  it('go out once where an aggregate is dispatched twice at a time', async () => {
    const { dispatcher, order, sent } = setUp();
    const [, second] = await Promise.allSettled([dispatcher.dispatch(order), dispatcher.dispatch(order)]);
    expect(second.reason.message).toContain('being dispatched already');
    expect(sent).toHaveLength(1);
  });

  it("go through the publisher's down-converters", async () => {
    const V2 = defineEvent('order.cancelled', '2.0', { fields: { why: Field.string() } });
    const downConverters = [downConverter(V2, OrderCancelled, ({ why }) => ({ reason: why }))];
    const { dispatcher, order, sent } = setUp({ downConverters });
    await dispatcher.translate(Cancelled, V2, ({ reason }) => ({ why: reason })).dispatch(order);
    expect(sent.slice(1).map(({ dataversion }) => dataversion)).toEqual(['2.0', '1.0']);
  });
});

it('wrong wiring fails at once, and a wrong argument by name', async () => {
  const { dispatcher } = setUp();
  expect(() => new DomainEventDispatcher().translate('placed', OrderPlaced, () => ({}))).toThrow('"publisher"');
  expect(() => dispatcher.translate('placed', Cancelled, () => ({}))).toThrow('@Event');
  expect(() => dispatcher.on(undefined, () => {})).toThrow(ConfigurationError);
  expect(() => dispatcher.on('placed')).toThrow('"handler" must be a function');
  await expect(dispatcher.dispatch([{ type: 'placed' }])).rejects.toThrow('takes an aggregate');
});
