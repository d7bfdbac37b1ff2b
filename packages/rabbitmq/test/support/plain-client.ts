import { randomUUID } from 'node:crypto';
import { type ConfirmChannel, connect, type Message } from 'amqplib';

/** Plain amqplib, to set a scene and to see what really arrived. Each call has a connection of its own. */
export async function withPlainChannel<T>(url: string, work: (channel: ConfirmChannel) => Promise<T>): Promise<T> {
  const connection = await connect(url, { noDelay: true });
  connection.on('error', () => {});
  try {
    const channel = await connection.createConfirmChannel();
    channel.on('error', () => {});
    const result = await work(channel);
    await channel.close();
    return result;
  } finally {
    await connection.close().catch(() => {});
  }
}

export function uniqueName(): string {
  return `tidings-test-${randomUUID()}`;
}

/** Declares a durable exchange and a durable queue that is bound to it, both named `name`. */
export async function declareBoundQueue(
  url: string,
  { name = uniqueName(), pattern = '#', queueArguments = {} } = {},
): Promise<string> {
  await withPlainChannel(url, async (channel) => {
    await channel.assertExchange(name, 'topic', { durable: true });
    await channel.assertQueue(name, { durable: true, arguments: queueArguments });
    await channel.bindQueue(name, name, pattern);
  });
  return name;
}

/** How many messages are ready in the queue, which leaves out those that a consumer holds. */
export async function depthOf(url: string, queue: string): Promise<number> {
  return withPlainChannel(url, async (channel) => (await channel.checkQueue(queue)).messageCount);
}

/** Takes every message that is in the queue now. */
export function takeAll(url: string, queue: string): Promise<Message[]> {
  return withPlainChannel(url, async (channel) => {
    const messages: Message[] = [];
    for (let message = await channel.get(queue); message; message = await channel.get(queue)) messages.push(message);
    channel.ackAll();
    return messages;
  });
}
