import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { ServiceBusClient } from '@azure/service-bus';
import { describe, expect, onTestFinished, test } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { ServiceBusChannel, ServiceBusConsumer } from '../src/index.js';
import { event, idsOf, numbered } from './support/events.js';
import { gate, recorder } from './support/recorder.js';
import { startServiceBusPeer } from './support/service-bus-peer.js';

async function setUp(work, { sessions = false, lockMs = 60_000, ownClient = false, ...options } = {}) {
  const peer = await startServiceBusPeer();
  const { connectionString } = peer;
  peer.createQueue('q', { sessions, lockMs });
  const record = recorder(work);
  const { subscriber, logger } = record;
  const client = ownClient ? new ServiceBusClient(connectionString) : undefined;
  const connection = client ? { client } : { connectionString };
  const consumer = new ServiceBusConsumer({ ...connection, queue: 'q', sessions, subscriber, logger, ...options });
  onTestFinished(async () => {
    await consumer.stop();
    await client?.close();
    await peer.stop();
  });
  const send = async (events) => {
    const channel = new ServiceBusChannel({ connectionString, queue: 'q', sessions });
    await Promise.all(events.map((each) => channel.send(each)));
    await channel.close();
  };
  const untilEmpty = () => until('the queue is empty', () => peer.messages('q').length === 0);
  return { ...record, peer, consumer, send, untilEmpty };
}

const failsOnceAborted = (signal) => once(signal, 'abort').then(() => Promise.reject(signal.reason));

describe.each([false, true])('with sessions: %s', (sessions) => {
  test('locks are renewed for the running event and for those that wait, duplicates included', async () => {
    const { opened, open } = gate();
    const { peer, consumer, send, started, untilEmpty } = await setUp(() => opened, { sessions, lockMs: 2000 });
    const [first, second] = numbered(2, 1);
    await send([first, first, second]);
    await consumer.start();
    await until('the locks have outlived their first term', () => peer.renewals >= (sessions ? 3 : 9));
    open();
    await untilEmpty();
    expect(started).toEqual([first, first, second]);
  });

  test('no more than prefetch are held', async () => {
    const { opened, open } = gate();
    const options = { sessions, prefetch: 6, concurrency: 2, lockMs: 2000 };
    const { peer, consumer, send, untilEmpty } = await setUp(() => opened, options);
    await send(numbered(40, 4));
    await consumer.start();
    await until('they have been held for a while', () => peer.renewals >= 2 && peer.locked('q') >= 6);
    expect(peer.locked('q')).toBe(6);
    open();
    await untilEmpty();
  });

  const faults = ['reset', 'restart', 'detach'].flatMap((fault) => [false, true].map((own) => [fault, own]));
  test.each(faults)(
    'a %s aborts the handler, and every event is then handled in order (own client: %s)',
    async (fault, ownClient) => {
      const work = (_, signal) => (started.length === 3 ? failsOnceAborted(signal) : undefined);
      // A link that is merely detached leaves its locks to run out.
      const lockMs = fault === 'detach' && ownClient ? 2000 : 60_000;
      const { peer, consumer, send, started, handled, untilStarted, untilEmpty } = await setUp(work, {
        sessions,
        ownClient,
        lockMs,
      });
      const events = numbered(10, 1);
      await send(events);
      await consumer.start();
      await untilStarted(3);
      await peer[fault]();
      await untilEmpty();
      expect(idsOf(handled)).toEqual(idsOf(events));
      await until('it is healthy', () => consumer.health().healthy);
    },
  );

  test('an outage, a deleted queue and a revoked key are each reported once, and outlived', async () => {
    const { peer, consumer, send, warnings, untilHandled } = await setUp(undefined, { sessions });
    await consumer.start();
    const outlives = async (text, cause, cure) => {
      await cause();
      await until(`it reports "${text}"`, () => consumer.health().problem?.includes(text));
      await cure();
      await until('it is back', () => consumer.health().healthy);
    };
    await outlives(
      'ECONNREFUSED',
      () => peer.stop(),
      () => peer.start(),
    );
    expect(warnings).toEqual([expect.stringContaining('The consumer of "q" is interrupted')]);
    await outlives(
      'does not exist',
      () => peer.deleteEntity('q'),
      () => peer.createQueue('q', { sessions }),
    );
    await outlives(
      'refused access',
      () => peer.refuseCredentials(),
      () => peer.restore(),
    );
    await send([event()]);
    await untilHandled(1);
    expect(consumer.health()).toMatchObject({ connected: true, reconnects: 3 });
  });

  test('start() waits for a service that comes up in time, and fails for one that does not', async () => {
    const { peer, consumer } = await setUp(undefined, { sessions, timeoutMs: 3000 });
    await peer.stop();
    await expect(consumer.start()).rejects.toMatchObject({
      reason: 'timeout',
      message: expect.stringContaining('ECONNREFUSED'),
    });
    const starting = consumer.start();
    await peer.start();
    await starting;
    expect(consumer.health().healthy).toBe(true);
  });

  test('start() fails at once without the right to listen', async () => {
    const { peer, consumer } = await setUp(undefined, { sessions });
    peer.refuseLinks();
    await expect(consumer.start()).rejects.toMatchObject({ retryable: false, message: expect.stringMatching(/right/) });
  });

  test('stop() ends a start() that waits for a silent service', async () => {
    const { peer, consumer } = await setUp(undefined, { sessions });
    peer.stall();
    const starting = consumer.start();
    await until('it has connected', () => peer.connections === 1);
    await consumer.stop();
    await starting;
    expect(consumer.health()).toMatchObject({ healthy: false, problem: 'it is stopped' });
  });

  test('a service that stops answering is left for a new connection', async () => {
    const work = () => (started.length === 1 ? peer.stall() : undefined);
    const { peer, consumer, send, started, untilEmpty } = await setUp(work, { sessions, timeoutMs: 2000 });
    await consumer.start();
    await send([event()]);
    await until('it notices', () => consumer.health().problem?.includes('did not answer'));
    peer.restore();
    await send([event()]);
    await untilEmpty();
  });
});

