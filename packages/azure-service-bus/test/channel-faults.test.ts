import { ServiceBusClient } from '@azure/service-bus';
import { fromAmqp } from '@tidings/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startTcpProxy } from '../../../scripts/test-support/tcp-proxy.js';
import { until } from '../../../scripts/test-support/until.js';
import { ServiceBusChannel } from '../src/index.js';
import { event, idsByKey, idsOf, numbered } from './support/events.js';
import { startServiceBusPeer } from './support/service-bus-peer.js';

async function setUp({ peer: peerOptions = {}, queue = {}, ownClient = false, ...options } = {}) {
  const peer = await startServiceBusPeer(peerOptions);
  peer.createQueue('q', queue);
  // With the SDK's default retries, which wait 30 s.
  const client = ownClient ? new ServiceBusClient(peer.connectionString) : undefined;
  const warnings = [];
  const channel = new ServiceBusChannel({
    ...(client ? { client } : { connectionString: peer.connectionString }),
    queue: 'q',
    timeoutMs: 20_000,
    logger: { warn: (message) => warnings.push(message) },
    ...options,
  });
  onTestFinished(async () => {
    await channel.close();
    await client?.close();
    await peer.stop();
  });
  return {
    peer,
    channel,
    warnings,
    stored: () => peer.messages('q').map((message) => fromAmqp(message, { maxBytes: 2_000_000 })),
    sendAll: (events) => Promise.all(events.map((each) => channel.send(each))),
    outcomes: (events) =>
      Promise.all(
        events.map((each) =>
          channel.send(each).then(
            () => 'sent',
            (error) => error,
          ),
        ),
      ),
  };
}

const sized = (bytes) => event({ data: 'x'.repeat(bytes) });

describe('batches', () => {
  test('concurrent sends share one transfer', async () => {
    const { peer, sendAll } = await setUp();
    await sendAll(numbered(300));
    expect(peer.transfers).toEqual([300]);
  });

  test('a lone event waits for no timer', async () => {
    const { channel, stored } = await setUp();
    await channel.send(event());
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
      shouldClearNativeTimers: true,
    });
    try {
      await channel.send(event());
    } finally {
      vi.useRealTimers();
    }
    expect(stored()).toHaveLength(2);
  });

  test("batches fit the link's limit and keep their order", async () => {
    const { peer, sendAll, stored } = await setUp();
    const events = Array.from({ length: 30 }, () => sized(50_000));
    await sendAll(events);
    expect([peer.transfers, peer.rejected]).toEqual([[5, 5, 5, 5, 5, 5], 0]);
    expect(idsOf(stored())).toEqual(idsOf(events));
  });

  test('each event near the limit is either sent or refused alone, and leaves no trace on the next', async () => {
    const { peer, outcomes, stored } = await setUp({ peer: { maxMessageBytes: 8192 } });
    const events = Array.from({ length: 60 }, (_, index) => [sized(7600 + index * 10), event()]).flat();
    const results = await outcomes(events);
    const failures = results.filter((result) => result !== 'sent');
    expect(new Set(failures.map(({ reason, outcome }) => `${reason} ${outcome}`))).toEqual(
      new Set(['too-large not-sent']),
    );
    expect(failures.length).toBeLessThan(60);
    expect(idsOf(stored())).toEqual(idsOf(events.filter((_, index) => results[index] === 'sent')));
    expect(peer.rejected).toBe(0);
  });

  test('where single messages may be larger than batches, a large event goes alone and in its turn', async () => {
    const { peer, sendAll, stored } = await setUp({ peer: { maxMessageBytes: 10_000_000 } });
    const events = [event(), event(), sized(1_500_000), event()];
    await sendAll(events);
    expect(peer.transfers).toEqual([2, 1, 1]);
    expect(idsOf(stored())).toEqual(idsOf(events));
  });

  test('an event that the service objects to is found, and fails alone', async () => {
    const events = numbered(50);
    const objection = { condition: 'com.microsoft:argument-error', description: 'No.' };
    const objectTo = ({ amqp }) => (amqp.message_id === events[37].id ? objection : undefined);
    const { outcomes, stored } = await setUp({ peer: { objectTo } });
    const results = await outcomes(events);
    expect(results[37]).toMatchObject({ reason: 'rejected', scope: 'event', retryable: false, outcome: 'not-sent' });
    expect(idsOf(stored())).toEqual(idsOf(events.toSpliced(37, 1)));
  });

  test('a partitioned queue gets a batch for each key, after one refusal', async () => {
    const { peer, sendAll, stored } = await setUp({ queue: { partitioned: true, duplicateDetection: true } });
    const events = [...numbered(100, 4), ...numbered(3)];
    await sendAll(events);
    expect([peer.transfers, peer.rejected]).toEqual([[25, 25, 25, 25, 1, 1, 1], 1]);
    expect(idsByKey(stored())).toEqual(idsByKey(events));
  });

  test('more sends than the SDK can hold unsettled all arrive', async () => {
    const { sendAll, stored } = await setUp({ queue: { partitioned: true } });
    await sendAll(numbered(2500, 2500));
    expect(stored()).toHaveLength(2500);
  });
});

