// A relay to kill or freeze: `relay-process.ts <url or file> <ledger>`. It appends each event to the ledger file.
import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Channel } from '@tidings/core';
import { OutboxRelay } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import { SqliteStore } from '@tidings/outbox/sqlite';
import Libsql from 'libsql';
import pg from 'pg';

const [database = '', ledger = ''] = process.argv.slice(2);
const store = database.startsWith('postgres')
  ? new PostgresStore(new pg.Pool({ connectionString: database }))
  : new SqliteStore(new Libsql(database));

const channel: Channel = {
  name: 'ledger',
  async send({ id, partitionkey }) {
    await sleep(Math.random() * 4);
    appendFileSync(ledger, `${partitionkey} ${id} ${process.pid}\n`);
    await sleep(Math.random() * 2);
  },
  async close() {},
};

process.on('disconnect', () => process.exit());
const options = { batchSize: 25, pollIntervalMs: 25, leaseMs: 600, logger: console };
await new OutboxRelay({ store, channels: [channel], ...options }).start();
