import {
  defineEvent,
  downConverter,
  Event,
  EventSubscriber,
  EventValidationError,
  Field,
  MemoryChannel,
  topicOf,
  withEventContext,
} from '@tidings/core';
import { isRefusal } from '@tidings/core/internal';
import { describe, expect, it, vi } from 'vitest';
import { rejection } from '../support/channels.js';
import { OrderLine, OrderPlaced, order } from '../support/orders.js';
import { received, setUp, wrap } from '../support/wrap.js';

const placed = wrap(OrderPlaced, order());
const foreign = (type, data, more) => ({ specversion: '1.0', id: 'f1', source: '/theirs', type, data, ...more });

describe('a handler', () => {
  it('gets an instance of a later minor, without what it does not declare', async () => {
    const data = { ...placed.data, coupon: 'x', lines: [{ ...placed.data.lines[0], colour: 'red' }] };
    const lines = [Object.assign(new OrderLine(), order().lines[0])];
    const event = await received(OrderPlaced, { ...placed, dataversion: '1.7', data });
    expect(event).toEqual(order({ lines }));
    expect([event instanceof OrderPlaced, event.lines[0] instanceof OrderLine]).toEqual([true, true]);
  });

  it('gets nothing of an event that is invalid for any handler', async () => {
    const handler = vi.fn();
    const subscriber = new EventSubscriber().on('order.*', handler).on(OrderPlaced, handler);
    const error = await rejection(subscriber.dispatch({ ...placed, data: { ...placed.data, amount: 'x' } }));
    expect(error.issues).toEqual([{ path: 'amount', message: 'must be a number' }]);
    expect(isRefusal(error)).toBe(true);
    expect(isRefusal(await rejection(subscriber.dispatch({})))).toBe(true);
    expect(handler).not.toHaveBeenCalled();
  });

  it('runs in the order of adding, on a copy of its own, where its pattern and filter match', async () => {
    const log = [];
    await new EventSubscriber()
      .on(OrderPlaced, async (event) => log.push(await event.lines.pop().sku))
      .on('order.#', (data) => log.push(data.placedAt))
      .on('user.*', () => log.push('other type'))
      .on(OrderPlaced, () => log.push('filtered'), { filter: ({ tenantid }) => tenantid === 'acme' })
      .on(OrderPlaced, (event, { envelope, signal }) => log.push(event.lines.length, envelope.id, signal.aborted))
      .dispatch(placed);
    expect(log).toEqual(['TEA-1', '2026-03-01T10:00:00.000Z', 1, placed.id, false]);
  });

  it('fails the dispatch with its own error, which is no refusal even where it is a validation error', async () => {
    const subscriber = new EventSubscriber().on(OrderPlaced, () => wrap(OrderPlaced, {}));
    const error = await rejection(subscriber.dispatch(placed));
    expect([error instanceof EventValidationError, isRefusal(error)]).toEqual([true, false]);
  });

  it("publishes with the event's correlation and tenant, and the event as the cause", async () => {
    const Billed = defineEvent('order.billed', '1');
    const subscriber = new EventSubscriber();
    const bus = new MemoryChannel({ subscriber });
    const { publisher } = setUp({ channels: [bus], logger: { warn: () => {} } });
    const transactions = [];
    subscriber.on(OrderPlaced, (_, { transaction }) => transactions.push(transaction) && publisher.publish(Billed, {}));
    const cause = await withEventContext({ transaction: 'of the publisher' }, () =>
      publisher.publish(OrderPlaced, order(), { correlationId: 'c', tenantId: 't' }),
    );
    expect(bus.events[1]).toMatchObject({
      type: 'order.billed',
      correlationid: 'c',
      tenantid: 't',
      causationid: cause.id,
    });
    expect(transactions).toEqual([undefined]);
  });

  it('does not overtake its cause on another channel', async () => {
    const [subscriber, broker] = [new EventSubscriber(), new MemoryChannel({ name: 'broker' })];
    const { publisher } = setUp({ channels: [new MemoryChannel({ subscriber }), broker] });
    subscriber.on(OrderPlaced, () => publisher.publish(defineEvent('order.billed', '1'), {}));
    await publisher.publish(OrderPlaced, order());
    expect(broker.events.map(({ type }) => type)).toEqual(['order.placed', 'order.billed']);
  });

  it('gets JSON that came as data_base64', async () => {
    const envelope = { ...placed, data: undefined, data_base64: btoa(JSON.stringify(placed.data)) };
    expect(await received(OrderPlaced, envelope)).toEqual(order());
  });

  it('fails a publish on the in-process bus, with its error as the cause and not in the message', async () => {
    const cause = new TypeError('card 4111 declined');
    const subscriber = new EventSubscriber().on(OrderPlaced, () => Promise.reject(cause));
    const error = await rejection(
      setUp({ channels: [new MemoryChannel({ subscriber })] }).publisher.publish(OrderPlaced, order()),
    );
    expect(error.failures).toMatchObject([{ cause, outcome: 'unknown' }]);
    expect(error.message).toMatch(/a handler threw TypeError at .*subscriber\.test\.ts/);
    expect(error.message).not.toContain('4111');
  });
});

