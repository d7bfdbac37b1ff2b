import { setImmediate as nextTurn } from 'node:timers/promises';
import { EventSubscriber } from '@tidings/core';
import { inbox, OutboxChannel, OutboxRelay } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import { channelConformance } from '@tidings/testing';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startTcpProxy } from '../../../scripts/test-support/tcp-proxy.js';
import { until } from '../../../scripts/test-support/until.js';
import { openOutbox } from './suite/outbox.js';
import { postgresDatabase } from './support/databases.js';
import { event, events, idsByKey } from './support/events.js';
import {
  hasPgBouncer,
  hasPrivatePostgres,
  type PrivatePostgres,
  startPgBouncer,
  startPostgres,
} from './support/postgres.js';
import { failure, gate, RecordingChannel } from './support/recording-channel.js';

describe.runIf(hasPrivatePostgres())('on a PostgreSQL that fails', () => {
  let server: PrivatePostgres;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.close());
  const open = async () => postgresDatabase(await server.createDatabase());

  it.each(['stop', 'kill'])('outlasts a %s of the server in mid-batch, and sends nothing twice', async (end) => {
    const { write, channel, warnings, startRelay, drained } = await openOutbox(open);
    const sent = events('e', 500, (n) => `k${n % 10}`);
    await write(sent);
    const down = gate();
    channel.onSend = () => (channel.taken.length < 100 ? nextTurn() : down.opened);
    const relay = await startRelay({ batchSize: 40, leaseMs: 600_000 });
    await until('it is under way', () => channel.taken.length >= 100);
    await server[end]().finally(down.open);
    await until('it says so', () => !relay.health().healthy);
    await server.start();
    await until('it has recovered', () => relay.health().healthy);
    await drained();
    expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
    expect(warnings.join()).toContain('keeps trying');
  });

  it('listens again after its connections are ended', async () => {
    const { database, write, channel, warnings, startRelay } = await openOutbox(open);
    const listener = async () => {
      const sql = `SELECT pid FROM pg_stat_activity WHERE query LIKE 'LISTEN%' AND datname = current_database()`;
      return (await database.query(sql).catch(() => []))[0]?.pid;
    };
    await startRelay({ pollIntervalMs: 600_000, leaseMs: 600_000 });
    const first = await until('it listens', listener);
    await server.terminateConnections();
    await until('it listens again', async () => ![first, undefined].includes(await listener()));
    for (const id of ['a', 'b']) {
      await write(event(id));
      await until(`${id} has arrived`, () => channel.ids.includes(id));
    }
    expect(warnings.join()).toContain('polls until it can LISTEN again');
  });

  it('stops while the server is down, and says that events may be sent again', async () => {
    const { warnings, startRelay } = await openOutbox(open);
    const relay = await startRelay();
    await server.stop();
    await relay.stop().finally(server.start);
    expect(warnings.join()).toContain('stopped without its database');
  });

  it('fails an inbox handler whose connection is lost, and handles the event when it comes again', async () => {
    const { database, store } = await openOutbox(open);
    database.pool.on('error', () => {});
    let calls = 0;
    const subscriber = new EventSubscriber({ middleware: [inbox({ store, consumer: 'billing' })] });
    subscriber.on('thing.*', (_, { transaction }) => {
      if (++calls > 1) return undefined;
      return Promise.all([new Promise((resolve) => transaction.once('end', resolve)), server.terminateConnections()]);
    });
    await expect(subscriber.dispatch(event('a'))).rejects.toMatchObject({ code: 'ERR_TIDINGS_STORE' });
    await subscriber.dispatch(event('a'));
    expect(calls).toBe(2);
  });

  describe.runIf(hasPgBouncer())('behind PgBouncer in transaction mode', () => {
    it.each([false, true])('migrates, writes, relays, parks and records, with notify: %s', async (notify) => {
      const bouncer = await startPgBouncer(await server.createDatabase());
      onTestFinished(bouncer.close);
      const outbox = await openOutbox(() => postgresDatabase(bouncer.url), { notify });
      const { database, store, write, channel, warnings, startRelay, statsAre, drained } = outbox;
      channel.onSend = ({ id }) => (id === 'e7' ? Promise.reject(failure('event', false)) : nextTurn());
      await Promise.all([startRelay({ batchSize: 20 }), startRelay({ batchSize: 20 })]);
      const sent = events('e', 300, (n) => `k${n % 20}`);
      for (let at = 0; at < sent.length; at += 30) await write(sent.slice(at, at + 30));
      await statsAre({ parked: 1, backlog: 15 });
      channel.onSend = () => {};
      await store.replay({ all: true });
      await drained();
      expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
      expect(warnings).toEqual([expect.stringContaining('parked')]);

      let calls = 0;
      const subscriber = new EventSubscriber({ middleware: [inbox({ store, consumer: 'billing' })] });
      subscriber.on('thing.*', () => calls++);
      await Promise.all([subscriber.dispatch(event('a')), subscriber.dispatch(event('a'))]);
      expect(calls).toBe(1);
      for (let backend = 0; backend < 8; backend++) {
        const state = `SELECT (SELECT count(*) FROM pg_prepared_statements)
          + (SELECT count(*) FROM pg_locks WHERE locktype = 'advisory')
          + (SELECT count(*) FROM pg_listening_channels() WHERE NOT ${notify}) AS left`;
        expect(await database.query(state)).toEqual([{ left: '0' }]);
      }
    });
  });

  describe('conformance, with a relay', () => {
    const cases = channelConformance({
      features: {
        order: 'a relay sends different keys in parallel',
        orderByKey: true,
        outage: true,
        timeout: true,
        backpressure: true,
        deliverAt: true,
        oversizedBytes: 'the database takes every size that a publisher allows',
      },
      async start() {
        const url = new URL(await server.createDatabase());
        const database = postgresDatabase(url.href, { allowExitOnIdle: true });
        const store = database.createStore();
        await store.migrate();
        const channel = new RecordingChannel();
        const relay = new OutboxRelay({ store, channels: [channel], pollIntervalMs: 50 });
        await relay.start();
        const proxy = await startTcpProxy(server.port);
        url.port = String(proxy.port);
        const pool = new pg.Pool({ connectionString: url.href, allowExitOnIdle: true }).on('error', () => {});
        return {
          createChannel: (options) =>
            new OutboxChannel({ ...options, store: new PostgresStore(pool), requireTransaction: false }),
          received: () => channel.taken,
          refuse: proxy.refuse,
          stall: proxy.stall,
          restore: proxy.restore,
          close: () => Promise.all([relay.stop().then(database.close), proxy.close().then(() => pool.end())]),
        };
      },
    });
    for (const { name, skip, run } of cases) (skip ? it.skip : it)(name, run);
  });
});
