import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { openOutbox } from './suite/outbox.js';
import { postgresDatabase, sqliteDatabase } from './support/databases.js';
import { event } from './support/events.js';
import { hasPostgres, openPostgres, type Postgres } from './support/postgres.js';

const scratch = fileURLToPath(new URL('../.tmp', import.meta.url));
mkdirSync(scratch, { recursive: true });
const folder = mkdtempSync(join(scratch, 'crash-'));
const program = join(folder, 'relay.mjs');

// Bundled once, since each of many processes would otherwise compile the sources again.
beforeAll(async () => {
  await build({
    entryPoints: [fileURLToPath(new URL('support/relay-process.ts', import.meta.url))],
    tsconfig: fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url)),
    banner: { js: `import { createRequire as make } from 'node:module'; const require = make(import.meta.url);` },
    external: ['pg', 'libsql'],
    outfile: program,
    bundle: true,
    platform: 'node',
    format: 'esm',
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

async function underLoad(open, writerCount) {
  const outbox = await openOutbox(open);
  const { database, publisher } = outbox;
  const ledger = join(mkdtempSync(join(folder, 'ledger-')), 'ledger');
  writeFileSync(ledger, '');
  const dice = fc.sample(fc.integer({ min: 0, max: 99 }), { seed: 5, numRuns: 5000, unbiased: true });
  let rolls = 0;
  const roll = () => dice[rolls++ % dice.length];
  const committed = {};
  let writing = true;

  // Each writer has keys of its own, so the order of its commits is the order that is promised.
  async function writer(_, name) {
    for (let n = 0; writing; n++) {
      const sent = [0, 1, 2].map((part) => event(`${name}-${n}-${part}`, `${name}-${roll() % 6}`));
      const rollBack = roll() < 25;
      await database
        .transaction(async (transaction) => {
          await publisher.publishAll(sent.slice(0, 2), { transaction });
          if (writerCount > 1) await sleep(roll() / 5);
          await publisher.publishEvent(sent[2], { transaction });
          if (rollBack) throw new Error('rolled back');
        })
        .catch((error) => expect(error.message).toBe('rolled back'));
      if (!rollBack) for (const { partitionkey: key, id } of sent) committed[key] = [...(committed[key] ?? []), id];
      await sleep(4);
    }
  }
  const writers = Promise.all(Array.from({ length: writerCount }, writer));
  const stopWriting = () => {
    writing = false;
    return writers;
  };
  onTestFinished(stopWriting);
  const arrivals = () =>
    readFileSync(ledger, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split(' '));
  const countOf = (relay) => arrivals().filter(([, , pid]) => pid === `${relay.pid}`).length;

  return {
    ...outbox,
    roll,
    stopWriting,
    spawnRelay() {
      const relay = fork(program, [database.location, ledger], { execArgv: [] });
      const exited = once(relay, 'exit');
      const kill = () => {
        relay.kill('SIGKILL');
        return exited;
      };
      onTestFinished(kill);
      return Object.assign(relay, { end: kill });
    },
    delivers(relay, count) {
      const before = countOf(relay);
      return until(`relay ${relay.pid} has delivered ${count}`, () => countOf(relay) >= before + count);
    },
    async expectFirstArrivalsInOrder() {
      await stopWriting();
      await outbox.drained();
      const first = {};
      for (const [key, id] of arrivals()) if (!first[key]?.includes(id)) first[key] = [...(first[key] ?? []), id];
      expect(first).toEqual(committed);
    },
  };
}

function surviving(open, { relayCount, writerCount, kills }) {
  it('loses nothing and keeps the order, while relays are killed and writers commit and roll back', async () => {
    const { spawnRelay, delivers, roll, expectFirstArrivalsInOrder } = await underLoad(open, writerCount);
    const relays = Array.from({ length: relayCount }, spawnRelay);
    for (let kill = 0; kill < kills; kill++) {
      const victim = relays.shift();
      await delivers(victim, 1 + roll());
      await victim.end();
      relays.push(spawnRelay());
    }
    await expectFirstArrivalsInOrder();
  }, 180_000);
}

describe('on SQLite', () => {
  const open = () => {
    const database = sqliteDatabase();
    return { ...database, location: database.file };
  };
  surviving(open, { relayCount: 1, writerCount: 1, kills: 3 });
});

describe.runIf(hasPostgres())('on PostgreSQL', () => {
  let server: Postgres;
  beforeAll(async () => {
    server = await openPostgres();
  });
  afterAll(() => server?.close());
  const open = async () => {
    const location = await server.createDatabase();
    return { ...postgresDatabase(location), location };
  };
  surviving(open, { relayCount: 2, writerCount: 4, kills: 8 });

  it('takes over from a frozen relay, which does no harm when it wakes', async () => {
    const { database, spawnRelay, delivers, expectFirstArrivalsInOrder } = await underLoad(open, 3);
    const [frozen, other] = [spawnRelay(), spawnRelay()];
    await Promise.all([delivers(frozen, 20), delivers(other, 20)]);
    frozen.kill('SIGSTOP');
    const [{ last }] = await database.query('SELECT last_value + 100 AS last FROM tidings_outbox_seq_seq');
    await until('the other relay has delivered every key', async () => {
      const [{ first }] = await database.query(
        'SELECT coalesce((SELECT min(seq) FROM tidings_outbox), last_value) AS first FROM tidings_outbox_seq_seq',
      );
      return Number(first) > Number(last);
    });
    frozen.kill('SIGCONT');
    await delivers(frozen, 50);
    await expectFirstArrivalsInOrder();
  }, 180_000);
});
