// What arrived is read with JSON.parse, amqplib and SQL alone, so that no fault of the product can hide another.
import { withPlainChannel } from '../../packages/rabbitmq/test/support/plain-client.js';
import { until } from '../test-support/until.js';
import type { Arrivals } from './scenario.js';
import { EXCHANGE, keyOf, textOf } from './workload.js';

/** The number of the event in this body, or -1 where it is not as it was published. */
export function numberIn(body: Buffer): number {
  try {
    const { partitionkey, data } = JSON.parse(body.toString());
    return partitionkey === keyOf(data.n) && data.text === textOf(data.n) ? data.n : -1;
  } catch {
    return -1;
  }
}

type QueueType = 'quorum' | 'classic';

/** Between the exchange and the queues, so that one binding connects them all at the same moment. */
const FANOUT = 'readers';

/** Declares a queue of each given type, named for it. */
export function declareQueues(url: string, types: readonly QueueType[]): Promise<void> {
  return withPlainChannel(url, async (channel) => {
    await channel.assertExchange(EXCHANGE, 'topic', { durable: true });
    await channel.assertExchange(FANOUT, 'fanout', { durable: true });
    await channel.bindExchange(FANOUT, EXCHANGE, '#');
    for (const type of types) {
      await channel.assertQueue(type, { durable: true, arguments: { 'x-queue-type': type } });
      await channel.bindQueue(type, FANOUT, '');
    }
  });
}

/** Waits until somebody else has declared the exchange again, and binds the queues to it. */
export async function bindAgain(url: string): Promise<void> {
  const bind = () => withPlainChannel(url, (channel) => channel.bindExchange(FANOUT, EXCHANGE, '#'));
  await until('the channel has declared its exchange again', () => bind().catch(() => false));
}

/**
 * Reads a queue to its end, which a message of our own marks. Nothing reads it earlier, so what is here has survived
 * every later crash of the broker.
 */
export function readQueue(url: string, queue: QueueType): Promise<Arrivals> {
  return withPlainChannel(url, async (channel) => {
    const numbers: number[] = [];
    let ended = false;
    channel.sendToQueue(queue, Buffer.alloc(0), { type: 'end', persistent: true });
    await channel.waitForConfirms();
    await channel.prefetch(1000);
    await channel.consume(queue, (message) => {
      if (!message || ended) return;
      if (message.properties.type === 'end') ended = true;
      else if (numbers.push(numberIn(message.content)) % 250 === 0) channel.ack(message, true);
    });
    await until(`the ${queue} queue is read to its end`, () => ended, 300_000);
    return { place: `${queue} queue`, numbers };
  });
}
