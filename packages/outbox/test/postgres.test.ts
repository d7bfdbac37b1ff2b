import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EventSubscriber } from '@tidings/core';
import { inbox, OutboxChannel } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { openOutbox } from './suite/outbox.js';
import { storeSuite } from './suite/store-suite.js';
import { postgresDatabase } from './support/databases.js';
import { event, events, idsByKey } from './support/events.js';
import { hasPostgres, openPostgres, type Postgres } from './support/postgres.js';
import { failure, gate, RecordingChannel } from './support/recording-channel.js';

describe.runIf(hasPostgres())('PostgreSQL', () => {
  let server: Postgres;
  beforeAll(async () => {
    server = await openPostgres();
  });
  afterAll(() => server?.close());
  const open = async (options?) => postgresDatabase(await server.createDatabase(), options);

  async function begin({ pool }) {
    const client = await pool.connect();
    onTestFinished(() => client.release(true));
    await client.query('BEGIN');
    return client;
  }

  storeSuite(open);

  it.each([
    ['older', true],
    ['newer', false],
  ])('delivers a late commit ahead of its successors, with a transaction id %s than the rest', async (_, older) => {
    const { database, publisher, channel, startRelay, drained } = await openOutbox(open);
    await startRelay({ batchSize: 4 });
    const [late, early] = [await begin(database), await begin(database)];
    for (const client of older ? [late, early] : [early, late]) await client.query('SELECT pg_current_xact_id()');
    await publisher.publishAll(
      events('late', 10, () => 'k'),
      { transaction: late },
    );
    await publisher.publishEvent(event('early', 'other'), { transaction: early });
    await early.query('COMMIT');
    await drained();
    await publisher.publishEvent(event('late10', 'k'), { transaction: late });
    await late.query('COMMIT');
    await drained();
    expect(channel.taken).toEqual([event('early', 'other'), ...events('late', 11, () => 'k')]);
  });

  it('delivers a late commit that was read behind an event of its key which is then parked', async () => {
    const { database, publisher, write, channel, startRelay, statsAre } = await openOutbox(open);
    const failing = gate();
    channel.onSend = ({ id }) => id === 'bad' && failing.opened.then(() => Promise.reject(failure('event', false)));
    await startRelay();
    const late = await begin(database);
    await publisher.publishEvent(event('late', 'k'), { transaction: late });
    await write(event('bad', 'k'));
    await until('it is in flight', () => channel.attempts.length === 1);
    await late.query('COMMIT');
    await write(event('marker'));
    await until('the late row has been read', () => channel.ids.includes('marker')).finally(failing.open);
    await statsAre({ parked: 1, backlog: 1 });
    expect(channel.ids).toEqual(['marker', 'late']);
  });

  it('goes on while other transactions stay open, with an event or without', async () => {
    const { database, publisher, write, channel, startRelay, drained } = await openOutbox(open);
    await (await begin(database)).query('CREATE TABLE unrelated ()');
    await publisher.publishEvent(event('uncommitted', 'k0'), { transaction: await begin(database) });
    await startRelay({ batchSize: 10 });
    const sent = events('e', 200, (n) => `k${n % 5}`);
    await write(sent);
    await drained();
    expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
  });

  it('drops the event of a savepoint that is rolled back', async () => {
    const { database, publisher, channel, startRelay, drained } = await openOutbox(open);
    await startRelay();
    await database.transaction(async (transaction) => {
      await transaction.query('SAVEPOINT attempt');
      await publisher.publishEvent(event('gone'), { transaction });
      await transaction.query('ROLLBACK TO attempt');
      await publisher.publishEvent(event('kept'), { transaction });
    });
    await drained();
    expect(channel.ids).toEqual(['kept']);
  });

  it('writes all events of publishAll in one statement', async () => {
    const { database, publisher } = await openOutbox(open);
    const transaction = await begin(database);
    const query = vi.spyOn(transaction, 'query');
    await publisher.publishAll(
      events('e', 50, () => 'k'),
      { transaction },
    );
    expect(query).toHaveBeenCalledOnce();
  });

  it('refuses a client on which no transaction is open', async () => {
    const { database, publisher } = await openOutbox(open);
    const transaction = await begin(database);
    await transaction.query('COMMIT');
    await expect(publisher.publishEvent(event('a'), { transaction })).rejects.toThrow('a transaction that has ended');
  });

  it('shares the keys between relays', async () => {
    const { database, write, startRelay, drained } = await openOutbox(open);
    const channels = [new RecordingChannel(), new RecordingChannel(), new RecordingChannel()];
    for (const channel of channels) await startRelay({ channels: [channel], leaseMs: 5000 });
    await until('each has its share', async () => {
      const [{ leases }] = await database.query('SELECT leases FROM tidings_outbox_meta');
      return Object.values(leases).filter(({ slots }) => slots.length >= 21).length === 3;
    });
    const sent = events('e', 900, (n) => `k${n % 300}`);
    await write(sent);
    await drained();
    expect(idsByKey(channels.flatMap(({ taken }) => taken))).toEqual(idsByKey(sent));
    for (const { taken } of channels) expect(taken.length).toBeGreaterThan(150);
  });

  it('works on a pool of one connection, with type parsers of its own, in a schema', async () => {
    const types = { getTypeParser: () => () => 'parsed' };
    const { database, channel, startRelay } = await openOutbox(() => open({ max: 1, types }));
    await database.query('CREATE SCHEMA "My Schema"');
    const store = new PostgresStore(database.pool, { schema: 'My Schema' });
    await store.migrate();
    await startRelay({ store });
    await new OutboxChannel({ store, requireTransaction: false }).send(event('a'), {});
    await until('it is delivered', async () => (await store.stats()).backlog === 0);
    expect(channel.ids).toEqual(['a']);
    expect(await database.query('SELECT FROM "My Schema".tidings_outbox_meta')).toHaveLength(1);
  });

  it('polls and warns, where pg cannot make the client that listens because a certificate is gone', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'tidings-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const certificate = join(folder, 'ca.pem');
    writeFileSync(certificate, '');
    const url = new URL(await server.createDatabase());
    url.search = new URLSearchParams({ sslmode: 'disable', sslrootcert: certificate }).toString();
    const { write, startRelay, channel, warnings } = await openOutbox(() => postgresDatabase(url.href, { max: 1 }));
    rmSync(certificate);

    await startRelay();
    await write(event('a'));
    await until('it is delivered', () => channel.ids.length === 1);
    expect(warnings).toEqual([expect.stringMatching(/polls until it can LISTEN again: ENOENT/)]);
  });

  it('fails an inbox handler that swallowed the error of a statement, since nothing was committed', async () => {
    const { store } = await openOutbox(open);
    const subscriber = new EventSubscriber({ middleware: [inbox({ store, consumer: 'billing' })] });
    subscriber.on('thing.*', (_, { transaction }) => transaction.query('SELECT 1 / 0').catch(() => {}));
    await expect(subscriber.dispatch(event('a'))).rejects.toThrow('the transaction was rolled back');
  });

  it('says what it takes for a pool and a table name', () => {
    expect(() => new PostgresStore(new pg.Client(server.url))).toThrow('must be a Pool');
    const pool = new pg.Pool({ connectionString: server.url });
    expect(() => new PostgresStore(pool, { table: 'x'.repeat(51) })).toThrow('a name of 1 to 50 bytes');
  });
});
