import { until } from '../../../../scripts/test-support/until.js';
import { ServiceBusChannel, ServiceBusConsumer } from '../../src/index.js';
import { event, numbered } from './events.js';
import { recorder } from './recorder.js';
import { startServiceBusPeer } from './service-bus-peer.js';

// A program: it shuts down with sends, settlements and renewals unanswered, and prints what still keeps it alive.

async function shutDown(sessions: boolean, fault: 'none' | 'stall' | 'stop'): Promise<void> {
  const peer = await startServiceBusPeer();
  peer.createQueue('q', { sessions, lockMs: 1000 });
  let faulty = false;
  // The first event is settled after the fault, and the second never.
  const { subscriber, logger, untilStarted } = recorder(({ partitionkey }) =>
    partitionkey === 'key-0' ? until('the fault', () => faulty) : new Promise(() => {}),
  );
  const options = { connectionString: peer.connectionString, queue: 'q', sessions, logger, timeoutMs: 100_000 };
  const channel = new ServiceBusChannel(options);
  const consumer = new ServiceBusConsumer({ ...options, subscriber, concurrency: 3, stopTimeoutMs: 700 });

  await Promise.all([consumer.start(), ...numbered(2, 2).map((each) => channel.send(each))]);
  await untilStarted(2);
  await until('a lock was renewed', () => peer.renewals > 0);
  if (fault !== 'none') await peer[fault]();
  faulty = true;
  const sending = channel.send(event(), { signal: AbortSignal.timeout(100) });
  await Promise.allSettled([sending, channel.close(), consumer.stop()]);
  await peer.stop();
}

await Promise.all(
  [false, true].flatMap((sessions) => (['none', 'stall', 'stop'] as const).map((fault) => shutDown(sessions, fault))),
);

// This timer fires only if something else keeps the process alive.
let alive: string[] = [];
setTimeout(() => {
  alive = process.getActiveResourcesInfo();
  process.exit();
}, 3000).unref();
process.on('exit', () => process.stdout.write(JSON.stringify(alive)));
