import { type Envelope, EventSubscriber } from '@tidings/core';
import type { Message, Options } from 'amqplib';
import { until } from '../../../../scripts/test-support/until.js';
import { RabbitMqConsumer, type RabbitMqConsumerOptions } from '../../src/index.js';
import { Channels } from './channels.js';
import { depthOf, takeAll, uniqueName, withPlainChannel } from './plain-client.js';

/** An exchange and a queue of one name, with the consumers and the producers of one test. */
export class ConsumerScene {
  readonly name = uniqueName();
  readonly deadLetterQueue = `${this.name}.dead-letter`;
  readonly warnings: string[] = [];
  /** The events whose handler has succeeded, in that order. */
  readonly handled: Envelope[] = [];
  readonly #consumers: RabbitMqConsumer[] = [];
  readonly #channels = new Channels();

  constructor(readonly url: string) {}

  /** A consumer of `order.*` that retries quickly. */
  consumer(
    handle: (envelope: Envelope, signal: AbortSignal) => unknown = () => {},
    options: Partial<RabbitMqConsumerOptions> = {},
  ): RabbitMqConsumer {
    const consumer = new RabbitMqConsumer({
      url: this.url,
      exchange: this.name,
      queue: this.name,
      subscriber: new EventSubscriber().on('order.*', async (_, { envelope, signal }) => {
        await handle(envelope, signal);
        this.handled.push(envelope);
      }),
      retry: { attempts: 3, minDelayMs: 5 },
      logger: { warn: (message) => this.warnings.push(message) },
      ...options,
    });
    this.#consumers.push(consumer);
    return consumer;
  }

  async start(...args: Parameters<ConsumerScene['consumer']>): Promise<RabbitMqConsumer> {
    const consumer = this.consumer(...args);
    await consumer.start();
    return consumer;
  }

  async publish(envelopes: readonly Envelope[], mode: 'structured' | 'binary' = 'structured'): Promise<void> {
    const channel = this.#channels.open({ url: this.url, exchange: this.name, unroutable: 'error', mode });
    await Promise.all(envelopes.map((envelope) => channel.send(envelope)));
    await channel.close();
  }

  /** Publishes as a producer that is not ours. */
  publishRaw(body: string | Buffer, properties: Options.Publish = {}, routingKey = 'order.placed'): Promise<void> {
    return withPlainChannel(this.url, (channel) => {
      channel.publish(this.name, routingKey, Buffer.from(body), properties);
      return channel.waitForConfirms();
    });
  }

  async untilHandled(count: number): Promise<void> {
    await until(`${count} events are handled`, () => this.handled.length >= count);
  }

  async untilDepth(queue: string, count: number): Promise<void> {
    await until(
      `${count} messages are in ${queue}`,
      async () => (await depthOf(this.url, queue).catch(() => -1)) === count,
    );
  }

  async takeDeadLetters(count: number): Promise<Message[]> {
    await this.untilDepth(this.deadLetterQueue, count);
    return takeAll(this.url, this.deadLetterQueue);
  }

  async close(): Promise<void> {
    await Promise.all([this.#channels.close(), ...this.#consumers.map((consumer) => consumer.stop())]);
    await withPlainChannel(this.url, async (channel) => {
      for (const queue of [this.name, this.deadLetterQueue]) await channel.deleteQueue(queue);
      await channel.deleteExchange(this.name);
    });
  }
}

/** A promise for handlers to wait on, which the test resolves. */
export function gate(): { opened: Promise<void>; open(): void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
