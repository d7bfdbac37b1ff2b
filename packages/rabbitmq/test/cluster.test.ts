import { EventSubscriber } from '@tidings/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { RabbitMqChannel, RabbitMqConsumer } from '../src/index.js';
import { type Cluster, canStartBroker, startCluster } from './support/broker.js';
import { errorOf, event, events, idsOf } from './support/events.js';

describe.runIf(canStartBroker())('a cluster of three nodes', () => {
  let cluster: Cluster;
  beforeAll(async () => {
    cluster = await startCluster();
  });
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
});
