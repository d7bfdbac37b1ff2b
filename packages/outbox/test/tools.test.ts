import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { EventSubscriber } from '@tidings/core';
import { inbox, OutboxChannel } from '@tidings/outbox';
import { drizzle } from 'drizzle-orm/node-postgres';
import knex from 'knex';
import { Kysely, PostgresDialect, SqliteDialect } from 'kysely';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openOutbox } from './suite/outbox.js';
import { postgresDatabase, sqliteDatabase } from './support/databases.js';
import { event, events } from './support/events.js';
import { hasPostgres, openPostgres, type Postgres } from './support/postgres.js';

// Prisma and better-sqlite3 are slow to install, so `npm run test:drivers` brings them and sets this.
const extras = process.env.EXTRA_DRIVERS && createRequire(`${process.env.EXTRA_DRIVERS}/`);

const ofKysely = (db) => ({ root: db, transaction: (work) => db.transaction().execute(work), end: () => db.destroy() });
const ofKnex = (db) => ({ root: db, transaction: (work) => db.transaction(work), end: () => db.destroy() });
const ofTypeOrm = (db) => ({ root: db.manager, transaction: (work) => db.transaction(work), end: () => db.destroy() });

const postgresTools = {
  Kysely: ({ url }) =>
    ofKysely(new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }) })),
  Drizzle({ url }) {
    const db = drizzle(url);
    return { root: db, transaction: (work) => db.transaction(work), end: () => db.$client.end() };
  },
  Knex: ({ url }) => ofKnex(knex({ client: 'pg', connection: url })),
  TypeORM: async ({ url }) => ofTypeOrm(await new DataSource({ type: 'postgres', url, driver: pg }).initialize()),
  async 'a TypeORM query runner'({ url }) {
    const db = await new DataSource({ type: 'postgres', url, driver: pg }).initialize();
    const transaction = (work) => db.transaction((manager) => work(manager.queryRunner));
    return { root: db, transaction, end: () => db.destroy() };
  },
  ...(extras && {
    Prisma({ url }) {
      const adapter = new (extras('@prisma/adapter-pg').PrismaPg)({ connectionString: url });
      const db = new (extras('./client').PrismaClient)({ adapter });
      const transaction = (work) => db.$transaction(work, { maxWait: 30_000, timeout: 30_000 });
      return { root: db, transaction, end: () => db.$disconnect() };
    },
  }),
};

const sqliteTools = {
  Kysely({ file }) {
    const Driver = extras ? extras('better-sqlite3') : createRequire(import.meta.url)('libsql');
    return ofKysely(new Kysely({ dialect: new SqliteDialect({ database: new Driver(file, { timeout: 5000 }) }) }));
  },
  ...(extras && {
    Knex: ({ file }) =>
      ofKnex(extras('knex')({ client: 'better-sqlite3', connection: { filename: file }, useNullAsDefault: true })),
    async TypeORM({ file }) {
      const options = { type: 'better-sqlite3', database: file, driver: extras('better-sqlite3') };
      return ofTypeOrm(await new DataSource(options).initialize());
    },
  }),
};

function fitting(open, tools, table) {
  describe.each(Object.entries(tools))('%s', (_, connect) => {
    async function openTool() {
      const outbox = await openOutbox(open, { table });
      const tool = await connect(outbox.database);
      onTestFinished(tool.end);
      return { ...outbox, tool };
    }

    it('commits and rolls back events with its transaction, and is refused outside of one', async () => {
      const { tool, publisher, channel, startRelay, drained } = await openTool();
      const publish = async (prefix, transaction) => {
        const sent = [event(`${prefix}?`, 'k', '? $1 \u0000 \ud800'), ...events(prefix, 2, () => 'k')];
        await publisher.publishEvent(sent[0], { transaction });
        await publisher.publishAll(sent.slice(1), { transaction });
        await publisher.publishEvent(event('later'), { transaction, deliverAt: new Date(Date.now() + 3_600_000) });
        return sent;
      };
      const rolledBack = tool.transaction((transaction) =>
        publish('gone', transaction).then(() => Promise.reject(new Error('changed my mind'))),
      );
      await expect(rolledBack).rejects.toThrow('changed my mind');
      const kept = await tool.transaction((transaction) => publish('kept', transaction));
      await expect(publish('loose', tool.root)).rejects.toThrow('a transaction that has ended');
      await startRelay();
      await drained();
      expect(channel.taken).toEqual(kept);
    });

    it('shows no payload in the error of a failed write', async () => {
      const { tool, database } = await openTool();
      const outbox = new OutboxChannel({ store: database.createStore({ table: `no ${table}` }) });
      const error = await tool
        .transaction((transaction) => outbox.send(event('first value', 'k', 'top secret'), { transaction }))
        .catch((thrown) => thrown);
      expect(error).toMatchObject({ reason: 'not-found', outcome: 'not-sent' });
      expect(inspect(error, { depth: 9 })).not.toMatch(/top secret|INSERT/);
    });

    it('opens the transactions of an inbox', async () => {
      const { tool, store, publisher } = await openTool();
      let calls = 0;
      const middleware = [inbox({ store, consumer: 'billing', transaction: tool.transaction })];
      const subscriber = new EventSubscriber({ middleware }).on('thing.*', async () => {
        await publisher.publishEvent(event('effect'));
        if (++calls === 1) throw new Error('the handler failed');
      });
      await expect(subscriber.dispatch(event('a'))).rejects.toThrow('the handler failed');
      await subscriber.dispatch(event('a'));
      await subscriber.dispatch(event('a'));
      expect([calls, (await store.stats()).backlog]).toEqual([2, 1]);
    });
  });
}

describe('on SQLite', () => fitting(sqliteDatabase, sqliteTools, 'out box'));

describe.runIf(hasPostgres())('on PostgreSQL', () => {
  let server: Postgres;
  beforeAll(async () => {
    server = await openPostgres();
  });
  afterAll(() => server?.close());
  const open = async () => {
    const url = await server.createDatabase();
    return { ...postgresDatabase(url), url };
  };
  fitting(open, postgresTools, 'out? $1 box');

  it.each(Object.entries(postgresTools))(
    'fails an inbox handler that swallowed the error of a statement in a transaction of %s',
    async (_, connect) => {
      const { store, database, publisher } = await openOutbox(open);
      const tool = await connect(database);
      onTestFinished(tool.end);
      const middleware = [inbox({ store, consumer: 'billing', transaction: tool.transaction })];
      const subscriber = new EventSubscriber({ middleware }).on('thing.*', async (_data, { transaction }) => {
        await publisher.publishEvent(event('effect'));
        const failing = { parts: ['SELECT 1 / 0'], values: [] };
        await expect(store.storage.join(transaction).run(failing)).rejects.toThrow();
      });
      await expect(subscriber.dispatch(event('a'))).rejects.toThrow('the transaction was rolled back');
    },
  );
});
