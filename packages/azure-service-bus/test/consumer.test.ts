import { setImmediate as nextTurn } from 'node:timers/promises';
import { ServiceBusClient } from '@azure/service-bus';
import { defineEvent, EventPublisher, EventSubscriber, Field } from '@tidings/core';
import { CloudEvent, HTTP } from 'cloudevents';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { ServiceBusChannel, ServiceBusConsumer } from '../src/index.js';
import { type AnyNamespace, openNamespace } from './support/any-namespace.js';
import { event, idsByKey, idsOf, numbered } from './support/events.js';
import { gate, recorder } from './support/recorder.js';

// These need no control over faults, and run against Azure where SERVICE_BUS_CONNECTION_STRING is set.

let namespace: AnyNamespace;
beforeAll(async () => {
  namespace = await openNamespace();
});
afterAll(() => namespace.close());

const Paid = defineEvent('order.paid', '1.0', {
  fields: { orderId: Field.string({ key: true }), at: Field.dateTime() },
});

function consumerOf({ subscriber, logger }, options) {
  const connection = options.client ? {} : { connectionString: namespace.connectionString };
  const retry = { attempts: 3, minDelayMs: 5 };
  const consumer = new ServiceBusConsumer({ ...connection, subscriber, logger, retry, ...options });
  onTestFinished(() => consumer.stop());
  return consumer;
}

async function send(target, events) {
  const channel = new ServiceBusChannel({ connectionString: namespace.connectionString, ...target });
  await Promise.all(events.map((each) => channel.send(each)));
  await channel.close();
}

const untilEmpty = (source) => until('it is empty', async () => (await namespace.peek(source)).length === 0);
const deadLetters = (source) => namespace.peek(source, 'deadLetter');

test.each(['structured', 'binary'])(
  'a typed handler gets what was published in %s mode to a subscription',
  async (mode) => {
    const topic = await namespace.createTopic({ billing: undefined });
    const got = [];
    const subscriber = new EventSubscriber().on(Paid, (paid) => void got.push(paid));
    await consumerOf({ subscriber }, { topic, subscription: 'billing' }).start();

    const channel = new ServiceBusChannel({ connectionString: namespace.connectionString, topic, mode });
    const publisher = new EventPublisher({ source: '/orders', channels: [channel] });
    await publisher.publish(Paid, { orderId: 'é', at: new Date(5) });
    await publisher.close();

    await untilEmpty({ topic, subscription: 'billing' });
    expect(got).toEqual([{ orderId: 'é', at: new Date(5) }]);
  },
);

test('events of producers that are not ours are read', async () => {
  const queue = await namespace.createQueue();
  const foreign = (id) => ({ specversion: '1.0', id, source: '/legacy', type: 'order.placed', data: { id } });
  const structured = 'application/cloudevents+json; charset=utf-8';
  const http = HTTP.binary(new CloudEvent(foreign('http')));
  const binary = (id, prefix) => {
    const { data, ...attributes } = { ...foreign(id), time: new Date(1000) };
    const properties = Object.entries(attributes).map(([name, value]) => [prefix + name, value]);
    return { body: data, contentType: 'application/json', applicationProperties: Object.fromEntries(properties) };
  };
  await namespace.client
    .createSender(queue)
    .sendMessages([
      { body: Buffer.from(HTTP.structured(new CloudEvent(foreign('sdk'))).body), contentType: structured },
      { body: foreign('untyped') },
      { body: foreign('json'), contentType: 'application/json' },
      { body: JSON.stringify(foreign('value')), bodyType: 'value', properties: { contentType: structured } },
      binary('colon', 'cloudEvents:'),
      binary('underscore', 'cloudEvents_'),
      { body: Buffer.from(http.body), applicationProperties: http.headers },
    ]);
  const record = recorder();
  await consumerOf(record, { queue, concurrency: 1 }).start();

  await untilEmpty({ queue });
  expect(record.handled).toMatchObject(['sdk', 'untyped', 'json', 'value', 'colon', 'underscore', 'http'].map(foreign));
  expect(record.handled[5].time).toBe('1970-01-01T00:00:01.000Z');
});

