import { execFile } from 'node:child_process';
import { inspect, promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { writeInBatches } from '../src/connection/amqplib-internals.js';
import { anyBroker, type Broker, hasBroker } from './support/broker.js';
import { Channels } from './support/channels.js';
import { errorOf, event, events, idsOf } from './support/events.js';
import { declareBoundQueue, depthOf, takeAll, uniqueName, withPlainChannel } from './support/plain-client.js';

describe.runIf(hasBroker())('RabbitMqChannel', () => {
  const channels = new Channels();
  const names = [];
  let broker: Pick<Broker, 'url' | 'close'>;
  let url: string;

  function newName() {
    names.push(uniqueName());
    return names.at(-1);
  }
  async function bound(options = {}, queue = {}) {
    const exchange = await declareBoundQueue(url, { name: newName(), ...queue });
    return { exchange, channel: channels.open({ url, exchange, ...options }), arrived: () => takeAll(url, exchange) };
  }

  beforeAll(async () => {
    broker = await anyBroker();
    url = broker.url;
  });
  afterEach(async () => {
    await channels.close();
    await withPlainChannel(url, async (plain) => {
      for (const name of names.splice(0)) await Promise.all([plain.deleteQueue(name), plain.deleteExchange(name)]);
    });
  });
  afterAll(() => broker?.close());

  describe('on the wire', () => {
    it('sends a persistent structured CloudEvent under its topic', async () => {
      const { channel, arrived } = await bound();
      const sent = event({ dataversion: '2.1', data: { total: 'zwölf €' } });
      await channel.send(sent);
      const [{ fields, properties, content }] = await arrived();
      expect(fields.routingKey).toBe('order.placed.v2');
      expect(properties).toMatchObject({ deliveryMode: 2, messageId: sent.id });
      expect(properties.contentType).toMatch(/^application\/cloudevents\+json/);
      expect(JSON.parse(content.toString())).toEqual(sent);
    });

    it('puts the attributes in cloudEvents_ headers in binary mode', async () => {
      const { channel, arrived } = await bound({ mode: 'binary', headers: { region: 'eu' } });
      const sent = event({ data: { total: 12 }, attempt: 3 });
      await channel.send(sent);
      const [{ properties, content }] = await arrived();
      expect(properties.contentType).toBe('application/json');
      expect(properties.headers).toEqual({
        region: 'eu',
        cloudEvents_specversion: '1.0',
        cloudEvents_id: sent.id,
        cloudEvents_source: '/tests',
        cloudEvents_type: 'order.placed',
        cloudEvents_attempt: 3,
      });
      expect(content.toString()).toBe('{"total":12}');
    });

    it('works out the routing key, priority, expiry and headers for each event', async () => {
      const { channel, arrived } = await bound({
        routingKey: ({ tenantid, type }) => tenantid && `${tenantid}.${type}`,
        priority: ({ tenantid }) => (tenantid ? 7 : undefined),
        expiresInMs: ({ tenantid }) => (tenantid ? 600_000 : undefined),
        headers: ({ tenantid }) => ({ tenant: tenantid, vip: tenantid === 'acme' }),
      });
      await Promise.all([channel.send(event({ tenantid: 'acme' })), channel.send(event())]);
      const seen = (await arrived()).map(({ fields, properties: { priority, expiration, headers } }) => {
        return [fields.routingKey, priority, expiration, headers];
      });
      expect(seen).toEqual([
        ['acme.order.placed', 7, '600000', { tenant: 'acme', vip: true }],
        ['order.placed', undefined, undefined, { vip: false }],
      ]);
    });

    it('sends an event whose id is too long for a message id', async () => {
      const { channel, arrived } = await bound();
      await channel.send(event({ id: 'i'.repeat(300) }));
      expect(JSON.parse((await arrived())[0].content.toString()).id).toBe('i'.repeat(300));
    });

    it('keeps call order past its window of unconfirmed messages', async () => {
      const { channel, arrived } = await bound();
      const sent = events(2500);
      await Promise.all(sent.map((each) => channel.send(each)));
      expect(idsOf(await arrived())).toEqual(idsOf(sent));
    });

    it('still finds the parts of amqplib through which it writes in batches', () =>
      withPlainChannel(url, async (plain) => {
        const socket = plain.connection.stream;
        writeInBatches(plain);
        const before = socket.bytesWritten;
        for (let index = 0; index < 10; index++) plain.publish('', newName(), Buffer.alloc(100));
        expect(socket.writableLength).toBeGreaterThan(1000);
        expect(socket.writableLength).toBe(socket.bytesWritten - before);
        await plain.waitForConfirms();
      }));

    it('confirms 1,000 publishes that nobody awaited before close() resolves, and lets the process end', async () => {
      const { exchange } = await bound();
      const program = 'packages/rabbitmq/test/support/publish-and-close.ts';
      const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', program, url, exchange]);
      expect(stdout).toContain('1000');
      expect(await depthOf(url, exchange)).toBe(1000);
    });
  });

  describe('an event that AMQP cannot carry', () => {
    const fail = () => {
      throw new Error('no tenant');
    };
    const onlyBad = (make) => (envelope) => (envelope.bad ? make() : undefined);

    it.each([
      ['a topic over 255 bytes', {}, { type: 'é'.repeat(128) }, 'too-large'],
      ['a routing key over 255 bytes', { routingKey: onlyBad(() => 'k'.repeat(256)) }, {}, 'too-large'],
      ['a header of 70 KB', { headers: onlyBad(() => ({ big: 'x'.repeat(70_000) })) }, {}, 'too-large'],
      ['an attribute of 70 KB in binary mode', { mode: 'binary' }, { big: 'x'.repeat(70_000) }, 'too-large'],
      ['an attribute name of 250 letters in binary mode', { mode: 'binary' }, { ['n'.repeat(250)]: 1 }, 'rejected'],
      ['a header named CC', { headers: onlyBad(() => ({ CC: 'x' })) }, {}, 'rejected'],
      ['headers that come as a promise', { headers: onlyBad(async () => ({})) }, {}, 'rejected'],
      ['a negative expiry', { expiresInMs: onlyBad(() => -1) }, {}, 'rejected'],
      ['a priority of 1.5', { priority: onlyBad(() => 1.5) }, {}, 'rejected'],
      ['a function that throws', { routingKey: onlyBad(fail) }, {}, 'rejected'],
    ])('is refused for %s, and those in flight are unharmed', async (_, options, attributes, reason) => {
      const { channel, arrived } = await bound(options);
      const sent = events(5, (index) => (index === 2 ? { bad: true, ...attributes } : {}));
      const errors = await Promise.all(sent.map((each) => errorOf(channel.send(each))));
      expect(errors.filter(Boolean)).toMatchObject([
        { eventId: sent[2].id, reason, scope: 'event', retryable: false, outcome: 'not-sent' },
      ]);
      expect(idsOf(await arrived())).toEqual(idsOf(sent.toSpliced(2, 1)));
      expect(channel.health().reconnects).toBe(0);
    });

    it('is refused where its headers pass a lowered frame size', async () => {
      const small = Object.assign(new URL(url), { search: 'frameMax=8192' }).href;
      const { channel } = await bound({ url: small, mode: 'binary' });
      expect(await errorOf(channel.send(event({ big: 'x'.repeat(9000) })))).toMatchObject({ reason: 'too-large' });
      await channel.send(event({ data: 'x'.repeat(20_000) }));
      expect(channel.health().reconnects).toBe(0);
    });
  });

  describe('an event that no queue is bound to', () => {
    const oneStray = () => events(100, (index) => (index === 57 ? { type: 'stock.moved' } : {}));

    it('is the only one of 100 in flight that fails', async () => {
      const { channel, arrived } = await bound({ unroutable: 'error' }, { pattern: 'order.*' });
      const sent = oneStray();
      const errors = (await Promise.all(sent.map((each) => errorOf(channel.send(each))))).filter(Boolean);
      expect(errors).toMatchObject([
        { eventId: sent[57].id, reason: 'unroutable', scope: 'channel', outcome: 'not-sent' },
      ]);
      expect(errors[0].message).toContain('"stock.moved"');
      expect(await arrived()).toHaveLength(99);
    });

    it('is told apart from an event in flight that has the same id', async () => {
      const { channel } = await bound({ unroutable: 'error' }, { pattern: 'order.*' });
      const sent = events(3, (index) => ({ id: 'shared', type: index === 1 ? 'stock.moved' : 'order.placed' }));
      const errors = await Promise.all(sent.map((each) => errorOf(channel.send(each))));
      expect(errors.map((error) => error?.reason)).toEqual([undefined, 'unroutable', undefined]);
    });

    it('is warned of and counted by default', async () => {
      const { channel } = await bound({}, { pattern: 'order.*' });
      const sent = oneStray();
      await Promise.all(sent.map((each) => channel.send(each)));
      expect(channels.warnings).toEqual([expect.stringContaining(sent[57].id)]);
      expect(channel.health()).toMatchObject({ healthy: true, unroutable: 1 });
    });

    it('is only counted where it is to be ignored', async () => {
      const { channel } = await bound({ unroutable: 'ignore' }, { pattern: 'nothing' });
      await channel.send(event());
      expect(channels.warnings).toEqual([]);
      expect(channel.health().unroutable).toBe(1);
    });

    it('is reported without a routing key that was made from its payload', async () => {
      const routingKey = ({ data }) => data.email;
      const { channel } = await bound({ unroutable: 'error', routingKey }, { pattern: 'nothing' });
      const error = await errorOf(channel.send(event({ data: { email: 'private@example.com' } })));
      expect(error.reason).toBe('unroutable');
      expect(inspect(error)).not.toContain('private@');
    });
  });

  it('fails as retryable while a queue that rejects publishes is full', async () => {
    const queueArguments = { 'x-max-length': 1, 'x-overflow': 'reject-publish' };
    const { channel, arrived } = await bound({}, { queueArguments });
    await channel.send(event());
    expect(await errorOf(channel.send(event()))).toMatchObject({
      reason: 'rejected',
      retryable: true,
      scope: 'channel',
    });
    await arrived();
    await channel.send(event());
  });

  it('keeps sending, in order and once each, to other queues while one is full', async () => {
    const { channel, exchange, arrived } = await bound({}, { pattern: 'order.*' });
    await withPlainChannel(url, async (plain) => {
      const { queue } = await plain.assertQueue(newName(), { maxLength: 0, overflow: 'reject-publish' });
      await plain.bindQueue(queue, exchange, 'stock.*');
    });
    const sent = events(2200, (index) => (index % 500 === 0 ? { type: 'stock.moved' } : {}));
    const errors = await Promise.all(sent.map((each) => errorOf(channel.send(each))));
    expect(errors.filter(Boolean).map(({ reason }) => reason)).toEqual(Array(5).fill('rejected'));
    expect(idsOf(await arrived())).toEqual(idsOf(sent.filter(({ type }) => type === 'order.placed')));
    expect(channel.health()).toMatchObject({ healthy: true, reconnects: 0 });
  });

  describe('its exchange', () => {
    const remove = (exchange) => withPlainChannel(url, (plain) => plain.deleteExchange(exchange));

    it('is declared as a durable topic exchange', async () => {
      const exchange = newName();
      await channels.open({ url, exchange }).connect();
      await withPlainChannel(url, (plain) => plain.checkExchange(exchange));
      await withPlainChannel(url, (plain) => plain.assertExchange(exchange, 'topic', { durable: true }));
    });

    it('is not declared where the channel is told not to', async () => {
      const exchange = newName();
      const channel = channels.open({ url, exchange, declare: false });
      const missing = { reason: 'not-found', retryable: false, scope: 'channel', outcome: 'not-sent' };
      expect(await errorOf(channel.connect())).toMatchObject(missing);
      expect(await errorOf(channel.send(event()))).toMatchObject(missing);
      expect(channel.health()).toMatchObject({ healthy: false, problem: expect.stringContaining(exchange) });
      await declareBoundQueue(url, { name: exchange });
      await channel.send(event());
      expect(channel.health().healthy).toBe(true);
    });

    it('is named in a clear error where it has another type, and can be used as it is', async () => {
      const exchange = newName();
      await withPlainChannel(url, (plain) => plain.assertExchange(exchange, 'fanout'));
      const channel = channels.open({ url, exchange });
      const error = await errorOf(channel.send(event()));
      expect(error).toMatchObject({ reason: 'rejected', retryable: false, scope: 'channel', outcome: 'not-sent' });
      expect(error.message).toMatch(/fanout.*declare: false/);
      await channels.open({ url, exchange, declare: false }).send(event());
      await remove(exchange);
      await channel.send(event());
    });

    it('is declared again after it was deleted, and the loss of its bindings is reported', async () => {
      const { channel, exchange, arrived } = await bound({ unroutable: 'error' });
      await channel.connect();
      await remove(exchange);
      expect(await errorOf(channel.send(event()))).toMatchObject({ reason: 'unroutable', outcome: 'not-sent' });
      await withPlainChannel(url, (plain) => plain.bindQueue(exchange, exchange, '#'));
      await channel.send(event());
      expect(await arrived()).toHaveLength(1);
    });

    it('is reported missing after it was deleted, where the channel may not declare it', async () => {
      const { channel, exchange } = await bound({ declare: false });
      await channel.connect();
      await remove(exchange);
      expect(await errorOf(channel.send(event()))).toMatchObject({ reason: 'not-found', outcome: 'not-sent' });
    });
  });
});
