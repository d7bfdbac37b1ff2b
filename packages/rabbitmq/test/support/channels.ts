import { RabbitMqChannel, type RabbitMqChannelOptions } from '../../src/index.js';

/** Makes channels that record their warnings, and closes them all at the end of a test. */
export class Channels {
  warnings: string[] = [];
  readonly #open: RabbitMqChannel[] = [];

  open(options: RabbitMqChannelOptions): RabbitMqChannel {
    const channel = new RabbitMqChannel({ logger: { warn: (message) => this.warnings.push(message) }, ...options });
    this.#open.push(channel);
    return channel;
  }

  async close(): Promise<void> {
    await Promise.all(this.#open.splice(0).map((channel) => channel.close()));
    this.warnings = [];
  }
}