describe.each([
  ['a connection string', false],
  ["the user's own client", true],
])('with %s', (_, ownClient) => {
  test('a throttled batch is sent again before any later one', async () => {
    const { peer, channel, sendAll, stored } = await setUp({ ownClient });
    const [first, second] = [numbered(20), numbered(20)];
    peer.throttle(2);
    const sending = sendAll(first);
    await until('it is throttled', () => peer.rejected > 0);
    await Promise.all([sending, sendAll(second)]);
    expect(idsOf(stored())).toEqual(idsOf([...first, ...second]));
    expect(channel.health()).toMatchObject({ healthy: true, throttled: 2, pending: 0 });
  });

  test.each(['reset', 'detach', 'restart'])(
    'after a %s, sends in flight are repeated and found once',
    async (fault) => {
      const { peer, sendAll, stored, warnings } = await setUp({ ownClient, queue: { duplicateDetection: true } });
      const events = numbered(10);
      peer.withholdAcks();
      const sending = sendAll(events);
      await until('they are stored', () => peer.transfers.length === 1);
      peer.restore();
      await peer[fault]();
      await sending;
      expect(peer.transfers).toEqual([10, 10]);
      expect(idsOf(stored())).toEqual(idsOf(events));
      expect(warnings).toEqual([expect.stringContaining('channel "azure-service-bus"')]);
    },
  );

  test('a dead service fails a send and connect() within the timeout, and says why', async () => {
    const { peer, channel, stored } = await setUp({ ownClient, timeoutMs: 1500 });
    await peer.stop();
    const error = { reason: 'timeout', outcome: 'not-sent', message: expect.stringContaining('ECONNREFUSED') };
    await Promise.all(
      [channel.send(event()), channel.connect()].map((call) => expect(call).rejects.toMatchObject(error)),
    );
    expect(channel.health().healthy).toBe(false);

    await peer.start();
    await until('it is healthy with no send', () => channel.health().healthy);
    expect(stored()).toEqual([]);
  });

  test('a key without the right to send fails at once', async () => {
    const { peer, channel } = await setUp({ ownClient });
    peer.refuseLinks();
    await expect(channel.connect()).rejects.toMatchObject({ reason: 'unauthorized' });
    await expect(channel.send(event())).rejects.toMatchObject({ reason: 'unauthorized', outcome: 'not-sent' });
  });
});

test('a send that is throttled until its deadline says so', async () => {
  const { peer, channel } = await setUp({ timeoutMs: 2000 });
  peer.throttle();
  const message = expect.stringContaining('throttling');
  await expect(channel.send(event())).rejects.toMatchObject({ reason: 'timeout', retryable: true, message });
});

