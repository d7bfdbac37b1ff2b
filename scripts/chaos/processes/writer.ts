// Publishes to an outbox, in transactions that overlap. An event counts as resolved once its transaction has
// committed, as not-sent where no COMMIT was sent, and as unknown where the COMMIT got no answer.
import { setTimeout as sleep } from 'node:timers/promises';
import { EventPublisher } from '@tidings/core';
import { OutboxChannel } from '@tidings/outbox';
import type pg from 'pg';
import { Random } from '../random.js';
import { type Outcome, TIMEOUT_MS } from '../workload.js';
import { Counted, dataOf } from './counted.js';
import { openDatabase } from './database.js';
import { Ledger } from './ledger.js';
import { live, settingsOf } from './life.js';

/** It divides the number of keys, so that a key has one lane, whose transactions follow each other. */
const LANES = 4;

const { pool, store } = await openDatabase(settingsOf<{ databaseUrl: string }>().databaseUrl);
const channels = [new OutboxChannel({ store, timeoutMs: TIMEOUT_MS })];
const publisher = new EventPublisher({ source: '/chaos', channels });
const ledger = new Ledger();
let stopping = false;
let eased = false;
let lostConnections = 0;

async function transact(client: pg.PoolClient, numbers: readonly number[], random: Random): Promise<Outcome> {
  const succeeds = (sql: string): Promise<boolean> => client.query(sql).then(Boolean, () => false);
  const envelopes = numbers.map((n) => publisher.createEnvelope(Counted, dataOf(n)));
  const written =
    (await succeeds('BEGIN')) &&
    (await ledger.outcomeOf(publisher.publishAll(envelopes, { transaction: client }))) === 'resolved';
  // A transaction that lingers commits its rows behind higher ones, which a relay has already passed.
  if (random.between(1, 20) === 1) await sleep(random.between(10, 200));
  if (written && random.between(1, 10) > 1) return (await succeeds('COMMIT')) ? 'resolved' : 'unknown';
  await succeeds('ROLLBACK');
  return 'not-sent';
}

async function runLane(lane: number): Promise<void> {
  const random = new Random(`lane ${lane}`);
  for (let made = 0; !stopping; await sleep(random.between(10, 80) * (eased ? 10 : 1))) {
    const client = await pool.connect().catch(() => undefined);
    if (!client) continue;
    // Up to 20, so that some transactions hold two events of one key.
    const numbers = Array.from({ length: random.between(1, 4) === 1 ? 20 : 2 }, () => lane + LANES * made++);
    for (const _ of numbers) ledger.begin();
    const outcome = await transact(client, numbers, random);
    for (const n of numbers) ledger.record(n, outcome);
    client.release(outcome === 'unknown');
  }
}

pool.on('connect', (client) => client.on('error', () => lostConnections++));
// The client that ran the migration was opened before that listener.
(await pool.connect()).release(true);

live({
  counters: () => ({ ...ledger.counters(), 'lost connections': lostConnections }),
  takeEntries: () => ledger.takeEntries(),
  onCommand(command) {
    eased = command === 'ease';
  },
  async stop() {
    stopping = true;
    await lanes;
    await publisher.close();
    await pool.end();
  },
});
const lanes = Promise.all(Array.from({ length: LANES }, (_, lane) => runLane(lane)));
