import { inspect } from 'node:util';
import {
  ChannelError,
  ConfigurationError,
  defineEvent,
  EventPublisher,
  EventValidationError,
  MemoryChannel,
  PublishError,
  TidingsError,
  toStructured,
  withEventContext,
} from '@tidings/core';
import { CloudEvent } from 'cloudevents';
import { describe, expect, it, vi } from 'vitest';
import { channelOf, heldChannel, rejection } from '../support/channels.js';
import { ORDER_ID, OrderPlaced, order } from '../support/orders.js';
import { setUp, thrown } from '../support/wrap.js';

const instance = (changes) => Object.assign(new OrderPlaced(), order(changes));
const broken = channelOf('broken', () => {
  throw new Error('no luck');
});

describe('the envelope', () => {
  it('is a plain frozen CloudEvent that every kind of copy sees whole', async () => {
    const { publisher, channel } = setUp({
      dataSchemaBaseUrl: 'https://example.com/contracts/',
      extensions: { region: 'eu' },
    });
    const envelope = await publisher.publish(OrderPlaced, order());
    expect(envelope).toStrictEqual({
      specversion: '1.0',
      id: expect.stringMatching(/^\w{8}-\w{4}-7/),
      source: '/orders',
      type: 'order.placed',
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      datacontenttype: 'application/json',
      dataversion: '1.0',
      dataschema: 'https://example.com/contracts/order.placed/1.0.json',
      partitionkey: ORDER_ID,
      region: 'eu',
      data: order({ placedAt: '2026-03-01T10:00:00.000Z' }),
    });
    expect(channel.events).toEqual([envelope]);
    expect(structuredClone(envelope)).toEqual({ ...envelope });
    expect(toStructured(envelope).toString()).toBe(JSON.stringify(envelope));
    expect([envelope, envelope.data, envelope.data.lines, envelope.data.lines[0]].every(Object.isFrozen)).toBe(true);
  });

  it('takes its attributes from the options', async () => {
    const options = {
      id: 'a"\\b',
      time: new Date(0),
      subject: 'é"',
      key: 'k',
      correlationId: 'c',
      causationId: 'd',
      tenantId: 't',
    };
    const envelope = await setUp().publisher.publish(instance(), { ...options, extensions: { n: 1, on: false } });
    expect(envelope).toMatchObject({
      id: 'a"\\b',
      time: '1970-01-01T00:00:00.000Z',
      subject: 'é"',
      partitionkey: 'k',
      n: 1,
      on: false,
    });
    expect(envelope).toMatchObject({ correlationid: 'c', causationid: 'd', tenantid: 't' });
    expect(toStructured(envelope).toString()).toBe(JSON.stringify(envelope));
  });

  it('holds the data as it was at the call, and each caller of toStructured gets its own bytes', async () => {
    const data = order();
    const { publisher } = setUp({ middleware: [async (envelope, next) => next(await envelope)] });
    const publishing = publisher.publish(OrderPlaced, data);
    data.lines[0].quantity = -1;
    data.placedAt.setFullYear(1999);
    const envelope = await publishing;
    toStructured(envelope).fill(0);
    expect(JSON.parse(toStructured(envelope)).data).toEqual(JSON.parse(JSON.stringify(order())));
  });

  it.each([
    [{ extensions: { tenantId: 'a' } }, /tenantId is no valid attribute name.*lower-case letters and digits/],
    [{ extensions: { mine: {} } }, /mine must be a string, a boolean or a 32-bit integer/],
    [{ extensions: { mine: 'a\r\nb' } }, /mine must hold no control character/],
    [{ extensions: { type: 'other' } }, /type is an attribute of its own/],
    [{ subject: 'a\nb' }, /subject must hold no control character/],
    [{ time: 'soon' }, /time must be an RFC 3339/],
    [{ id: '' }, /id must not be empty/],
  ])('is refused for %j', async (options, message) => {
    const { publisher, channel } = setUp();
    const error = await rejection(publisher.publish(OrderPlaced, order(), options));
    expect(error).toBeInstanceOf(EventValidationError);
    expect(error.message).toMatch(message);
    expect(channel.events).toEqual([]);
  });

  it('takes the ambient context, under the options and across awaits', async () => {
    const { publisher } = setUp();
    const envelope = await withEventContext({ correlationId: 'outer', tenantId: 'acme', causationId: 'x' }, () =>
      withEventContext({ correlationId: 'inner', tenantId: undefined }, async () => {
        await new Promise(setImmediate);
        return publisher.publish(instance(), { causationId: 'given' });
      }),
    );
    expect(envelope).toMatchObject({ correlationid: 'inner', tenantid: 'acme', causationid: 'given' });
    expect(await publisher.publish(instance(), { tenantId: '' })).not.toHaveProperty('tenantid');
    expect(() => withEventContext({ tenantid: 'a' }, () => {})).toThrow(/did you mean "tenantId"/);
  });
});

