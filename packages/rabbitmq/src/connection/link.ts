import type { Socket } from 'node:net';
import { pause } from '@tidings/core/internal';
import { type ChannelModel, type ConfirmChannel, connect, type SocketOptions } from 'amqplib';
import type { Address } from './address.js';
import type { ConnectionSettings } from './connection-options.js';

const CLOSE_GRACE_MS = 2000;
const DEFAULT_FRAME_BYTES = 131_072;

/** Fields of amqplib's connection that its types leave out. Everything works without them, only less well. */
interface Internals {
  readonly stream?: Socket;
  readonly frameMax?: number;
}

/** One connection with one AMQP channel in confirm mode. They live and end together, and never come back. */
export class Link {
  /** Resolves with the error that ended it, or with nothing after `close`. */
  readonly ended: Promise<unknown>;
  /** Set once `open` has resolved. */
  channel!: ConfirmChannel;
  frameBytes = DEFAULT_FRAME_BYTES;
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
    const timer = setTimeout(
      () => this.destroy(new Error(`no answer within ${connectTimeoutMs} ms`)),
      connectTimeoutMs,
    );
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

  /** Drops the socket at once. */
  destroy(error?: unknown): void {
    this.#end(error);
    this.#socketLife.abort();
  }

  /** Says goodbye where the broker listens, and drops the socket in any case. Never rejects. */
  async close(): Promise<void> {
    this.#end(undefined);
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
    model.on('error', (error) => this.#end(error)).on('close', (error) => this.destroy(error));
    model.on('blocked', (reason) => {
      this.blocked = reason;
    });
    model.on('unblocked', () => {
      this.blocked = undefined;
      this.onUnblocked?.();
    });

    const { stream, frameMax } = model.connection as Internals;
    if (stream) coalesceWrites(stream);
    this.frameBytes = frameMax ?? DEFAULT_FRAME_BYTES;
    this.channel = await model.createConfirmChannel();
    this.channel.on('error', (error) => this.#end(error));
  }

  #end(error: unknown): void {
    this.#alive = false;
    this.#resolveEnded(error);
  }
}

/**
 * amqplib writes each message by itself: a system call for us, and with no-delay a packet and a read for the broker.
 * This joins the writes of one tick, which costs a lone message no time.
 */
function coalesceWrites(socket: Socket): void {
  const write = socket.write.bind(socket) as (...args: unknown[]) => boolean;
  const uncork = (): void => socket.uncork();
  socket.write = (...args: unknown[]): boolean => {
    if (socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(uncork);
    }
    return write(...args);
  };
}
