import { pause } from '@tidings/core/internal';
import { type ChannelModel, type ConfirmChannel, connect, type SocketOptions } from 'amqplib';
import type { Address } from './address.js';
import { frameBytesOf, writeInBatches } from './amqplib-internals.js';
import type { ConnectionSettings } from './connection-options.js';

const CLOSE_GRACE_MS = 2000;

/** One connection with one AMQP channel in confirm mode. An error of either ends both, for good. */
export class Link {
  /** Resolves with the error that ended it, or with nothing after `close`. */
  readonly ended: Promise<unknown>;
  /** Both are set by `open`, before it calls `prepare`. */
  channel!: ConfirmChannel;
  frameBytes!: number;
  /** The broker's reason, while it does not read from us. */
  blocked: string | undefined;
  onUnblocked: (() => void) | undefined;
  readonly #socketLife = new AbortController();
  #model: ChannelModel | undefined;
  #alive = true;
  #resolveEnded!: (error: unknown) => void;

  constructor(readonly address: Address) {
    this.ended = new Promise((resolve) => {
      this.#resolveEnded = resolve;
    });
  }

  get alive(): boolean {
    return this.#alive;
  }

  /** Connects and runs `prepare`, both within `connectTimeoutMs`. */
  async open(settings: ConnectionSettings, prepare: (link: Link) => Promise<unknown>): Promise<void> {
    const { connectTimeoutMs } = settings;
    const timer = setTimeout(() => {
      const about = this.channel ? ' about the exchange or a queue' : '';
      this.destroy(new Error(`no answer${about} within ${connectTimeoutMs} ms`));
    }, connectTimeoutMs);
    try {
      await this.unlessEnded(this.#connect(settings).then(() => prepare(this)));
    } finally {
      clearTimeout(timer);
    }
  }

  /** Settles as `work` does, but rejects with the cause where the link ends first. */
  async unlessEnded<T>(work: Promise<T>): Promise<T> {
    const endedFirst = async (): Promise<never> => {
      throw (await this.ended) ?? new Error('the connection was closed');
    };
    // amqplib rejects an open call with a generic error, just before it announces the cause.
    return Promise.race([work.catch((error) => (this.#alive ? Promise.reject(error) : endedFirst())), endedFirst()]);
  }

  /** Opens the AMQP channel, in place of the present one where there is one. */
  async openChannel(): Promise<void> {
    await this.channel?.close();
    this.channel = await (this.#model as ChannelModel).createConfirmChannel();
    this.channel.on('error', (error) => this.end(error));
    this.frameBytes = frameBytesOf(this.channel);
    writeInBatches(this.channel);
  }

  /** Marks it as unusable, for its owner to close. The first cause counts. */
  end(error: unknown): void {
    this.#alive = false;
    this.#resolveEnded(error);
  }

  /** Drops the socket at once. */
  destroy(error?: unknown): void {
    this.end(error);
    this.#socketLife.abort();
  }

  /** Says goodbye where the broker listens, and drops the socket in any case. Never rejects. */
  async close(): Promise<void> {
    this.end(undefined);
    const goodbye = async (model: ChannelModel): Promise<void> => {
      // The connection's close frame would overtake acknowledgements that the channel still holds.
      await this.channel?.close().catch(() => {});
      await model.close();
    };
    if (this.#model && this.blocked === undefined) {
      await Promise.race([goodbye(this.#model).catch(() => {}), pause(CLOSE_GRACE_MS, this.#socketLife.signal)]);
    }
    this.destroy();
  }

  // amqplib's own recovery stays off: it knows nothing of deadlines, of several nodes, or of what has been written.
  async #connect({ name, tls, heartbeatSeconds }: ConnectionSettings): Promise<void> {
    const options: SocketOptions & { signal: AbortSignal } = {
      ...tls,
      noDelay: true,
      signal: this.#socketLife.signal,
      clientProperties: { connection_name: `tidings ${name}` },
    };
    const model = await connect({ heartbeat: heartbeatSeconds, ...this.address.target }, options);
    this.#model = model;
    // After a missed heartbeat amqplib only half-closes the socket, which a dead peer never completes.
    model.on('error', (error) => this.end(error)).on('close', (error) => this.destroy(error));
    model.on('blocked', (reason) => {
      this.blocked = reason;
    });
    model.on('unblocked', () => {
      this.blocked = undefined;
      this.onUnblocked?.();
    });

    await this.openChannel();
  }
}
