import { inspect } from 'node:util';
import { ServiceBusClient } from '@azure/service-bus';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { ServiceBusChannel } from '../src/index.js';
import { type AnyNamespace, openNamespace } from './support/any-namespace.js';
import { event, idsOf, numbered } from './support/events.js';

// These need no control over faults, and run against Azure where SERVICE_BUS_CONNECTION_STRING is set.

let namespace: AnyNamespace;
beforeAll(async () => {
  namespace = await openNamespace();
});
afterAll(() => namespace.close());

function open(options) {
  const channel = new ServiceBusChannel({
    connectionString: namespace.connectionString,
    logger: { warn() {} },
    ...options,
  });
  onTestFinished(() => channel.close());
  return channel;
}

test('a structured message carries the id, correlation id, topic and key where Service Bus looks for them', async () => {
  const queue = await namespace.createQueue();
  const sent = event({ dataversion: '2.1', correlationid: 'c-1', partitionkey: 'order-1' });
  await open({ queue, timeToLiveMs: 600_000 }).send(sent);

  const [message] = await namespace.peek({ queue });
  expect(message).toMatchObject({
    messageId: sent.id,
    correlationId: 'c-1',
    subject: 'order.placed.v2',
    partitionKey: 'order-1',
  });
  expect(message.contentType).toMatch(/^application\/cloudevents\+json/);
  expect(message.timeToLive).toBeGreaterThan(590_000);
  expect(message.timeToLive).toBeLessThanOrEqual(600_000);
  expect(JSON.parse(message.body)).toEqual(sent);
});

test('a binary message has the data as its body and the attributes as properties', async () => {
  const queue = await namespace.createQueue();
  const sent = event({ data: { a: 'é' }, attempt: 3, urgent: false });
  await open({ queue, mode: 'binary' }).send(sent);

  const [{ body, contentType, applicationProperties }] = await namespace.peek({ queue });
  expect([body.toString(), contentType]).toEqual(['{"a":"é"}', 'application/json']);
  expect(applicationProperties).toMatchObject({
    cloudEvents_id: sent.id,
    cloudEvents_attempt: 3,
    cloudEvents_urgent: false,
  });
});

test('a subscription can filter on the subject', async () => {
  const topic = await namespace.createTopic({ all: undefined, shipping: 'order.shipped' });
  const events = [event(), event({ type: 'order.shipped' })];
  const channel = open({ topic });
  await Promise.all(events.map((each) => channel.send(each)));

  expect(await namespace.events({ topic, subscription: 'all' })).toEqual(events);
  expect(await namespace.events({ topic, subscription: 'shipping' })).toEqual([events[1]]);
});

test('duplicate detection drops a second send of an event, also where its id is too long for a message id', async () => {
  const queue = await namespace.createQueue({ duplicateDetection: true });
  const events = [event(), event({ id: `${'x'.repeat(128)}1` }), event({ id: `${'x'.repeat(128)}2` })];
  const channel = open({ queue });
  for (const each of [...events, ...events]) await channel.send(each);
  expect(await namespace.events({ queue })).toEqual(events);
});

test('with sessions, the key is the session id, however long, and an event without one has a session of its own', async () => {
  const queue = await namespace.createQueue({ sessions: true });
  const long = 'k'.repeat(500);
  const events = [
    event({ partitionkey: 'a' }),
    event(),
    ...[long, long, `${long}!`].map((partitionkey) => event({ partitionkey })),
  ];
  const channel = open({ queue, sessions: true });
  await Promise.all(events.map((each) => channel.send(each)));

  const [keyed, keyless, first, same, other] = (await namespace.peek({ queue })).map(({ sessionId }) => sessionId);
  expect([keyed, keyless, same]).toEqual(['a', events[1].id, first]);
  expect(other).not.toBe(first);
});

test('a queue that requires sessions blames the channel that sets none, not the event', async () => {
  const queue = await namespace.createQueue({ sessions: true });
  await expect(open({ queue }).send(event())).rejects.toMatchObject({
    message: expect.stringContaining('the option "sessions"'),
    scope: 'channel',
    retryable: false,
    outcome: 'not-sent',
  });
});

test('a scheduled event holds back none of those sent with it', async () => {
  const queue = await namespace.createQueue();
  const [later, now, soon] = numbered(3);
  const channel = open({ queue });
  await Promise.all([
    channel.send(later, { deliverAt: new Date(Date.now() + 3_600_000) }),
    channel.send(now),
    channel.send(soon, { deliverAt: new Date(Date.now() + 300) }),
  ]);
  await until('two are due', async () => (await namespace.peek({ queue })).length >= 2);
  expect(idsOf(await namespace.events({ queue }))).toEqual([now.id, soon.id]);
});

test.each([
  ['one attribute over 32 KB', { big: 'x'.repeat(33_000) }, '"cloudEvents_big"'],
  ['attributes over 64 KB together', { a: 'x'.repeat(30_000), b: 'x'.repeat(30_000), c: 'x'.repeat(30_000) }, '64 KB'],
])('in binary mode, an event with %s fails alone', async (_, extensions, text) => {
  const queue = await namespace.createQueue();
  const channel = open({ queue, mode: 'binary' });
  const [bad, good] = await Promise.allSettled([channel.send(event(extensions)), channel.send(event())]);
  expect(bad.reason).toMatchObject({ reason: 'too-large', scope: 'event', retryable: false, outcome: 'not-sent' });
  expect(bad.reason.message).toContain(text);
  expect(good.status).toBe('fulfilled');
});

test('a missing entity fails a send and connect() at once, by name', async () => {
  const channel = open({ queue: 'tidings-test-missing' });
  const error = { reason: 'not-found', scope: 'channel', retryable: false, outcome: 'not-sent' };
  await expect(channel.connect()).rejects.toMatchObject(error);
  await expect(channel.send(event())).rejects.toMatchObject(error);
  expect(channel.health()).toMatchObject({
    healthy: false,
    problem: expect.stringContaining('"tidings-test-missing"'),
  });
});

test('a wrong key fails at once, and shows in no error', async () => {
  const queue = await namespace.createQueue();
  const connectionString = namespace.connectionString.replace(/SharedAccessKey=[^;]+/, 'SharedAccessKey=hunter2');
  const error = await open({ queue, connectionString })
    .send(event())
    .catch((error) => error);
  expect(error).toMatchObject({ reason: 'unauthorized', scope: 'channel', retryable: false, outcome: 'not-sent' });
  expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
});

test("the user's own client is still open after close()", async () => {
  const queue = await namespace.createQueue();
  const client = new ServiceBusClient(namespace.connectionString);
  onTestFinished(() => client.close());
  const sender = client.createSender(queue);
  const channel = new ServiceBusChannel({ client, queue });
  await channel.send(event());
  await channel.close();

  await sender.sendMessages({ body: 'still open' });
  expect(await namespace.peek({ queue })).toHaveLength(2);
});
