import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../../../scripts/test-support/loopback.js';
import { openOutbox } from '../../outbox/test/suite/outbox.js';
import { postgresDatabase, sqliteDatabase } from '../../outbox/test/support/databases.js';
import { event } from '../../outbox/test/support/events.js';
import { hasPostgres, openPostgres, type Postgres } from '../../outbox/test/support/postgres.js';
import { failure } from '../../outbox/test/support/recording-channel.js';
import { run } from '../src/run.js';

const projectWithDrivers = fileURLToPath(new URL('../../outbox', import.meta.url));

async function outbox(args: string[], env = {}, cwd = projectWithDrivers) {
  const result = { status: 0, out: '', err: '' };
  const host = {
    stdin: Readable.from([]),
    stdout: { write: (text) => Object.assign(result, { out: result.out + text }) },
    stderr: { write: (text) => Object.assign(result, { err: result.err + text }) },
    env,
    cwd: () => cwd,
  };
  result.status = await run(['outbox', ...args], host, '0.0.0');
  return result;
}

function operating(open) {
  it('shows parked events, and replays and discards them', async () => {
    const { database, write, channel, startRelay, statsAre, drained } = await openOutbox(open);
    const tidings = (...args) => outbox(args, { DATABASE_URL: database.location });
    channel.onSend = ({ id }) => id.endsWith('1') && Promise.reject(failure('event', false, 'too \u001b[2Jlarge'));
    await write([event('a1', 'a', 'top secret'), event('a2', 'a'), event('b1', 'b'), event('b2', 'b')]);
    await startRelay();
    await statsAre({ parked: 2 });

    const status = await tidings('status');
    expect(status).toMatchObject({ status: 1, out: expect.stringMatching(/backlog +4 events.*parked +2 events/s) });
    expect(JSON.parse((await tidings('status', '--json')).out)).toMatchObject({ backlog: 4, parked: 2 });
    const list = await tidings('list', '--limit', '1');
    expect(list.out).toMatch(/^a1 {2}thing.happened {2}key a\n {2}parked on recording .*1 attempt\n {2}too \\u001b/);
    expect(list.out).not.toContain('top secret');
    expect(list.err).toContain('There are more');
    expect(JSON.parse((await tidings('list', '--state', 'waiting', '--json')).out)).toMatchObject([
      { id: 'a2' },
      { id: 'b2' },
    ]);

    expect(await tidings('discard', 'b1', 'typo')).toEqual({
      status: 1,
      out: '1 event discarded.\n',
      err: '1 id matched no parked or retrying event.\n',
    });
    channel.onSend = () => {};
    expect(await tidings('replay', '--all', '--json')).toEqual({ status: 0, out: '{"replayed":1}\n', err: '' });
    await drained();
    expect([channel.idsOf('a'), channel.idsOf('b')]).toEqual([['a1', 'a2'], ['b2']]);
    expect(await tidings('list')).toMatchObject({ status: 0, out: 'No event is parked.\n' });
  });

  it('migrates the table that it is given', async () => {
    const { database } = await openOutbox(open);
    const flags = ['--database', database.location, '--table', 'other'];
    expect(await outbox(['status', ...flags])).toMatchObject({ status: 2, err: expect.stringContaining('migrate') });
    expect(await outbox(['migrate', ...flags])).toMatchObject({ status: 0, out: 'The outbox is up to date.\n' });
    expect((await outbox(['status', ...flags])).status).toBe(0);
  });
}

describe('tidings outbox', () => {
  describe('on SQLite', () =>
    operating(() => {
      const database = sqliteDatabase();
      return { ...database, location: database.file };
    }));

  describe.runIf(hasPostgres())('on PostgreSQL', () => {
    let server: Postgres;
    beforeAll(async () => {
      server = await openPostgres();
    });
    afterAll(() => server?.close());
    operating(async () => {
      const location = await server.createDatabase();
      return { ...postgresDatabase(location), location };
    });
  });

  it('prints the SQL without a database or a driver', async () => {
    const { out } = await outbox(['migrate', '--print', 'postgres', '--schema', 'shop'], {}, tmpdir());
    expect(out).toContain('CREATE TABLE "shop"."tidings_outbox" (');
    expect((await outbox(['migrate', '--print', 'sqlite'])).out).toContain('AUTOINCREMENT');
  });

  it('creates a SQLite file on migrate only', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'tidings-cli-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'new.db');
    expect((await outbox(['status', '-d', file])).err).toContain('there is no SQLite file');
    expect(existsSync(file)).toBe(false);
    await outbox(['migrate', '-d', `file:${file}`]);
    expect((await outbox(['status', '-d', file])).status).toBe(0);
  });

  it('answers a wrong call with status 2 and its cause, and shows no password', async () => {
    const place = `user:hunter2@127.0.0.1:${await freePort()}/shop`;
    const calls = [
      [['status'], 'name the database'],
      [['discard', '-d', 'x.db'], 'either the ids of events, or --all'],
      [['list', '--limit', '0'], 'at least 1'],
      [['status', '-d', `postgres://${place}`], 'ECONNREFUSED'],
      [['migrate', '-d', `mysql://${place}`], 'must be a postgres:// URL'],
    ] as const;
    for (const [args, cause] of calls) {
      const { status, err } = await outbox([...args]);
      expect([status, err]).toEqual([2, expect.stringContaining(cause)]);
      expect(err).not.toContain('hunter2');
    }
  });
});
