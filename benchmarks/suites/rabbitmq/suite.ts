import { startBroker } from '../../../packages/rabbitmq/test/support/broker.js';
import { declareBoundQueue, withPlainChannel } from '../../../packages/rabbitmq/test/support/plain-client.js';
import type { Bench, Entrant } from '../../harness/suite.js';
import { orderPool } from '../../workload/orders.js';
import { messageByHand, propertiesOf, ROUTING_KEY } from './work.js';

const SAME_WORK =
  'Every contender validates an order with three lines and sends the same CloudEvent (the peers by Ajv and `JSON.stringify`), persistent, mandatory and confirmed, through a topic exchange to a durable classic queue. Each peer runs as it comes and with `noDelay`.';

const tidings = { name: 'Tidings', file: 'publish-tidings.ts' };

/** Which setting is faster depends on the load, so a peer gets both. */
function bothWays(name: string, file: string): [Entrant, Entrant] {
  return [
    { name, file, params: { noDelay: false } },
    { name: `${name}, noDelay`, file, params: { noDelay: true } },
  ];
}

const namesOf = (entrants: readonly Entrant[]): string[] => entrants.map(({ name }) => name);

async function publish(bench: Bench, url: string): Promise<void> {
  const exchange = await declareBoundQueue(url);
  const arrived = (): Promise<number> =>
    withPlainChannel(url, async (channel) => (await channel.purgeQueue(exchange)).messageCount);
  const amqplib = bothWays('amqplib', 'publish-amqplib.ts');
  const clients = [
    ...amqplib,
    ...bothWays('amqp-connection-manager', 'publish-connection-manager.ts'),
    ...bothWays('rabbitmq-client', 'publish-rabbitmq-client.ts'),
  ];
  await bench.compare({
    title: 'RabbitMQ, confirmed, 256 in flight',
    note: SAME_WORK,
    events: 10_000,
    rounds: 7,
    params: { url, exchange, width: 256 },
    contenders: [tidings, ...clients],
    targets: [{ peers: namesOf(clients), reach: 0.9, aim: 1.2 }],
    arrived,
  });

  const nest = bothWays('NestJS ClientRMQ', 'publish-nest.ts');
  await bench.compare({
    title: 'RabbitMQ, one at a time',
    note: `${SAME_WORK} Each publish waits for the confirm of the one before, and so for the broker's disk.`,
    events: 500,
    rounds: 7,
    params: { url, exchange, width: 1 },
    contenders: [tidings, ...nest, ...amqplib],
    targets: [{ peers: namesOf(nest), reach: 2, aim: 3 }, { peers: namesOf(amqplib) }],
    arrived,
  });
}

async function consume(bench: Bench, url: string, queueType: string): Promise<void> {
  const title = `RabbitMQ, consuming a ${queueType} queue`;
  if (!bench.wants(title)) return;
  const queue = await declareBoundQueue(url, { queueArguments: { 'x-queue-type': queueType } });
  await withPlainChannel(url, (channel) => channel.assertQueue(`${queue}.dead-letter`));
  const orderAt = orderPool();
  const amqplib = bothWays('amqplib + JSON.parse + Ajv', 'consume-amqplib.ts');
  await bench.compare({
    title,
    note: 'Each contender connects, drains a full queue with a prefetch of 256, validates every order, acknowledges it after its handler, and disconnects.',
    events: 10_000,
    rounds: 7,
    params: { url, exchange: queue, queue, prefetch: 256 },
    contenders: [{ name: 'Tidings', file: 'consume-tidings.ts' }, ...amqplib],
    targets: [{ peers: namesOf(amqplib), reach: 0.8 }],
    before: (_, events) =>
      withPlainChannel(url, async (channel) => {
        // A busy quorum queue forgets the last acknowledgements of a channel that closes.
        await channel.purgeQueue(queue);
        for (let index = 0; index < events; index++) {
          const { id, body } = messageByHand(orderAt(index));
          channel.publish(queue, ROUTING_KEY, body, propertiesOf(id));
        }
        await channel.waitForConfirms();
      }),
  });
}

export default async function rabbitmq(bench: Bench): Promise<void> {
  const broker = await startBroker({ schedulers: 2 });
  bench.defer(() => broker.close());
  await publish(bench, broker.url);
  for (const queueType of ['quorum', 'classic']) await consume(bench, broker.url, queueType);
}
