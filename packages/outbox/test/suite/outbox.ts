import { EventPublisher } from '@tidings/core';
import { OutboxChannel, OutboxRelay } from '@tidings/outbox';
import { onTestFinished } from 'vitest';
import { until } from '../../../../scripts/test-support/until.js';
import type { Database } from '../support/databases.js';
import { RecordingChannel } from '../support/recording-channel.js';

export type Open = () => Database | Promise<Database>;

/** A migrated outbox for one test, which is taken down with it. */
export async function openOutbox<D extends Database>(open: () => D | Promise<D>, storeOptions = {}) {
  const database = await open();
  onTestFinished(() => database.close());
  const store = database.createStore(storeOptions);
  await store.migrate();
  const publisher = new EventPublisher({ source: '/tests', channels: [new OutboxChannel({ store })] });
  const channel = new RecordingChannel();
  const warnings: string[] = [];

  return {
    database,
    store,
    publisher,
    channel,
    warnings,
    write: (envelopes, options = {}) =>
      database.transaction((transaction) => publisher.publishAll([envelopes].flat(), { ...options, transaction })),
    async startRelay(options = {}) {
      const relay = new OutboxRelay({
        store,
        channels: [channel],
        pollIntervalMs: 20,
        retry: { minDelayMs: 5, maxDelayMs: 40 },
        logger: { warn: (message) => warnings.push(message) },
        ...options,
      });
      onTestFinished(() => relay.stop());
      await relay.start();
      return relay;
    },
    drained: () => until('the backlog is empty', async () => (await store.stats()).backlog === 0),
    statsAre: (expected) =>
      until(`the stats are ${JSON.stringify(expected)}`, async () => {
        const stats = await store.stats();
        return Object.entries(expected).every(([name, value]) => stats[name] === value);
      }),
  };
}
