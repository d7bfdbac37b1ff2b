import type { Channel } from 'amqplib';

/** What a consumer needs on the broker. */
export interface Topology {
  readonly declare: boolean;
  readonly exchange: string;
  readonly queue: string;
  readonly deadLetterQueue: string;
  readonly queueType: 'quorum' | 'classic';
  readonly singleActiveConsumer: boolean;
  readonly queueArguments: Readonly<Record<string, unknown>> | undefined;
}

/** From RabbitMQ 4 on, a quorum queue drops a message at its 20th return, and each look at a dead letter is one. */
const NO_DELIVERY_LIMIT = 2 ** 31 - 1;

export async function ensureQueues(channel: Channel, topology: Topology): Promise<void> {
  await ensureDeadLetterQueue(channel, topology);
  if (!topology.declare) return void (await channel.checkQueue(topology.queue));
  const isQuorum = topology.queueType === 'quorum';
  const queueArguments = {
    'x-queue-type': topology.queueType,
    // For what the broker itself gives up on: a message that expires, or that reaches the delivery limit.
    'x-dead-letter-exchange': '',
    'x-dead-letter-routing-key': topology.deadLetterQueue,
    'x-overflow': 'reject-publish',
    ...(isQuorum && { 'x-dead-letter-strategy': 'at-least-once' }),
    ...(topology.singleActiveConsumer && { 'x-single-active-consumer': true }),
    ...topology.queueArguments,
  };
  await channel.assertQueue(topology.queue, { durable: true, arguments: queueArguments });
}

export async function ensureDeadLetterQueue(channel: Channel, topology: Topology): Promise<void> {
  const { declare, deadLetterQueue, queueType } = topology;
  if (!declare) return void (await channel.checkQueue(deadLetterQueue));
  const queueArguments = {
    'x-queue-type': queueType,
    ...(queueType === 'quorum' && { 'x-delivery-limit': NO_DELIVERY_LIMIT }),
  };
  await channel.assertQueue(deadLetterQueue, { durable: true, arguments: queueArguments });
}

/** Only ever adds: another version of the service may still need a binding that this one does not know. */
export async function ensureBindings(channel: Channel, topology: Topology, keys: readonly string[]): Promise<void> {
  const { declare, exchange, queue } = topology;
  if (!declare) return;
  await channel.assertExchange(exchange, 'topic', { durable: true });
  for (const key of new Set(keys)) await channel.bindQueue(queue, exchange, key);
}