test('a lost lock aborts the handler, and the event comes again', async () => {
  const work = (_, signal) => (started.length === 1 ? failsOnceAborted(signal) : undefined);
  const { peer, consumer, send, started, warnings, untilStarted, untilEmpty } = await setUp(work, { lockMs: 2000 });
  await send(numbered(1, 1));
  await consumer.start();
  await untilStarted(1);
  peer.expireLocks('q');
  await untilEmpty();
  expect(started).toHaveLength(2);
  expect(warnings).toEqual([expect.stringContaining('The lock of a message of "q" was lost')]);
});

test('a lost session lock aborts the handler, and no warning shows the key', async () => {
  const work = (_, signal) => (started.length === 1 ? failsOnceAborted(signal) : undefined);
  const { peer, consumer, send, started, handled, warnings, untilStarted, untilEmpty } = await setUp(work, {
    sessions: true,
  });
  const events = numbered(3, 1);
  await send(events);
  await consumer.start();
  await untilStarted(1);
  peer.expireLocks('q');
  await untilEmpty();
  expect(handled).toEqual(events);
  expect(warnings).toEqual([expect.stringContaining('The lock of a session of "q" was lost')]);
  expect(warnings.join()).not.toContain('key-0');
});

test('a busy session makes way for another', async () => {
  const { consumer, send, handled, untilHandled } = await setUp(undefined, { sessions: true, concurrency: 1 });
  const lone = event({ partitionkey: 'quiet' });
  await send(numbered(300, 1).toSpliced(1, 0, lone));
  await consumer.start();
  await untilHandled(301);
  expect(idsOf(handled).indexOf(lone.id)).toBeLessThan(300);
});

test('a wait for a session that runs out is no fault', async () => {
  const { peer, consumer, send, warnings, untilHandled } = await setUp(undefined, {
    sessions: true,
    concurrency: 1,
    timeoutMs: 2000,
  });
  await consumer.start();
  const before = peer.attaches;
  await until('it asks again', () => peer.attaches >= before + 2);
  await send([event()]);
  await untilHandled(1);
  expect(warnings).toEqual([]);
});

test('stop() is not held up by a link that is too slow to drain, and still settles what finishes', async () => {
  const [quick, slow] = numbered(2, 2);
  const { opened, open } = gate();
  const work = ({ id }) => (id === slow.id ? opened : undefined);
  const { peer, consumer, send, untilStarted } = await setUp(work, { timeoutMs: 600_000, stopTimeoutMs: 600_000 });
  await send([quick, slow]);
  peer.muteReceivers();
  await consumer.start();
  await untilStarted(2);

  const stopped = consumer.stop();
  await until('the unanswered settlement is given up', () => consumer.health().pending === 1);
  open();
  await stopped;
  expect(peer.messages('q')).toEqual([]);
});

test('a replay gets past more dead letters that stay than a link can hold', async () => {
  const events = numbered(2100);
  const { peer, consumer, send, handled } = await setUp(undefined, { prefetch: 700 });
  await send(events);
  peer.deadLetterAll('q');
  const last = events.at(-1);
  expect(await consumer.replayDeadLetters({ filter: ({ id }) => id === last.id })).toBe(1);
  expect(handled).toEqual([last]);
  expect(peer.deadLetters('q')).toHaveLength(2099);
}, 180_000);

test('a replay ends although new dead letters keep coming', async () => {
  const { peer, consumer, send } = await setUp(() => Promise.reject(new Error('broken')), { retry: { attempts: 1 } });
  await consumer.start();
  let replayed: number | undefined;
  void consumer.replayDeadLetters().then((count) => {
    replayed = count;
  });
  await until('the replay ends', () => send([event()]).then(() => replayed !== undefined));
  expect([replayed, peer.locked('q/$DeadLetterQueue')]).toEqual([0, 0]);
});

test('the process exits after close() and stop(), whatever the service left unanswered', async () => {
  const program = fileURLToPath(new URL('support/shut-down.ts', import.meta.url));
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', program], {
    cwd,
    timeout: 50_000,
  });
  expect(JSON.parse(stdout)).toEqual([]);
});
