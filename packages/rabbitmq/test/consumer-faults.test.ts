import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { startTcpProxy, type TcpProxy } from '../../../scripts/test-support/tcp-proxy.js';
import { until } from '../../../scripts/test-support/until.js';
import { type Broker, canStartBroker, startBroker } from './support/broker.js';
import { ConsumerScene, gate } from './support/consumer-scene.js';
import { errorOf, event, events, idsOf } from './support/events.js';

describe.runIf(canStartBroker())('RabbitMqConsumer', () => {
  let broker: Broker;
  let scene: ConsumerScene;
  let proxy: TcpProxy;
  let url: string;

  beforeAll(async () => {
    broker = await startBroker();
  });
  beforeEach(async () => {
    scene = new ConsumerScene(broker.url);
    proxy = await startTcpProxy(broker.port);
    url = `amqp://127.0.0.1:${proxy.port}`;
  });
  afterEach(async () => {
    await scene.close();
    await proxy.close();
  });
  afterAll(() => broker?.close());

  it('comes back after the broker was killed, and as a single active consumer keeps the order', async () => {
    const { opened, open } = gate();
    const consumer = await scene.start(() => opened, { prefetch: 10, singleActiveConsumer: true });
    const sent = events(30, () => ({ partitionkey: 'one' }));
    await scene.publish(sent);
    await until('it holds events', () => consumer.health().pending === 10);
    await broker.saveDeclarations();
    await broker.kill();
    await until('it reports the outage', () => !consumer.health().healthy);
    open();
    await broker.start();
    await until('all are handled', () => new Set(idsOf(scene.handled)).size === 30);
    expect([...new Set(idsOf(scene.handled))]).toEqual(idsOf(sent));
    expect(consumer.health().healthy).toBe(true);
  }, 180_000);

  it('aborts a handler when the connection is cut, and lets the redelivery wait for it', async () => {
    const { opened, open } = gate();
    const signals = [];
    const consumer = await scene.start((_, signal) => signals.push(signal) && opened, {
      url,
      singleActiveConsumer: true,
    });
    const sent = events(3, () => ({ partitionkey: 'one' }));
    await scene.publish(sent);
    await until('it holds them', () => consumer.health().pending === 3);
    proxy.cut();
    await until('they have come again', () => consumer.health().pending === 6);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
    open();
    await scene.untilHandled(4);
    expect(idsOf(scene.handled)).toEqual(idsOf([sent[0], ...sent]));
  });

  it('notices a silent connection by its heartbeats', async () => {
    await scene.start(undefined, { url, heartbeatSeconds: 1 });
    proxy.halfOpen();
    await scene.publish([event()]);
    await scene.untilHandled(1);
  });

  it('goes on acknowledging during a memory alarm that holds up a dead letter', async () => {
    await (await scene.start()).stop();
    await scene.publishRaw('junk');
    await scene.publish(events(50));
    await broker.setMemoryAlarm(true);
    try {
      await scene.start(undefined, { prefetch: 2 });
      await scene.untilHandled(50);
    } finally {
      await broker.setMemoryAlarm(false);
    }
    expect(await scene.takeDeadLetters(1)).toHaveLength(1);
  });

  it("dead-letters a message that bears another user's id", async () => {
    await scene.start(undefined, { url: await broker.addUser('billing', 'secret') });
    await scene.publishRaw('junk', { userId: 'guest' });
    expect((await scene.takeDeadLetters(1))[0].properties.headers['x-tidings-reason']).toBe('unreadable');
  });

  it.each([true, false])('needs only the documented permissions, with declare: %s', async (declare) => {
    await (await scene.start()).stop();
    const own = `^${scene.name}(\\.dead-letter)?$`;
    const write = declare ? `^(${scene.name}|amq\\.default)$` : '^amq\\.default$';
    const login = await broker.addUser(`least-${declare}`, 'secret', {
      configure: declare ? own : '^$',
      write,
      read: own,
    });
    const consumer = await scene.start(undefined, { url: login, declare });
    await scene.publishRaw('junk');
    await scene.untilDepth(scene.deadLetterQueue, 1);
    expect(await consumer.replayDeadLetters()).toBe(1);
  });

  it('fails to start at once on a wrong password, and in time on a broker that is away', async () => {
    const wrong = { url: `amqp://guest:wrong@127.0.0.1:${broker.port}`, timeoutMs: 600_000 };
    expect(await errorOf(scene.start(undefined, wrong))).toMatchObject({ reason: 'unauthorized' });
    proxy.refuse();
    expect(await errorOf(scene.start(undefined, { url, timeoutMs: 300 }))).toMatchObject({ reason: 'timeout' });
  });

  it('stops although the broker has stopped answering', async () => {
    const consumer = await scene.start(undefined, { url, heartbeatSeconds: 0 });
    proxy.stall();
    await consumer.stop();
    expect(consumer.health().connected).toBe(false);
  });
});