describe('subscriber middleware', () => {
  it('can give the handler a transaction, change the event, or skip it', async () => {
    const handler = vi.fn();
    const middleware = [
      async (envelope, next) =>
        envelope.subject === 'seen' || withEventContext({ transaction: 'tx' }, () => next(envelope)),
      (envelope, next) => next({ ...envelope, data: { ...envelope.data, notes: 'added' } }),
    ];
    const subscriber = new EventSubscriber({ middleware }).on(OrderPlaced, handler);
    await subscriber.dispatch({ ...placed, subject: 'seen' });
    await subscriber.dispatch(placed);
    expect(handler.mock.calls).toMatchObject([[{ notes: 'added' }, { transaction: 'tx' }]]);
  });

  it("cannot swallow another middleware's failure, such as that of a commit", async () => {
    const commit = (envelope, next) => next(envelope).then(() => Promise.reject(new Error('commit failed')));
    const subscriber = new EventSubscriber({
      middleware: [(envelope, next) => next(envelope).catch(() => {}), commit],
    });
    await expect(subscriber.on(OrderPlaced, () => {}).dispatch(placed)).rejects.toThrow('commit failed');
  });

  it('cannot get an event acknowledged by forgetting to wait', async () => {
    for (const handler of [() => JSON.parse(''), () => new Promise(setImmediate).then(() => JSON.parse(''))]) {
      const subscriber = new EventSubscriber({ middleware: [async (envelope, next) => void next(envelope)] });
      await expect(subscriber.on(OrderPlaced, handler).dispatch(placed)).rejects.toThrow(SyntaxError);
    }
  });
});

describe('an event that nobody handles', () => {
  it('is acknowledged by default, past the middleware, and reported on request', async () => {
    const [middleware, warn] = [vi.fn(), vi.fn()];
    await new EventSubscriber({ middleware: [middleware] }).dispatch(placed);
    expect(middleware).not.toHaveBeenCalled();
    await new EventSubscriber({ unhandled: 'warn', logger: { warn } }).dispatch(placed);
    expect(warn.mock.calls).toEqual([['order.placed 1.0 was passed over: its type has no handler']]);
    await expect(new EventSubscriber({ unhandled: 'error' }).dispatch(placed)).rejects.toThrow(/has no handler/);
  });

  it.each([{ dataversion: '2.0' }, { dataversion: 'latest' }, { type: 'order.placed.v2', dataversion: undefined }])(
    'is refused where the type is known and the major is not: %j',
    async (change) => {
      const warn = vi.fn();
      const dispatch = (options) =>
        new EventSubscriber(options).on(OrderPlaced, () => {}).dispatch({ ...placed, ...change });
      await expect(dispatch()).rejects.toThrow(/a major that no handler takes \(they take 1\)/);
      await dispatch({ unknownMajor: 'warn', logger: { warn } });
      expect(warn).toHaveBeenCalledTimes(1);
    },
  );
});

