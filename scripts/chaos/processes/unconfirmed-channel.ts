import { setTimeout as sleep } from 'node:timers/promises';
import { type Channel, ChannelError, type Envelope, type Health, toStructured } from '@tidings/core';
import { type Channel as AmqpChannel, type ChannelModel, connect } from 'amqplib';
import { EXCHANGE } from '../workload.js';

/**
 * The channel on which the run has to fail. It reconnects, and its messages are persistent, but a send resolves as
 * soon as the message is written.
 */
export class UnconfirmedChannel implements Channel {
  readonly name = 'unconfirmed';
  readonly #running: Promise<void>;
  readonly #counts = { reconnects: -1, unroutable: 0 };
  #connection: ChannelModel | undefined;
  #channel: AmqpChannel | undefined;
  #problem: string | undefined;
  #closed = false;

  constructor(urls: readonly string[]) {
    this.#running = this.#stayConnected(urls);
  }

  async send(envelope: Envelope): Promise<void> {
    try {
      if (!this.#channel) throw new Error('there is no connection');
      this.#channel.publish(EXCHANGE, envelope.type, toStructured(envelope), { persistent: true, mandatory: true });
    } catch (cause) {
      const failure = { reason: 'unreachable', retryable: true, scope: 'channel', outcome: 'not-sent' } as const;
      throw new ChannelError('the broker is away', { ...failure, channel: this.name, eventId: envelope.id, cause });
    }
  }

  health(): Health {
    return { healthy: !this.#problem, ...(this.#problem && { problem: this.#problem }), ...this.#counts };
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#channel?.close();
    await this.#connection?.close();
    await this.#running;
  }

  async #stayConnected(urls: readonly string[]): Promise<void> {
    for (let attempt = 0; !this.#closed; attempt++) {
      await this.#use(`${urls[attempt % urls.length]}?heartbeat=1`).catch(() => {});
      this.#channel = this.#problem = undefined;
      void this.#connection?.close().catch(() => {});
      this.#connection = undefined;
      await sleep(100);
    }
  }

  async #use(url: string): Promise<void> {
    const connection = await connect(url, { noDelay: true });
    this.#connection = connection.on('error', () => {});
    connection.on('blocked', () => {
      this.#problem = 'the broker blocks publishers';
    });
    connection.on('unblocked', () => {
      this.#problem = undefined;
    });
    const channel = await connection.createChannel();
    const closed = new Promise((resolve) => channel.on('error', () => {}).on('close', () => resolve(undefined)));
    channel.on('return', () => this.#counts.unroutable++);
    await channel.assertExchange(EXCHANGE, 'topic', { durable: true });
    this.#channel = channel;
    this.#counts.reconnects++;
    await closed;
  }
}
