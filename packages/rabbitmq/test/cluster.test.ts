import { EventSubscriber } from '@tidings/core';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { RabbitMqChannel, RabbitMqConsumer } from '../src/index.js';
import { type Cluster, canStartBroker, startCluster } from './support/broker.js';
import { errorOf, event, events, idsOf } from './support/events.js';
import { declareBoundQueue } from './support/plain-client.js';

describe.runIf(canStartBroker())('a cluster of three nodes', () => {
  let cluster: Cluster;
  beforeAll(async () => {
    cluster = await startCluster();
  });
  beforeEach(() => Promise.all(cluster.nodes.map((node) => node.start())));
  afterAll(() => cluster?.close());

  it("loses no confirmed event and keeps a key's order when the leader of the quorum queue is killed", async () => {
    const handled = new Set();
    const subscriber = new EventSubscriber().on('order.*', (_, { envelope }) => void handled.add(envelope.id));
    const options = { url: cluster.urls, exchange: 'orders', timeoutMs: 120_000, logger: { warn() {} } };
    const consumer = new RabbitMqConsumer({ ...options, queue: 'billing', subscriber, singleActiveConsumer: true });
    const channel = new RabbitMqChannel({ ...options, unroutable: 'error' });
    try {
      await consumer.start();
      const leader = await cluster.leaderOf('billing');
      const sent = events(3000, () => ({ partitionkey: 'one' }));
      const sends = sent.map((each) => errorOf(channel.send(each)));
      await sends[100];
      await leader.kill();

      // While the queue elects a leader, the broker may nack what a new connection sends.
      const errors = await Promise.all(sends);
      for (const error of errors.filter(Boolean)) expect(error).toMatchObject({ reason: 'rejected', retryable: true });
      const confirmed = idsOf(sent.filter((_, index) => !errors[index]));
      const last = event({ partitionkey: 'one' });
      await until('the queue takes events again', async () => !(await errorOf(channel.send(last))));
      await until('all events are handled', () => handled.has(last.id), 120_000);
      expect([...handled].filter((id) => confirmed.includes(id))).toEqual(confirmed);
      expect(channel.health()).toMatchObject({ healthy: true, reconnects: 1 });
    } finally {
      await Promise.all([channel.close(), consumer.stop()]);
    }
  }, 180_000);

  it('publishes again after the broker nacked a channel that first met the queue during an election', async () => {
    const exchange = await declareBoundQueue(cluster.urls[1], {
      name: 'stock',
      queueArguments: { 'x-queue-type': 'quorum' },
    });
    const leader = await cluster.leaderOf('stock');
    const followers = cluster.nodes.filter((node) => node !== leader);
    const election = (action) => Promise.all(followers.map((node) => node.evaluate(`sys:${action}('%2F_stock')`)));
    const channel = new RabbitMqChannel({ url: followers[0].url, exchange, timeoutMs: 120_000 });
    onTestFinished(() => channel.close());
    await channel.connect();

    await election('suspend');
    await leader.kill();
    expect(await errorOf(channel.send(event()))).toMatchObject({ reason: 'rejected', retryable: true });
    await election('resume');
    await until('the queue takes events again', async () => !(await errorOf(channel.send(event()))));
  }, 180_000);
});
