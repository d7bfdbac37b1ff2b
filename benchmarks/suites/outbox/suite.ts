import { startPostgres } from '../../../packages/outbox/test/support/postgres.js';
import { startBroker } from '../../../packages/rabbitmq/test/support/broker.js';
import { declareBoundQueue, withPlainChannel } from '../../../packages/rabbitmq/test/support/plain-client.js';
import { percentile } from '../../harness/statistics.js';
import type { Bench } from '../../harness/suite.js';
import { Backlogs } from './backlogs.js';

async function drain(bench: Bench, url: string, backlogs: Backlogs): Promise<void> {
  const [unordered, ordered, bare] = ['graphile-worker, unordered', 'graphile-worker, ordered', 'bare SQL loop'];
  await bench.compare({
    title: 'Outbox drain, ordered',
    note: 'Each contender starts, drains a backlog over 1,000 keys to nowhere, and stops. The relay parses and checks each event, and keeps the order of each key. Unordered, graphile-worker has 24 workers, a local queue of 500 and batched completion; ordered, a named queue for each key. The bare loop selects and deletes 500 rows at a time, and parses nothing.',
    events: 50_000,
    params: { url },
    contenders: [
      { name: 'Tidings', file: 'drain-tidings.ts' },
      { name: unordered, file: 'drain-graphile.ts', params: { batched: true } },
      { name: ordered, file: 'drain-graphile.ts', params: { batched: false }, events: 1000 },
      { name: bare, file: 'drain-bare.ts' },
    ],
    targets: [
      { peers: [unordered], reach: 1, aim: 3 },
      { peers: [bare], reach: 0.3 },
    ],
    before(name, events) {
      if (name === 'Tidings') return backlogs.outbox(events);
      return name === bare ? backlogs.plain(events) : backlogs.jobs(events, name === ordered);
    },
  });
}

async function drainLarge(bench: Bench, url: string, backlogs: Backlogs): Promise<void> {
  const file = 'drain-tidings.ts';
  const [usual, stuck] = ['50,000 rows', 'a million rows, half on a parked key'];
  const hard = [
    { name: '500,000 rows', file, events: 500_000 },
    { name: stuck, file, events: 500_000 },
    { name: '150,000 rows, beside an open transaction', file, events: 150_000, params: { openTransaction: true } },
  ];
  await bench.compare({
    title: 'Outbox drain, under strain',
    note: 'The same relay on harder backlogs. Only delivered events count. The open transaction keeps every deleted row from being cleared away.',
    events: 50_000,
    rounds: 2,
    params: { url },
    contenders: [{ name: usual, file }, ...hard],
    targets: hard.map(({ name }) => ({ work: `Outbox drain, ${name}`, ours: name, peers: [usual], reach: 0.8 })),
    before: (name, events) => (name === stuck ? backlogs.outboxWithStuckHalf(events) : backlogs.outbox(events)),
  });
}

async function write(bench: Bench, url: string, backlogs: Backlogs): Promise<void> {
  await bench.compare({
    title: 'Outbox, the cost to a writer',
    note: 'Eight connections, with one event in each transaction. Tidings validates, wraps and writes an order; the plain INSERT puts a ready text of the same size into a table with a primary key only.',
    events: 3000,
    rounds: 3,
    params: { url },
    contenders: [
      { name: 'Tidings', file: 'write.ts' },
      { name: 'Tidings, notify: false', file: 'write.ts', params: { notify: false } },
      { name: 'plain INSERT', file: 'write.ts', params: { plain: true } },
    ],
    targets: [{ peers: ['plain INSERT'] }],
    before: () => backlogs.clear(),
  });
}

async function latency(bench: Bench, url: string, backlogs: Backlogs): Promise<void> {
  const title = 'Outbox, from commit to channel';
  if (!bench.wants(title)) return;
  await backlogs.clear();
  const times = await bench.inFreshProcess<number[]>('latency.ts', { url, events: bench.quick ? 200 : 1000 });
  const figures = [
    { name: 'median', value: percentile(times, 0.5), unit: 'ms', atMost: 10 },
    { name: '99th percentile', value: percentile(times, 0.99), unit: 'ms' },
  ];
  bench.record(title, figures, 'From sending COMMIT to the call of the channel, with 5 ms between transactions.');
}

async function toRabbitMq(bench: Bench, url: string, backlogs: Backlogs): Promise<void> {
  const title = 'Outbox to RabbitMQ, end to end';
  if (!bench.wants(title)) return;
  const broker = await startBroker({ schedulers: 2 });
  bench.defer(() => broker.close());
  const exchange = await declareBoundQueue(broker.url);
  const file = 'to-rabbitmq.ts';
  const [direct, relayOnly] = ['direct publish', 'outbox, relaying a backlog'];
  await bench.compare({
    title,
    note: "From `publish` to the broker's confirm, through PostgreSQL and a relay, with writers, relay, database and broker on the same cores. The direct publish has 256 in flight. Relaying a backlog leaves out the writing.",
    events: 20_000,
    rounds: 3,
    params: { url, brokerUrl: broker.url, exchange },
    contenders: [
      { name: 'outbox, 100 events a transaction', file, params: { perTransaction: 100, writers: 2 } },
      { name: 'outbox, 1 event a transaction', file, params: { perTransaction: 1, writers: 8 }, events: 3000 },
      { name: relayOnly, file },
      { name: direct, file, params: { direct: true } },
    ],
    targets: [
      { peers: [direct], reach: 0.6, aim: 0.9 },
      { work: 'Outbox to RabbitMQ, relaying a backlog', ours: relayOnly, peers: [direct] },
    ],
    before: (name, events) => (name === relayOnly ? backlogs.outbox(events) : backlogs.clear()),
    arrived: () => withPlainChannel(broker.url, async (channel) => (await channel.purgeQueue(exchange)).messageCount),
  });
}

export default async function outbox(bench: Bench): Promise<void> {
  // Durable, as in production. The log is large enough that no checkpoint falls into one contender's round.
  const server = await startPostgres({ fsync: 'on', max_wal_size: '8GB', checkpoint_timeout: '1h' });
  bench.defer(() => server.close());
  const backlogs = new Backlogs(server.url);
  bench.defer(() => backlogs.close());
  await backlogs.create();
  for (const part of [drain, write, latency, toRabbitMq, drainLarge]) await part(bench, server.url, backlogs);
}
