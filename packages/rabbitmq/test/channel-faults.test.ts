import { inspect } from 'node:util';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { freePort } from '../../../scripts/test-support/loopback.js';
import { startTcpProxy, type TcpProxy } from '../../../scripts/test-support/tcp-proxy.js';
import { until } from '../../../scripts/test-support/until.js';
import { type Broker, canStartBroker, startBroker } from './support/broker.js';
import { erlangText } from './support/broker-node.js';
import { Channels } from './support/channels.js';
import { errorOf, event, events, idsOf } from './support/events.js';
import { declareBoundQueue, depthOf, takeAll, withPlainChannel } from './support/plain-client.js';

describe.runIf(canStartBroker())('RabbitMqChannel', () => {
  const channels = new Channels();
  let broker: Broker;
  let proxy: TcpProxy;
  let exchange: string;

  const open = (options) => channels.open({ url: `amqp://127.0.0.1:${proxy.port}`, exchange, ...options });
  const sendAll = (channel, sent) => Promise.all(sent.map((each) => errorOf(channel.send(each))));
  const arrivedIds = async () => [...new Set(idsOf(await takeAll(broker.url, exchange)))];
  const connected = async (options) => {
    const channel = open(options);
    await until('the channel is connected', async () => !(await errorOf(channel.connect())));
    return channel;
  };

  beforeAll(async () => {
    broker = await startBroker({ tls: true, settings: { max_message_size: 100_000 } });
  });
  beforeEach(async () => {
    exchange = await declareBoundQueue(broker.url);
    proxy = await startTcpProxy(broker.port);
  });
  afterEach(async () => {
    await channels.close();
    await proxy.close();
  });
  afterAll(() => broker?.close());

  describe('when the broker is away', () => {
    it('rejects as not-sent while the broker is down, never sends that later, and rides out the restart', async () => {
      const patient = await connected({ url: broker.url, timeoutMs: 170_000 });
      const sent = events(600);
      const inFlight = sendAll(patient, sent.slice(0, 300));
      await broker.stop();
      const whileDown = sendAll(patient, sent.slice(300));

      const hasty = open({ url: broker.url, timeoutMs: 500 });
      const error = await errorOf(hasty.send(event()));
      expect(error).toMatchObject({ reason: 'timeout', outcome: 'not-sent', retryable: true, scope: 'channel' });
      expect(error.message).toContain('ECONNREFUSED');
      expect(await errorOf(hasty.connect())).toMatchObject({ reason: 'timeout', eventId: undefined });
      expect(patient.health()).toMatchObject({ healthy: false, connected: false });

      await broker.start();
      expect([...(await inFlight), ...(await whileDown)].filter(Boolean)).toEqual([]);
      await until('the idle channel is healthy again by itself', () => hasty.health().healthy);
      await hasty.close();
      expect(await arrivedIds()).toEqual(idsOf(sent));
    }, 180_000);

    it('sends again, in order, what a cut connection left unconfirmed', async () => {
      const channel = await connected();
      proxy.stall();
      const sent = events(1500);
      const sending = sendAll(channel, sent);
      proxy.cut();
      proxy.restore();
      expect((await sending).filter(Boolean)).toEqual([]);
      expect(await arrivedIds()).toEqual(idsOf(sent));
      expect(channel.health()).toMatchObject({ healthy: true, reconnects: 1, pending: 0, pendingBytes: 0 });
      expect(channels.warnings).toContainEqual(expect.stringContaining('lost the connection'));
    });

    it('keeps the outcome unknown where an attempt was cut and no later one connects', async () => {
      const channel = await connected({ timeoutMs: 500 });
      const sending = errorOf(channel.send(event()));
      proxy.refuse();
      expect(await sending).toMatchObject({ reason: 'timeout', outcome: 'unknown' });
    });

    it('gives up a connection whose heartbeats stop, and carries on over a new one', async () => {
      const channel = await connected({ heartbeatSeconds: 1 });
      proxy.halfOpen();
      const sent = event();
      await channel.send(sent);
      expect(await arrivedIds()).toEqual([sent.id]);
      expect(channels.warnings).toContainEqual(expect.stringContaining('Heartbeat timeout'));
    });

    it('gives up a connection that has filled its window with events that were never confirmed', async () => {
      const channel = await connected({ heartbeatSeconds: 0, timeoutMs: 1000 });
      proxy.halfOpen();
      const errors = await sendAll(channel, events(1030));
      expect(errors.map(({ outcome }) => outcome).slice(1023, 1025)).toEqual(['unknown', 'not-sent']);
      await until('a send gets through', async () => !(await errorOf(channel.send(event()))));
    });

    it('goes on to the next URL past a node that is down and one that is silent', async () => {
      proxy.stall();
      const url = `amqp://127.0.0.1:${await freePort()}, amqp://127.0.0.1:${proxy.port},${broker.url}`;
      await open({ url, connectTimeoutMs: 500 }).send(event());
      expect(await arrivedIds()).toHaveLength(1);
    });
  });

  describe('when the broker is slow', () => {
    it('times out with the memory alarm as the cause, closes all the same, and goes on once it clears', async () => {
      const [closing, staying] = [await connected({ timeoutMs: 500 }), await connected()];
      const [first, heldBack, last] = events(3);
      await broker.setMemoryAlarm(true);
      let waiting: Promise<unknown[]>;
      try {
        waiting = sendAll(staying, [first]);
        const written = errorOf(closing.send(event()));
        await until('both are blocked', () => !closing.health().healthy && !staying.health().healthy);
        expect(await written).toMatchObject({ reason: 'timeout', outcome: 'unknown' });
        const error = await errorOf(closing.send(heldBack));
        expect(error).toMatchObject({ reason: 'timeout', outcome: 'not-sent', retryable: true });
        expect(error.message).toContain('blocks publishers (low on memory)');
        await closing.close();
        waiting = Promise.all([waiting, sendAll(staying, [last])]);
      } finally {
        await broker.setMemoryAlarm(false);
      }
      expect((await waiting).flat()).toEqual([undefined, undefined]);
      const arrived = await arrivedIds();
      expect(arrived).toEqual(expect.arrayContaining([first.id, last.id]));
      expect(arrived).not.toContain(heldBack.id);
      expect(staying.health().healthy).toBe(true);
    });

    it('refuses at once those of 100,000 publishes that pass maxPendingBytes', async () => {
      const channel = await connected({ maxPendingBytes: 200_000, timeoutMs: 120_000 });
      proxy.stall();
      const sent = event();
      let refused = 0;
      const sends = Array.from({ length: 100_000 }, () =>
        channel.send(sent).catch(({ reason, outcome, retryable }) => {
          if (reason === 'overloaded' && outcome === 'not-sent' && retryable) refused++;
        }),
      );
      const { pending, pendingBytes } = channel.health();
      expect(pendingBytes).toBeLessThanOrEqual(200_000);
      await until('all the others are refused', () => refused === 100_000 - pending);
      proxy.restore();
      await Promise.all(sends);
      expect(await depthOf(broker.url, exchange)).toBe(pending);
    });
  });

  it("fails only the events past the broker's size limit, and learns the limit from the first", async () => {
    const channel = await connected();
    const sent = events(20, (index) => (index % 7 === 3 ? { data: 'x'.repeat(100_000) } : {}));
    const errors = (await sendAll(channel, sent)).filter(Boolean);
    const tooLarge = { reason: 'too-large', scope: 'event', retryable: false, outcome: 'not-sent' };
    expect(errors).toMatchObject([3, 10, 17].map((index) => ({ ...tooLarge, eventId: sent[index].id })));
    expect(errors[0].message).toContain('max_message_size of 100000');
    expect(await errorOf(channel.send(sent[3]))).toMatchObject(tooLarge);
    expect(await arrivedIds()).toEqual(idsOf(sent.filter((_, index) => index % 7 !== 3)));
    expect(channel.health().reconnects).toBe(1);
  });

  describe('logging in', () => {
    const refused = { reason: 'unauthorized', retryable: false, scope: 'channel', outcome: 'not-sent' };
    const forever = { timeoutMs: 600_000 };

    it('works with an encoded password that holds @, / and % and is not ASCII', async () => {
      await open({ url: await broker.addUser('shöp', 'p@ss/w%rd€') }).send(event());
      expect(await arrivedIds()).toHaveLength(1);
    });

    it('fails at once on a wrong password, every time, and shows it nowhere', async () => {
      const channel = open({ url: `amqp://guest:hunter2@127.0.0.1:${broker.port}`, ...forever });
      for (let attempt = 0; attempt < 20; attempt++) {
        const error = await errorOf(channel.send(event()));
        expect(error).toMatchObject(refused);
        expect(inspect([error, channel.health(), channels.warnings], { depth: null })).not.toContain('hunter2');
      }
    });

    it('hints at encoding where a refused password looks like an escape', async () => {
      await broker.addUser('literal', 'a%40b');
      const error = await errorOf(open({ url: `amqp://literal:a%40b@127.0.0.1:${broker.port}` }).connect());
      expect(error.message).toContain('encodeURIComponent');
    });

    it('fails at once on a virtual host that does not exist', async () => {
      const error = await errorOf(open({ url: `${broker.url}/nowhere`, ...forever }).send(event()));
      expect(error).toMatchObject({ ...refused, message: expect.stringContaining('virtual host') });
    });

    it('says what to do where the user may not declare the exchange', async () => {
      const url = await broker.addUser('writer', 'secret', { configure: '^$' });
      const error = await errorOf(open({ url, ...forever }).send(event()));
      expect(error).toMatchObject({ ...refused, message: expect.stringContaining('declare: false') });
      await open({ url, declare: false }).send(event());
    });

    it('fails at once where the user may not write to the exchange', async () => {
      const url = await broker.addUser('reader', 'secret', { write: '^$' });
      const channel = open({ url, ...forever });
      expect(await errorOf(channel.send(event()))).toMatchObject(refused);
      expect((await sendAll(channel, events(3))).map(({ reason }) => reason)).toEqual(Array(3).fill('unauthorized'));
    });

    it('fails only the events whose topic the user may not write', async () => {
      const url = await broker.addUser('orders-only', 'secret');
      const grant = ['orders-only', '/', exchange, '^order', '.*', 'test'].map(erlangText).join(', ');
      await broker.evaluate(`rabbit_auth_backend_internal:set_topic_permissions(${grant})`);
      const sent = events(5, (index) => (index === 2 ? { type: 'stock.moved' } : {}));
      expect((await sendAll(open({ url }), sent)).filter(Boolean)).toMatchObject([{ ...refused, eventId: sent[2].id }]);
      expect(await arrivedIds()).toEqual(idsOf(sent.toSpliced(2, 1)));
    });

    it('leaves in doubt what a queue had taken before its topic was forbidden, and shows the topic nowhere', async () => {
      const url = await broker.addUser('demoted', 'secret');
      const channel = await connected({ url, routingKey: ({ subject }) => subject, ...forever });
      const queue = `amqqueue:get_pid(element(2, rabbit_amqqueue:lookup(rabbit_misc:r(<<"/">>, queue, ${erlangText(exchange)}))))`;
      await broker.evaluate(`sys:suspend(${queue})`);
      const witness = await declareBoundQueue(broker.url);
      await withPlainChannel(broker.url, (plain) => plain.bindQueue(witness, exchange, '#'));

      const taken = event({ subject: 'jane-doe' });
      const first = errorOf(channel.send(taken));
      // The broker remembers its verdicts on the latest twelve topics.
      const others = events(12, (index) => ({ subject: `other-${index}` }));
      const rest = sendAll(channel, others);
      await until('all have been routed', async () => (await depthOf(broker.url, witness)) === 13);
      const grant = ['demoted', '/', exchange, '^other', '.*', 'test'].map(erlangText).join(', ');
      await broker.evaluate(`rabbit_auth_backend_internal:set_topic_permissions(${grant})`);
      const errors = [await errorOf(channel.send(event({ subject: 'jane-doe' }))), await first];
      const health = channel.health();
      await broker.evaluate(`sys:resume(${queue})`);

      expect((await rest).filter(Boolean)).toEqual([]);
      expect(await arrivedIds()).toContain(taken.id);
      expect(errors).toMatchObject([refused, { ...refused, outcome: 'unknown' }]);
      expect(inspect([errors, health, channels.warnings], { depth: null })).not.toContain('jane-doe');
    });

    it('publishes over TLS with a private authority and a client certificate', async () => {
      const { url, ...tls } = broker.tls;
      const sent = events(200);
      expect((await sendAll(open({ url, tls }), sent)).filter(Boolean)).toEqual([]);
      expect(await arrivedIds()).toEqual(idsOf(sent));
    });

    it('fails at once on a certificate that it cannot trust', async () => {
      const { url, cert, key } = broker.tls;
      const error = await errorOf(open({ url, tls: { cert, key }, ...forever }).send(event()));
      expect(error).toMatchObject({ ...refused, message: expect.stringContaining('TLS') });
    });
  });
});
