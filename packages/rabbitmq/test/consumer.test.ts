import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ConfigurationError, defineEvent, EventSubscriber, Field } from '@tidings/core';
import { CloudEvent, HTTP } from 'cloudevents';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { anyBroker, type Broker, hasBroker } from './support/broker.js';
import { ConsumerScene, gate } from './support/consumer-scene.js';
import { errorOf, event, events, idsOf } from './support/events.js';
import { declareBoundQueue, depthOf, takeAll, withPlainChannel } from './support/plain-client.js';

const OrderPlaced = defineEvent('order.placed', '1.0', { fields: { placedAt: Field.dateTime() } });
const placedAt = '2031-05-06T07:08:09.000Z';
const fail = () => {
  throw new Error('the ledger is locked');
};

describe.runIf(hasBroker())('RabbitMqConsumer', () => {
  let broker: Pick<Broker, 'url' | 'close'>;
  let scene: ConsumerScene;
  const plain = (work) => withPlainChannel(scene.url, work);

  async function startTyped(options = {}) {
    const orders = [];
    const subscriber = new EventSubscriber().on(OrderPlaced, (order, { envelope }) => {
      orders.push(order);
      scene.handled.push(envelope);
    });
    return { orders, consumer: await scene.start(undefined, { subscriber, ...options }) };
  }

  beforeAll(async () => {
    broker = await anyBroker();
  });
  beforeEach(() => {
    scene = new ConsumerScene(broker.url);
  });
  afterEach(async () => {
    vi.useRealTimers();
    await scene.close();
  });
  afterAll(() => broker?.close());

  describe('reading', () => {
    it.each(['structured', 'binary'])('hands over typed data in %s mode, and acknowledges it', async (mode) => {
      const { orders, consumer } = await startTyped();
      const sent = events(300, () => ({ data: { placedAt }, dataversion: '1.4' }));
      await scene.publish(sent, mode);
      await scene.untilHandled(300);
      await consumer.stop();
      expect(orders[0].placedAt).toEqual(new Date(placedAt));
      expect(idsOf(scene.handled).sort()).toEqual(idsOf(sent).sort());
      expect(consumer.health()).toMatchObject({ healthy: false, handled: 300, pending: 0 });
      expect(await takeAll(scene.url, scene.name)).toEqual([]);
    });

    const sdk = new CloudEvent({
      id: 'foreign',
      source: '/erp',
      type: 'order.placed',
      time: placedAt,
      data: { placedAt },
    });
    const colonHeaders = {
      'cloudEvents:specversion': '1.0',
      'cloudEvents:id': 'foreign',
      'cloudEvents:source': '/erp',
      'cloudEvents:type': 'order.placed',
      'cloudEvents:time': { '!': 'timestamp', value: Date.parse(placedAt) / 1000 },
    };
    it.each([
      [
        "the SDK's structured mode",
        HTTP.structured(sdk).body,
        { contentType: HTTP.structured(sdk).headers['content-type'] },
      ],
      ["the SDK's JSON as application/json", JSON.stringify(sdk), { contentType: 'application/json' }],
      ["the SDK's JSON without a content type", JSON.stringify(sdk), {}],
      ["the SDK's binary mode", HTTP.binary(sdk).body, { headers: HTTP.binary(sdk).headers }],
      [
        'cloudEvents: headers and a timestamp',
        JSON.stringify({ placedAt }),
        { contentType: 'application/json', headers: colonHeaders },
      ],
    ])('reads a foreign event in %s', async (_, body, properties) => {
      const { orders } = await startTyped();
      await scene.publishRaw(body, properties);
      await scene.untilHandled(1);
      expect(scene.handled[0]).toMatchObject({ id: 'foreign', source: '/erp', time: placedAt });
      expect(orders[0].placedAt).toEqual(new Date(placedAt));
    });
  });

  describe('its queue', () => {
    it('is a quorum queue, bound for its handlers and its further bindings only', async () => {
      await startTyped({ bindings: ['legacy.#'] });
      await scene.publishRaw(JSON.stringify(event({ data: { placedAt } })), {}, 'legacy.orders');
      await scene.untilHandled(1);
      expect(await errorOf(scene.publish([event({ type: 'order.paid' })]))).toMatchObject({ reason: 'unroutable' });
      await expect(plain((channel) => channel.assertQueue(scene.name))).rejects.toThrow(/inequivalent arg/);
      const error = await errorOf(scene.start(undefined, { queueType: 'classic' }));
      expect(error).toMatchObject({ reason: 'rejected', message: expect.stringMatching(/quorum.*declare: false/) });
    });

    it('must exist, with its dead-letter queue, where the consumer may not declare', async () => {
      const consumer = scene.consumer(undefined, { declare: false });
      await declareBoundQueue(scene.url, { name: scene.name });
      const error = await errorOf(consumer.start());
      expect(error).toMatchObject({ reason: 'not-found', message: expect.stringContaining(scene.deadLetterQueue) });
      expect(consumer.health().healthy).toBe(false);
      await plain((channel) => channel.assertQueue(scene.deadLetterQueue));
      await consumer.start();
      await scene.publish([event()]);
      await scene.untilHandled(1);
    });

    it.each(['quorum', 'classic'])('is declared again, as a %s queue, after it was deleted', async (queueType) => {
      const consumer = await scene.start(undefined, { queueType });
      await plain((channel) => channel.deleteQueue(scene.name));
      await until('it consumes again', () => consumer.health().reconnects === 1);
      await scene.publish([event()]);
      await scene.untilHandled(1);
      expect(scene.warnings[0]).toContain('cancelled the consumer');
    });

    it('is bound again after the exchange was deleted', async () => {
      vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
      await scene.start(undefined, { heartbeatSeconds: 0 });
      await plain((channel) => channel.deleteExchange(scene.name));
      vi.advanceTimersByTime(30_000);
      await until('an event is routed', async () => !(await errorOf(scene.publish([event()]))));
      await scene.untilHandled(1);
    });
  });

  describe('order and bounds', () => {
    it('holds no more than its prefetch, and runs no more than its concurrency', async () => {
      const { opened, open } = gate();
      let running = 0;
      const handle = () => {
        running++;
        return opened;
      };
      const consumer = await scene.start(handle, { prefetch: 10, concurrency: 3 });
      await scene.publish(events(25));
      await until('the prefetch is full', () => consumer.health().pending === 10);
      await scene.untilDepth(scene.name, 15);
      expect(running).toBe(3);
      open();
      await scene.untilHandled(25);
    });

    it('keeps the order of a key through a retry, while other keys go on', async () => {
      const sent = events(40, (index) => ({ partitionkey: index % 2 ? 'other' : 'stuck' }));
      const ofKey = (list) => idsOf(list.filter(({ partitionkey }) => partitionkey === 'stuck'));
      const handle = ({ id }) => id === sent[0].id && scene.handled.length < 20 && fail();
      await scene.start(handle, { retry: { attempts: 100_000, minDelayMs: 5, maxDelayMs: 20 } });
      await scene.publish(sent);
      await scene.untilHandled(40);
      expect(ofKey(scene.handled.slice(20))).toEqual(ofKey(sent));
    });

    it('does not acknowledge a running event along with the later ones that are done', async () => {
      const sent = events(20);
      const consumer = await scene.start(({ id }) => id === sent[5].id && gate().opened, { stopTimeoutMs: 50 });
      await scene.publish(sent);
      await scene.untilHandled(19);
      await consumer.stop();
      await scene.untilDepth(scene.name, 1);
      expect(idsOf(await takeAll(scene.url, scene.name))).toEqual([sent[5].id]);
    });

    it.each(['quorum', 'classic'])(
      'keeps the order when a single active consumer of a %s queue hands over',
      async (queueType) => {
        const options = { singleActiveConsumer: true, queueType, prefetch: 10 };
        const { opened, open } = gate();
        const sent = events(60, () => ({ partitionkey: 'one' }));
        const first = await scene.start(({ id }) => id === sent[4].id && opened, options);
        const second = await scene.start(undefined, options);
        await scene.publish(sent);
        await until(
          'the first holds all that it may',
          () => first.health().pending === 10 && scene.handled.length === 4,
        );
        const stopping = first.stop();
        await scene.untilDepth(scene.name, 46);
        expect(second.health()).toMatchObject({ healthy: true, handled: 0 });
        open();
        await stopping;
        await scene.untilHandled(60);
        expect(idsOf(scene.handled)).toEqual(idsOf(sent));
      },
    );
  });

  describe('dead letters', () => {
    it('come after the retries, which back off, and carry the reason', async () => {
      const times = [];
      const handle = () => times.push(performance.now()) && fail();
      const consumer = await scene.start(handle, { retry: { attempts: 3, minDelayMs: 40 } });
      const sent = event();
      await scene.publish([sent]);
      const [{ content, properties }] = await scene.takeDeadLetters(1);
      expect(JSON.parse(content.toString())).toEqual(sent);
      expect(properties.headers).toMatchObject({
        'x-tidings-reason': 'handler-failed',
        'x-tidings-error': 'the ledger is locked',
        'x-tidings-attempts': 3,
        'x-tidings-routing-key': 'order.placed',
      });
      expect(times).toHaveLength(3);
      expect(times[2] - times[0]).toBeGreaterThan(100);
      await consumer.stop();
      expect(consumer.health()).toMatchObject({ handled: 0, retried: 2, deadLettered: 1 });
      expect(await takeAll(scene.url, scene.name)).toEqual([]);
    });

    it.each([
      ['unreadable', 'bytes that are no JSON', Buffer.from([0xff, 0, 1]), {}],
      ['unreadable', 'JSON that is no CloudEvent', '{}', { contentType: 'application/json' }],
      ['unreadable', 'plain text', 'hello', { contentType: 'text/plain' }],
      ['unreadable', 'an event past the limits', JSON.stringify(event({ data: 'x'.repeat(3000) })), {}],
      ['invalid', 'data that breaks the contract', JSON.stringify(event({ data: { placedAt: 1 } })), {}],
      ['invalid', 'an unknown major', JSON.stringify(event({ dataversion: '7.0', data: { placedAt } })), {}],
    ])('are made at once, as %s, of %s', async (reason, _, body, properties) => {
      await startTyped({ retry: { minDelayMs: 600_000, maxDelayMs: 600_000 }, limits: { maxBytes: 2000 } });
      await scene.publishRaw(body, properties);
      const [letter] = await scene.takeDeadLetters(1);
      expect(letter.content).toEqual(Buffer.from(body));
      expect(letter.properties).toMatchObject({ deliveryMode: 2, headers: { 'x-tidings-reason': reason } });
    });

    it('neither expire nor follow the CC of the original', async () => {
      await scene.start();
      await scene.publishRaw('junk', {
        expiration: 600_000,
        CC: scene.name,
        correlationId: 'kept',
        headers: { own: 1 },
      });
      const [{ properties }] = await scene.takeDeadLetters(1);
      expect(properties).toMatchObject({ expiration: undefined, correlationId: 'kept', headers: { own: 1 } });
      expect(properties.headers).not.toHaveProperty('CC');
    });

    it('are left to the broker where their headers have no room for the reason', async () => {
      await scene.start();
      await scene.publishRaw('junk', { headers: { big: 'x'.repeat(65_450) } });
      const [{ properties }] = await scene.takeDeadLetters(1);
      expect(properties.headers['x-first-death-reason']).toBe('rejected');
    });

    it('include what expired in the queue', async () => {
      await (await scene.start(undefined, { queueArguments: { 'x-message-ttl': 1 } })).stop();
      await scene.publish([event()]);
      expect((await scene.takeDeadLetters(1))[0].properties.headers['x-first-death-reason']).toBe('expired');
    });

    it('are not lost where their queue was deleted', async () => {
      await scene.start();
      await scene.publishRaw('first');
      await scene.takeDeadLetters(1);
      await plain((channel) => channel.deleteQueue(scene.deadLetterQueue));
      await scene.publishRaw('second');
      expect(String((await scene.takeDeadLetters(1))[0].content)).toBe('second');
    });

    it('stay in the queue, and make the consumer unhealthy, while their own queue is full', async () => {
      await declareBoundQueue(scene.url, { name: scene.name });
      await plain((channel) =>
        channel.assertQueue(scene.deadLetterQueue, { maxLength: 0, overflow: 'reject-publish' }),
      );
      const consumer = await scene.start(undefined, { declare: false, stopTimeoutMs: 50 });
      await scene.publishRaw('junk');
      await until('it reports the problem', () => consumer.health().problem?.includes('a dead letter waits'));
      await consumer.stop();
      await scene.untilDepth(scene.name, 1);
    });
  });

  describe('a replay', () => {
    async function deadLetter(sent, mode = 'structured') {
      const consumer = await scene.start(fail, { retry: { attempts: 1 }, concurrency: 1 });
      await scene.publish(sent, mode);
      await scene.untilDepth(scene.deadLetterQueue, sent.length);
      return consumer;
    }

    it.each(['structured', 'binary'])('gives the %s events to this queue alone, in order', async (mode) => {
      const sent = events(120, () => ({ partitionkey: 'one' }));
      await (await deadLetter(sent, mode)).stop();
      const otherQueue = await plain(async (channel) => {
        const { queue } = await channel.assertQueue(`${scene.name}.other`, { expires: 120_000 });
        await channel.bindQueue(queue, scene.name, '#');
        return queue;
      });
      const consumer = await scene.start();
      expect(await consumer.replayDeadLetters()).toBe(120);
      await scene.untilHandled(120);
      expect(idsOf(scene.handled)).toEqual(idsOf(sent));
      expect(await takeAll(scene.url, scene.deadLetterQueue)).toEqual([]);
      expect(await depthOf(scene.url, otherQueue)).toBe(0);
    });

    it('keeps to its limit and its filter, and works on a stopped consumer', async () => {
      const sent = events(6, (index) => ({ tenantid: index % 2 ? 'acme' : 'other' }));
      const consumer = await deadLetter(sent);
      await consumer.stop();
      expect(await consumer.replayDeadLetters({ limit: 2, filter: ({ tenantid }) => tenantid === 'acme' })).toBe(2);
      const replayed = await takeAll(scene.url, scene.name);
      expect(idsOf(replayed)).toEqual([sent[1].id, sent[3].id]);
      expect(replayed[0].properties.headers).not.toHaveProperty('x-tidings-reason');
      expect(idsOf(await scene.takeDeadLetters(4))).toEqual(idsOf([sent[0], sent[2], sent[4], sent[5]]));
    });

    it('ends although its events fail again', async () => {
      const consumer = await deadLetter(events(5));
      expect(await consumer.replayDeadLetters()).toBe(5);
      await until('they are dead again', () => consumer.health().deadLettered === 10);
    });

    it('keeps the dead letters where the queue is gone', async () => {
      const consumer = await deadLetter(events(2));
      await consumer.stop();
      await plain((channel) => channel.deleteQueue(scene.name));
      expect(await errorOf(consumer.replayDeadLetters())).toMatchObject({ reason: 'not-found' });
      await scene.untilDepth(scene.deadLetterQueue, 2);
    });
  });

  describe('starting and stopping', () => {
    it('finishes the running handlers, gives back the rest, and can start again', async () => {
      const { opened, open } = gate();
      const consumer = scene.consumer(() => opened, { concurrency: 2 });
      await Promise.all([consumer.start(), consumer.start()]);
      const sent = events(10);
      await scene.publish(sent);
      await until('it holds them all', () => consumer.health().pending === 10);
      const stopping = Promise.all([consumer.stop(), consumer.stop()]);
      open();
      await stopping;
      expect(scene.handled).toHaveLength(2);
      await scene.untilDepth(scene.name, 8);
      await consumer.start();
      await scene.untilHandled(10);
      expect(idsOf(scene.handled)).toEqual(idsOf(sent));
    });

    it('aborts a handler that outlasts stopTimeoutMs', async () => {
      const signals = [];
      const consumer = await scene.start((_, signal) => signals.push(signal) && gate().opened, { stopTimeoutMs: 50 });
      await scene.publish([event()]);
      await until('the handler runs', () => signals.length);
      await consumer.stop();
      expect(signals[0].aborted).toBe(true);
      await scene.untilDepth(scene.name, 1);
    });

    it('stays stopped where stop() overtakes start()', async () => {
      const consumer = scene.consumer();
      await Promise.all([consumer.start(), consumer.stop()]);
      expect(consumer.health()).toMatchObject({ connected: false, problem: 'it is stopped' });
    });

    it('lets the process end, also after it has stored a dead letter', async () => {
      await (await scene.start()).stop();
      await scene.publishRaw('junk');
      await scene.publish([event()]);
      const args = ['--import', 'tsx', 'packages/rabbitmq/test/support/consume-and-stop.ts', scene.url, scene.name];
      const { stdout } = await promisify(execFile)(process.execPath, args);
      expect(JSON.parse(stdout)).toMatchObject({ handled: 1, deadLettered: 1 });
    });

    it('refuses a subscriber without handlers, and wrong options', async () => {
      await expect(scene.start(undefined, { subscriber: new EventSubscriber() })).rejects.toThrow(ConfigurationError);
      for (const wrong of [
        { prefetch: 0 },
        { deadLetterQueue: scene.name },
        { queueType: 'stream' },
        { subscriber: {} },
      ]) {
        expect(() => scene.consumer(undefined, wrong)).toThrow(`"${Object.keys(wrong)[0]}"`);
      }
    });
  });
});