describe('publish', () => {
  class Undecorated extends OrderPlaced {}

  it.each([
    [[new Undecorated()], /Undecorated is not an event contract: add @Event.*subclass/],
    [[Undecorated, order()], /Undecorated is not an event contract: add @Event/],
    [[order()], /plain Object is not an event contract: add @Event/],
    [['order.placed', order()], /The given string is not an event contract/],
    [[undefined], /undefined is not an event contract/],
    [[OrderPlaced, order(), { corelationId: 'a' }], /did you mean "correlationId"/],
    [[OrderPlaced, order(), { channels: ['nope'] }], /"nope"/],
    [[OrderPlaced, order(), { channels: [undefined] }], /"undefined"/],
    [[OrderPlaced, order(), { channels: [] }], /non-empty list/],
    [[OrderPlaced, order(), { deliverAt: 'tomorrow' }], /valid Date/],
  ])('rejects a wrong call, and does not throw: %#', async (args, message) => {
    const error = await rejection(setUp().publisher.publish(...args));
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.message).toMatch(message);
  });

  it('reaches the channel in call order, awaited or not, by every method', async () => {
    const { publisher, channel } = setUp({ middleware: [(envelope, next) => next(envelope)] });
    const numbered = (n) => instance({ notes: String(n) });
    await Promise.all([
      publisher.publishAll([numbered(0), numbered(1)]),
      publisher.publish(numbered(2)),
      publisher.publishEvent(publisher.createEnvelope(numbered(3))),
      publisher.publish(numbered(4)),
    ]);
    expect(channel.events.map(({ data }) => data.notes)).toEqual(['0', '1', '2', '3', '4']);
  });

  it('tries every channel, and says what failed where so that it can be retried', async () => {
    const working = new MemoryChannel();
    const { publisher } = setUp({ channels: [broken, working] });
    const error = await rejection(publisher.publish(instance({ notes: 'hunter2' })));
    expect(error).toBeInstanceOf(PublishError);
    expect(error.envelopes).toEqual(working.events);
    expect(error.failures).toEqual([expect.any(ChannelError)]);
    expect(error.failures[0]).toMatchObject({
      channel: 'broken',
      eventId: working.events[0].id,
      outcome: 'unknown',
      retryable: true,
    });
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hunter2');

    await publisher.publishEvent(error.envelopes[0], { channels: ['memory'] });
    expect(working.events[1].id).toBe(working.events[0].id);
  });

  it('refuses deliverAt on a channel that cannot schedule, and passes it to one that can', async () => {
    const send = vi.fn(async () => {});
    const memory = new MemoryChannel();
    const { publisher } = setUp({ channels: [memory, channelOf('later', send, { supports: { deliverAt: true } })] });
    const deliverAt = new Date(2e12);
    const { failures } = await rejection(publisher.publish(instance(), { deliverAt }));
    expect(failures).toMatchObject([
      { channel: 'memory', reason: 'unsupported', outcome: 'not-sent', retryable: false },
    ]);
    expect(memory.events).toEqual([]);
    expect(send.mock.calls[0][1]).toMatchObject({ deliverAt });
  });

  it('warns of a channel that cannot join the transaction, unless that is meant', async () => {
    const [warn, send] = [vi.fn(), vi.fn(async () => {})];
    const channels = [new MemoryChannel(), channelOf('outbox', send, { supports: { transaction: true } })];
    const { publisher } = setUp({ channels, logger: { warn } });
    await withEventContext({ transaction: 'tx' }, async () => {
      await publisher.publish(instance(), { transaction: null });
      expect(warn).not.toHaveBeenCalled();
      await publisher.publish(instance());
    });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"memory" cannot join a transaction')]]);
    expect(send.mock.calls.map(([, options]) => options.transaction)).toEqual([undefined, 'tx']);
  });

  it('warns once for each cause through the process, without a logger', async () => {
    const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const { publisher } = setUp();
    for (const transaction of [1, 2]) await publisher.publish(instance(), { transaction });
    expect(emitWarning).toHaveBeenCalledTimes(1);
    emitWarning.mockRestore();
  });

  it('sends nothing under a signal that has aborted', async () => {
    const { publisher, channel } = setUp();
    const { failures } = await rejection(publisher.publish(instance(), { signal: AbortSignal.abort() }));
    expect(failures).toMatchObject([{ reason: 'aborted', outcome: 'not-sent' }]);
    expect(channel.events).toEqual([]);
  });
});