describe.each([false, true])('with sessions: %s', (sessions) => {
  async function filledQueue(events) {
    const queue = await namespace.createQueue({ sessions, duplicateDetection: true });
    await send({ queue, sessions }, events);
    return queue;
  }

  test('events of one key are handled in order and never at once, within the concurrency', async () => {
    const events = numbered(120, 6);
    const queue = await filledQueue(events);
    const running = [];
    const moments = [];
    const record = recorder(async ({ partitionkey }) => {
      running.push(partitionkey);
      moments.push([...running]);
      await until('three have run at once', () => moments.some((keys) => keys.length >= 3));
      await nextTurn();
      running.splice(running.indexOf(partitionkey), 1);
    });
    const consumer = consumerOf(record, { queue, sessions, concurrency: 3 });
    await consumer.start();
    await untilEmpty({ queue });
    await consumer.stop();

    expect(idsByKey(record.handled)).toEqual(idsByKey(events));
    expect(moments.filter((keys) => keys.length > 3 || new Set(keys).size < keys.length)).toEqual([]);
    expect(consumer.health()).toMatchObject({ healthy: false, handled: 120, pending: 0 });
  });

  test('a failing handler is tried again and then dead-lettered with the reason, while its key waits', async () => {
    const [hopeless, flaky, fine] = numbered(3, 1);
    const queue = await filledQueue([hopeless, flaky, fine]);
    const record = recorder(({ id }) => {
      if (id === hopeless.id) throw new Error(`no stock ${'!'.repeat(50_000)}`);
      if (record.started.length === 4) throw new Error('deadlock');
    });
    await consumerOf(record, { queue, sessions }).start();
    await untilEmpty({ queue });

    expect(record.started).toEqual([hopeless, hopeless, hopeless, flaky, flaky, fine]);
    expect(await deadLetters({ queue })).toMatchObject([
      {
        messageId: hopeless.id,
        deadLetterReason: 'handler-failed',
        deadLetterErrorDescription: expect.stringMatching(/^no stock !{100,4000}$/),
      },
    ]);
  });

  test('an unreadable or invalid message is dead-lettered at once', async () => {
    const queue = await namespace.createQueue({ sessions });
    const bodies = [
      Buffer.from('{oops'),
      {},
      event({ type: 'order.paid' }),
      event({ type: 'order.paid', dataversion: '7' }),
    ];
    await namespace.client.createSender(queue).sendMessages(bodies.map((body) => ({ body, sessionId: 's' })));
    const subscriber = new EventSubscriber().on(Paid, () => {});
    const consumer = consumerOf({ subscriber, logger: { warn() {} } }, { queue, sessions });
    await consumer.start();
    await untilEmpty({ queue });

    const reasons = (await deadLetters({ queue })).map(({ deadLetterReason }) => deadLetterReason);
    expect(reasons.sort()).toEqual(['invalid', 'invalid', 'unreadable', 'unreadable']);
    expect(consumer.health()).toMatchObject({ healthy: true, retried: 0 });
  });

  test('dead letters are replayed in spite of duplicate detection, and those that fail again stay', async () => {
    const events = numbered(5, 1);
    const queue = await filledQueue(events);
    let broken = idsOf(events);
    const record = recorder(({ id }) => {
      if (broken.includes(id)) throw new Error('broken');
    });
    const consumer = consumerOf(record, { queue, sessions, retry: { attempts: 1 } });
    await consumer.start();
    await untilEmpty({ queue });

    broken = [events[2].id];
    expect(await consumer.replayDeadLetters({ limit: 2 })).toBe(2);
    await consumer.stop();
    expect(await consumer.replayDeadLetters()).toBe(2);
    expect(record.handled).toEqual(events.toSpliced(2, 1));
    expect(await deadLetters({ queue })).toMatchObject([{ messageId: events[2].id }]);

    broken = [];
    expect(await consumer.replayDeadLetters({ limit: 1 })).toBe(1);
  });

  test('stop() lets the running handler finish, and leaves the rest to the next consumer in order', async () => {
    const events = numbered(10, 1);
    const queue = await filledQueue(events);
    const { opened, open } = gate();
    const record = recorder(() => opened);
    const consumer = consumerOf(record, { queue, sessions });
    await Promise.all([consumer.start(), consumer.start()]);
    await record.untilStarted(1);

    const stopped = Promise.all([consumer.stop(), consumer.stop()]);
    open();
    await stopped;
    expect(record.handled).toEqual([events[0]]);
    const left = await namespace.peek({ queue });
    expect(left).toHaveLength(9);
    expect(Math.max(...left.map(({ deliveryCount }) => deliveryCount))).toBeLessThanOrEqual(sessions ? 0 : 1);

    await consumer.start();
    await record.untilHandled(10);
    expect(record.handled).toEqual(events);
  });

  test('stop() aborts a handler that outlasts stopTimeoutMs, and its event comes again', async () => {
    const queue = await filledQueue([event()]);
    const signals = [];
    const stuck = recorder((_, signal) => new Promise(() => signals.push(signal)));
    const consumer = consumerOf(stuck, { queue, sessions, stopTimeoutMs: 50 });
    await consumer.start();
    await stuck.untilStarted(1);
    await consumer.stop();
    expect(signals[0].aborted).toBe(true);

    const next = recorder();
    await consumerOf(next, { queue, sessions }).start();
    await next.untilHandled(1);
  });

  test('start() fails at once for a missing entity, and for one that does not fit the option', async () => {
    const missing = consumerOf(recorder(), { queue: 'tidings-test-missing', sessions });
    await expect(missing.start()).rejects.toMatchObject({ reason: 'not-found', retryable: false });
    await expect(missing.replayDeadLetters()).rejects.toMatchObject({ reason: 'not-found' });
    expect(missing.health()).toMatchObject({ healthy: false, problem: expect.stringContaining('does not exist') });

    const unfit = consumerOf(recorder(), { queue: await namespace.createQueue({ sessions: !sessions }), sessions });
    await expect(unfit.start()).rejects.toThrow('the option "sessions"');
  });

  test("the user's own client is still open after stop(), and takes nothing more", async () => {
    const queue = await filledQueue([event()]);
    const client = new ServiceBusClient(namespace.connectionString);
    onTestFinished(() => client.close());
    const [first, second] = [recorder(), recorder()];
    const consumer = consumerOf(first, { queue, sessions, client, concurrency: 1 });
    await consumer.start();
    await first.untilHandled(1);
    await consumer.stop();

    await client.createSender(queue).sendMessages({ body: event(), sessionId: 's' });
    await consumerOf(second, { queue, sessions }).start();
    await second.untilHandled(1);
    expect(first.started).toHaveLength(1);
  });
});

