import { readFileSync } from 'node:fs';
import { EventSubscriber } from '@tidings/core';
import { inbox } from '@tidings/outbox';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openOutbox } from './suite/outbox.js';
import { postgresDatabase, sqliteDatabase } from './support/databases.js';
import { event } from './support/events.js';
import { hasPostgres, openPostgres, type Postgres } from './support/postgres.js';
import { RecordingChannel } from './support/recording-channel.js';

function opening(open, fixture: string, describeTables: string) {
  const restore = async () => {
    const database = await open();
    await database.script(readFileSync(new URL(`fixtures/${fixture}`, import.meta.url), 'utf8'));
    return database;
  };

  it('goes on with an outbox where it was left', async () => {
    const { store, write, startRelay, statsAre, drained } = await openOutbox(restore);
    expect(await store.stats()).toMatchObject({ backlog: 4, parked: 1, retrying: 1, scheduled: 1 });
    expect(await store.list()).toMatchObject([{ id: 'parked', channel: 'second', error: 'too large' }]);
    expect(await store.list({ state: 'delivered', id: 'delivered' })).toHaveLength(2);

    const [first, second] = [new RecordingChannel('first'), new RecordingChannel('second')];
    await store.replay({ ids: ['retrying'] });
    await write(event('new', 'a'));
    await startRelay({ channels: [first, second] });
    await statsAre({ backlog: 3, retrying: 0 });
    await store.replay({ all: true });
    await drained();
    expect(first.taken).toEqual([event('waiting', undefined, '\u0000 \ud800 é'), event('new', 'a')]);
    expect(second.idsOf('a')).toEqual(['parked', 'behind', 'new']);
    expect(second.ids.toSorted()).toEqual(['behind', 'new', 'parked', 'retrying', 'waiting']);
  });

  it('remembers what an inbox has handled', async () => {
    const { store } = await openOutbox(restore);
    const handled: string[] = [];
    const subscriber = new EventSubscriber({ middleware: [inbox({ store, consumer: 'billing' })] });
    subscriber.on('thing.*', (_, { envelope }) => handled.push(envelope.id));
    for (const id of ['handled', 'new']) await subscriber.dispatch(event(id));
    expect(handled).toEqual(['new']);
  });

  it('creates the same tables today', async () => {
    const stored = await restore();
    onTestFinished(stored.close);
    const { database } = await openOutbox(open);
    const tables = await stored.query(describeTables);
    expect(tables.length).toBeGreaterThan(10);
    expect(await database.query(describeTables)).toEqual(tables);
  });
}

describe('format 1 on SQLite', () =>
  opening(sqliteDatabase, 'format-1.sqlite.sql', 'SELECT name, sql FROM sqlite_master ORDER BY name'));

describe.runIf(hasPostgres())('format 1 on PostgreSQL', () => {
  let server: Postgres;
  beforeAll(async () => {
    server = await openPostgres();
  });
  afterAll(() => server?.close());
  opening(
    async () => postgresDatabase(await server.createDatabase()),
    'format-1.postgres.sql',
    `SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable, column_default, identity_generation)
     FROM information_schema.columns WHERE table_schema = 'public'
     UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' ORDER BY 1`,
  );
});