describe('publishAll', () => {
  it('sends none unless all are valid, and gives the issues of all', async () => {
    const { publisher, channel } = setUp();
    const error = await rejection(
      publisher.publishAll([instance(), instance({ amount: 0 }), { specversion: '1.0', id: 'a', source: '/a' }]),
    );
    expect(error.issues.map((issue) => issue.path)).toEqual(['[1].amount', '[2].type']);
    expect(channel.events).toEqual([]);
    expect(await publisher.publishAll([])).toEqual([]);
  });

  it('gives a channel all of its events at once, also behind a middleware that waits', async () => {
    const sendAll = vi.fn(async () => {});
    const middleware = [(envelope, next) => new Promise(setImmediate).then(() => next(envelope))];
    const { publisher } = setUp({ channels: [channelOf('batching', broken.send, { sendAll })], middleware });
    const envelopes = await publisher.publishAll([instance(), instance(), instance()]);
    expect(sendAll.mock.calls.map(([batch]) => batch)).toEqual([envelopes]);
  });

  it('reports exactly the events that failed', async () => {
    const picky = channelOf('picky', async ({ data }) => data.notes && Promise.reject(new Error('no notes')));
    const error = await rejection(
      setUp({ channels: [picky] }).publisher.publishAll([instance(), instance({ notes: 'a' })]),
    );
    expect(error.envelopes.map(({ data }) => data.notes)).toEqual(['a']);
    expect(error.failures.map((failure) => failure.eventId)).toEqual([error.envelopes[0].id]);
  });
});

describe('publishEvent', () => {
  it("keeps the id of the SDK's event, and takes a snapshot", async () => {
    const data = { n: 1 };
    const envelope = await setUp().publisher.publishEvent(
      new CloudEvent({ id: 'theirs', source: '/x', type: 't', data }),
    );
    data.n = 2;
    expect(envelope).toMatchObject({ id: 'theirs', source: '/x', data: { n: 1 } });
  });

  it('checks attributes and size always, and the data where a contract is given', async () => {
    const { publisher, channel } = setUp({ limits: { maxBytes: 1000 } });
    const event = { specversion: '1.0', id: 'a', source: '/x', type: 'order.placed', data: {} };
    await expect(publisher.publishEvent({ ...event, time: 'x' })).rejects.toThrow(/time must/);
    await expect(publisher.publishEvent({ ...event, data: 'x'.repeat(999) })).rejects.toThrow(/maxBytes/);
    await expect(publisher.publishEvent(event, { contract: OrderPlaced })).rejects.toThrow(/orderId is required/);
    await expect(publisher.publishEvent({ ...event, data: undefined }, { contract: OrderPlaced })).rejects.toThrow(
      /an object/,
    );
    expect(channel.events).toEqual([]);
    await publisher.publishEvent(event);
    await publisher.publishEvent({ ...publisher.createEnvelope(instance()) }, { contract: OrderPlaced });
    expect(channel.events).toHaveLength(2);
  });
});