test('verdicts that fall in one tick are each kept', async () => {
  const queue = await namespace.createQueue();
  const events = numbered(16);
  await send({ queue }, events);
  const { opened, open } = gate();
  const record = recorder(async ({ data }) => {
    await opened;
    if (data.n % 2) throw new Error('odd');
  });
  await consumerOf(record, { queue, retry: { attempts: 1 } }).start();
  await record.untilStarted(16);
  open();
  await untilEmpty({ queue });

  const dead = (await deadLetters({ queue })).map(({ messageId }) => messageId);
  expect(dead.sort()).toEqual(idsOf(events.filter(({ data }) => data.n % 2)).sort());
});

test('a replay with a filter takes only what passes it, and reports what the filter throws', async () => {
  const queue = await namespace.createQueue();
  const events = numbered(4);
  await namespace.client.createSender(queue).sendMessages(['unreadable', ...events].map((body) => ({ body })));
  const record = recorder(() => {
    if (record.started.length <= 4) throw new Error('broken');
  });
  const consumer = consumerOf(record, { queue, concurrency: 1, retry: { attempts: 1 } });
  await consumer.start();
  await untilEmpty({ queue });

  const thrown = new Error('a bug in the filter');
  const broken = () => {
    throw thrown;
  };
  await expect(consumer.replayDeadLetters({ limit: 2, filter: broken })).rejects.toBe(thrown);
  expect(await consumer.replayDeadLetters({ limit: 2, filter: ({ data }) => data.n % 2 === 1 })).toBe(2);
  expect(record.handled).toEqual([events[1], events[3]]);
  expect(await deadLetters({ queue })).toHaveLength(3);
});

test("a replay for one subscription does not reach the topic's others", async () => {
  const topic = await namespace.createTopic({ billing: undefined, shipping: undefined });
  await send({ topic }, [event()]);
  const record = recorder(() => {
    if (record.started.length === 1) throw new Error('broken');
  });
  const consumer = consumerOf(record, { topic, subscription: 'billing', retry: { attempts: 1 } });
  await consumer.start();
  await untilEmpty({ topic, subscription: 'billing' });

  expect(await consumer.replayDeadLetters({ limit: 1 })).toBe(1);
  expect(await namespace.peek({ topic, subscription: 'shipping' })).toHaveLength(1);
});

test('with sessions, two consumers keep the order of each key between them', async () => {
  const queue = await namespace.createQueue({ sessions: true });
  const record = recorder(() => nextTurn());
  const consumers = [1, 2].map(() => consumerOf(record, { queue, sessions: true, concurrency: 1 }));
  await Promise.all(consumers.map((consumer) => consumer.start()));
  const events = numbered(450, 2);
  await send({ queue, sessions: true }, events);

  await record.untilHandled(450);
  expect(idsByKey(record.handled)).toEqual(idsByKey(events));
  expect(consumers.map((consumer) => consumer.health().handled)).not.toContain(0);
});

test("with sessions, a foreign producer's session keeps its order although its events have no key", async () => {
  const queue = await namespace.createQueue({ sessions: true });
  const events = numbered(4);
  await namespace.client.createSender(queue).sendMessages(events.map((body) => ({ body, sessionId: 's' })));
  const record = recorder(() => {
    if (record.started.length === 1) throw new Error('once');
  });
  await consumerOf(record, { queue, sessions: true, retry: { minDelayMs: 200 } }).start();
  await record.untilHandled(4);
  expect(record.handled).toEqual(events);
});