describe('versions', () => {
  const V1 = defineEvent('price.set', '1.0', {
    fields: { sku: Field.string({ key: true }), euros: Field.number({ maximum: 100 }) },
  });
  @Event('price.set', '2.0')
  class V2 {
    @Field.string({ key: true }) sku!: string;
    @Field.bigint() cents!: bigint;
  }
  const V3 = defineEvent('price.set', '3.0', {
    fields: { sku: Field.string({ key: true }), price: Field.object({ cents: Field.bigint() }) },
  });
  const upcasting = () =>
    new EventSubscriber()
      .upcast(V1, V2, ({ sku, euros }) => ({ sku, cents: BigInt(euros * 100) }))
      .upcast(V2, V3, ({ sku, cents }) => ({ sku, price: { cents } }));
  const downConverters = [
    downConverter(V2, V1, ({ sku, cents }) => ({ sku, euros: Number(cents / 100n) })),
    downConverter(V3, V2, ({ sku, price }) => ({ sku, cents: price.cents })),
  ];
  const latest = { sku: 'a', price: { cents: 500n } };

  it("reads a foreign event's major from its type, else takes it as 1", async () => {
    expect(await received(V1, foreign('price.set', { sku: 'a', euros: 1 }))).toEqual({ sku: 'a', euros: 1 });
    expect(await received(V2, foreign('price.set.v2', { sku: 'a', cents: '1' }))).toEqual({ sku: 'a', cents: 1n });
  });

  it('upcasts along a chain, and binds to the older topics', async () => {
    const handler = vi.fn();
    const subscriber = upcasting().on(V3, handler).on('audit.*', handler);
    await subscriber.dispatch(wrap(V1, { sku: 'a', euros: 5 }));
    expect(handler.mock.calls).toMatchObject([[latest, { envelope: { dataversion: '1.0' } }]]);
    expect(subscriber.topics()).toEqual(['price.set.v3', 'price.set', 'price.set.v2', 'audit.*', 'audit.*.*']);
  });

  it('stops at the first major that has a handler, and validates what an upcaster gives', async () => {
    const [two, three] = [vi.fn(), vi.fn()];
    await upcasting()
      .on(V3, three)
      .on(V2, two)
      .dispatch(wrap(V1, { sku: 'a', euros: 5 }));
    expect([two.mock.calls.length, three.mock.calls.length]).toEqual([1, 0]);
    const sloppy = new EventSubscriber().upcast(V1, V2, ({ sku }) => ({ sku })).on(V2, two);
    await expect(sloppy.dispatch(wrap(V1, { sku: 'a', euros: 5 }))).rejects.toThrow(/cents is required/);
  });

  it('sends each older major beside the new one, on its own topic and under a derived id', async () => {
    const { publisher, channel } = setUp({ downConverters, routes: [{ match: V3, channels: ['memory'] }] });
    const original = await publisher.publish(V3, latest, { id: 'fixed', tenantId: 't' });
    const copy = { originid: 'fixed', tenantid: 't', partitionkey: 'a', time: original.time };
    expect(channel.events).toMatchObject([
      original,
      { ...copy, data: { cents: '500' } },
      { ...copy, data: { euros: 5 } },
    ]);
    expect(channel.events.map(topicOf)).toEqual(['price.set.v3', 'price.set.v2', 'price.set']);

    await publisher.publishAll([publisher.createEnvelope(V3, latest, { id: 'fixed' })]);
    const ids = channel.events.map(({ id }) => id);
    expect(ids.slice(3)).toEqual(ids.slice(0, 3));
    expect(new Set(ids).size).toBe(3);
  });

  it('sends no version where a copy is invalid', async () => {
    const { publisher, channel } = setUp({ downConverters });
    await expect(publisher.publish(V2, { sku: 'a', cents: 99_999n })).rejects.toThrow(
      /price\.set 1\.0 is invalid: euros/,
    );
    expect(channel.events).toEqual([]);
  });

  it('refuses a converter that points the wrong way', () => {
    expect(() => downConverter(V1, V2, (event) => event)).toThrow(/lower major/);
    expect(() => new EventSubscriber().upcast(V2, V1, (event) => event)).toThrow(/higher major/);
  });
});