describe('routes', () => {
  const event = (type, version = '1') => defineEvent(type, version);
  const routed = async (routes, contract, data = {}) => {
    const channels = ['a', 'b', 'c'].map((name) => new MemoryChannel({ name }));
    await setUp({ channels, routes }).publisher.publish(contract, data);
    return channels.flatMap((channel) => channel.events.map(() => channel.name)).join('');
  };
  const routes = [
    { match: OrderPlaced, channels: ['a'] },
    { match: 'order.*', channels: ['a', 'b'] },
    { match: ['audit.#', ({ data }) => data.vip === true], channels: ['c'] },
  ];

  it('send an event once to the channels of every route that it matches', async () => {
    expect(await routed(routes, OrderPlaced, order())).toBe('ab');
    expect(await routed(routes.slice(0, 1), event('order.placed', '1.7'))).toBe('a');
    expect(await routed(routes, event('order.paid.v2', '2'), { vip: true })).toBe('abc');
    expect(await routed(routes, event('audit'))).toBe('c');
    expect(await routed(routes, event('audit.user.left'))).toBe('c');
    expect(await routed([{ match: '*', channels: ['b'] }], event('a.b.c'))).toBe('b');
  });

  it('refuse an event that matches none', async () => {
    await expect(routed(routes, event('order.line.added'))).rejects.toThrow(/matches none of the "routes"/);
    await expect(routed(routes.slice(0, 1), event('order.placed', '2'))).rejects.toThrow(ConfigurationError);
  });
});

describe('the publisher', () => {
  it('waits for what is in flight before it closes the channels, and then refuses', async () => {
    const { channel, release } = heldChannel();
    const close = vi.spyOn(channel, 'close');
    const { publisher } = setUp({ channels: [channel] });
    const publishing = publisher.publish(instance());
    const closing = Promise.all([publisher.close(), publisher[Symbol.asyncDispose]()]);
    expect((await rejection(publisher.publish(instance()))).failures).toMatchObject([
      { reason: 'closed', outcome: 'not-sent' },
    ]);
    expect(close).not.toHaveBeenCalled();
    release();
    await Promise.all([publishing, closing]);
    expect(close).toHaveBeenCalledTimes(1);
    expect(await publisher.health()).toMatchObject({ healthy: false, problem: 'the publisher is closed' });
  });

  it('connects, asks and closes every channel, though one fails', async () => {
    const fail = () => Promise.reject(new Error('down'));
    const good = channelOf('good', broken.send, { connect: vi.fn(), close: vi.fn() });
    const { publisher } = setUp({
      channels: [channelOf('bad', fail, { connect: fail, health: fail, close: fail }), good],
    });
    await expect(publisher.connect()).rejects.toMatchObject({ name: 'ChannelError', channel: 'bad' });
    expect(await publisher.health()).toEqual({
      healthy: false,
      problem: 'bad: down',
      channels: { bad: { healthy: false, problem: 'down' }, good: { healthy: true } },
    });
    await expect(publisher.close()).rejects.toThrow(/"bad": down/);
    expect([good.connect.mock.calls.length, good.close.mock.calls.length]).toEqual([1, 1]);
  });

  it.each([
    ['source', { source: undefined }],
    ['source', { source: 'my service' }],
    ['source', { source: '127.0.0.1:8080/orders' }],
    ['channels', { channels: [] }],
    ['channels', { channels: [new MemoryChannel(), new MemoryChannel()] }],
    ['midleware', { midleware: [] }],
    ['limits.maxByte', { limits: { maxByte: 1 } }],
    ['extensions', { extensions: { Region: 'eu' } }],
    ['dataSchemaBaseUrl', { dataSchemaBaseUrl: 'contracts' }],
    ['routes', { routes: [{ match: 'a', channels: ['nope'] }] }],
    ['routes[0].match', { routes: [{ match: 'order*', channels: ['memory'] }] }],
  ])('names the option "%s" when it is wrong', (option, options) => {
    const error = thrown(() => new EventPublisher({ source: '/a', channels: [new MemoryChannel()], ...options }));
    expect(error).toBeInstanceOf(TidingsError);
    expect(error).toMatchObject({
      code: 'ERR_TIDINGS_CONFIGURATION',
      option,
      message: expect.stringContaining(`"${option}"`),
    });
  });

  it("does not take one error class for another, nor for a user's subclass", () => {
    class Mine extends ConfigurationError {}
    const error = new ConfigurationError('a', 'b');
    expect([error instanceof Mine, error instanceof PublishError, new Mine('a', 'b') instanceof Mine]).toEqual([
      false,
      false,
      true,
    ]);
  });
});