test('a throttled attempt is known not to have arrived', async () => {
  const { peer, channel } = await setUp();
  peer.throttle();
  const sending = channel.send(event()).catch((error) => error);
  await until('it is throttled', () => peer.rejected > 0);
  peer.reject({ condition: 'com.microsoft:entity-disabled', description: 'Disabled.' });
  expect(await sending).toMatchObject({ reason: 'rejected', outcome: 'not-sent' });
});

test('once an attempt may have arrived, a later refusal leaves the outcome unknown', async () => {
  const { peer, channel } = await setUp();
  peer.withholdAcks();
  const sending = channel.send(event()).catch((error) => error);
  await until('it is stored', () => peer.transfers.length === 1);
  peer.deleteEntity('q');
  expect(await sending).toMatchObject({ reason: 'not-found', outcome: 'unknown' });
});

test('an internal error of the service is tried again, and leaves the outcome unknown', async () => {
  const { peer, channel } = await setUp();
  peer.reject({ condition: 'amqp:internal-error', description: 'Oops.' });
  const sending = channel.send(event()).catch((error) => error);
  await until('it was tried twice', () => peer.rejected >= 2);
  peer.reject({ condition: 'com.microsoft:entity-disabled', description: 'Disabled.' });
  expect(await sending).toMatchObject({ reason: 'rejected', retryable: true, scope: 'channel', outcome: 'unknown' });
});

test('a full queue takes what it has room for, and refuses the rest as retryable', async () => {
  const { outcomes, stored } = await setUp({ queue: { maxMessages: 7 } });
  const events = numbered(20);
  const results = await outcomes(events);
  expect(idsOf(stored())).toEqual(idsOf(events.slice(0, 7)));
  for (const result of results.slice(7)) {
    expect(result).toMatchObject({ reason: 'rejected', retryable: true, scope: 'channel', outcome: 'not-sent' });
  }
});

test('a token that has expired on a working link is replaced, and a revoked key is not', async () => {
  const { peer, channel } = await setUp();
  await channel.send(event());
  peer.reject({ condition: 'amqp:unauthorized-access', description: 'Expired.' }, 1);
  await channel.send(event());
  peer.refuseCredentials();
  await expect(channel.send(event())).rejects.toMatchObject({ reason: 'unauthorized', retryable: false });
});

test('a queue that is deleted and created again is found again', async () => {
  const { peer, channel, stored } = await setUp();
  await channel.send(event());
  peer.deleteEntity('q');
  await expect(channel.send(event())).rejects.toMatchObject({ reason: 'not-found' });
  peer.createQueue('q');
  await channel.send(event());
  expect(stored()).toHaveLength(1);
  await until('no old connection is left', () => peer.connections === 1);
});

test('a half-open connection is replaced', async () => {
  const peer = await startServiceBusPeer({ queues: ['q'] });
  const proxy = await startTcpProxy(peer.port);
  const connectionString = peer.connectionString.replace(`:${peer.port}`, `:${proxy.port}`);
  const channel = new ServiceBusChannel({ connectionString, queue: 'q', timeoutMs: 2000, logger: { warn() {} } });
  onTestFinished(() => channel.close().then(() => Promise.all([proxy.close(), peer.stop()])));
  await channel.send(event());
  proxy.halfOpen();
  await expect(channel.send(event())).rejects.toMatchObject({ reason: 'timeout', outcome: 'unknown' });
  await channel.send(event());
  expect(peer.messages('q')).toHaveLength(2);
});

test('a connection that takes longer to open than a send may wait is kept for the next send', async () => {
  const { peer, channel } = await setUp({ timeoutMs: 200 });
  peer.stall();
  await until('it has connected', () => channel.send(event()).catch(() => peer.connections > 0));
  await expect(channel.send(event())).rejects.toMatchObject({ reason: 'timeout', outcome: 'not-sent' });
  await expect(channel.send(event())).rejects.toMatchObject({ reason: 'timeout', outcome: 'not-sent' });
  expect(peer.connections).toBe(1);
});
