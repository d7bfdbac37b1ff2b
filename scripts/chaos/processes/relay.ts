// Relays from the outbox to RabbitMQ. On command it dies or freezes at the worst moment: the broker has confirmed an
// event, and the database does not know yet.
import type { Channel } from '@tidings/core';
import { OutboxRelay } from '@tidings/outbox';
import { RabbitMqChannel } from '@tidings/rabbitmq';
import { type Command, EXCHANGE, TIMEOUT_MS } from '../workload.js';
import { openDatabase } from './database.js';
import { die, live, logger, settingsOf } from './life.js';

const LEASE_MS = 1500;

const { databaseUrl, url } = settingsOf<{ databaseUrl: string; url: string }>();
const { pool, store } = await openDatabase(databaseUrl);
const connection = { url, exchange: EXCHANGE, heartbeatSeconds: 1, logger };
const rabbit = new RabbitMqChannel({ ...connection, unroutable: 'error', timeoutMs: TIMEOUT_MS });
const counts = { done: 0, failed: 0, freezes: 0 };
let armed: Command | undefined;

const channel: Channel = {
  name: rabbit.name,
  close: () => rabbit.close(),
  async send(envelope, options) {
    await rabbit.send(envelope, options).catch((error) => {
      counts.failed++;
      throw error;
    });
    counts.done++;
    if (armed === 'die-after-confirm') die();
    if (armed !== 'freeze') return;
    armed = undefined;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2 * LEASE_MS);
    counts.freezes++;
  },
};

const pace = { leaseMs: LEASE_MS, pollIntervalMs: 100, retry: { minDelayMs: 50, maxDelayMs: 500 } };
const relay = new OutboxRelay({ store, channels: [channel], ...pace, logger });
await relay.start();

live({
  counters: () => ({ ...counts, reconnects: rabbit.health().reconnects }),
  onCommand(command) {
    armed = command;
  },
  async stop() {
    await relay.stop();
    await channel.close();
    await pool.end();
  },
});
