import type { Channel, ChannelOptions, ContentMode, Envelope, Health, SendOptions } from '@tidings/core';
import { channelError, channelRules, createWarn, readOptions, rule } from '@tidings/core/internal';
import {
  connectionRules,
  connectionSettings,
  type RabbitMqConnectionOptions,
} from '../connection/connection-options.js';
import { Sender } from './sender.js';
import { type MessageOptions, messageRules, toOutgoing } from './to-outgoing.js';

export interface RabbitMqChannelOptions extends ChannelOptions, RabbitMqConnectionOptions, MessageOptions {
  /** What an event that no queue is bound to does: `warn` by default. Choose `error` where a consumer must exist. */
  readonly unroutable?: 'warn' | 'error' | 'ignore' | undefined;
}

const OWNER = 'RabbitMqChannel';

const rules = {
  ...connectionRules,
  ...channelRules,
  ...messageRules,
  unroutable: rule.withDefault(rule.oneOf('warn', 'error', 'ignore'), 'warn'),
};

/**
 * Publishes to a durable topic exchange: persistent, mandatory and in call order. A send resolves once the broker has
 * confirmed it. What a lost connection leaves unconfirmed is sent again, so an event may arrive twice.
 */
export class RabbitMqChannel implements Channel {
  static readonly transport = 'rabbitmq';
  readonly name: string;
  readonly #mode: ContentMode;
  readonly #messageOptions: MessageOptions;
  readonly #sender: Sender;
  #unroutable = 0;
  #closing: Promise<void> | undefined;

  constructor(options: RabbitMqChannelOptions) {
    const settings = readOptions(OWNER, options, rules);
    const { exchange, declare, unroutable, routingKey, priority, expiresInMs, headers } = settings;
    const warn = createWarn(settings.logger);
    this.name = settings.name ?? RabbitMqChannel.transport;
    this.#mode = settings.mode;
    this.#messageOptions = { routingKey, priority, expiresInMs, headers };
    this.#sender = new Sender({
      connection: connectionSettings(OWNER, this.name, settings),
      exchange,
      maxPendingBytes: settings.maxPendingBytes,
      warn,
      prepare: ({ channel }) =>
        declare ? channel.assertExchange(exchange, 'topic', { durable: true }) : channel.checkExchange(exchange),
      unroutable: (outgoing, eventId) => {
        this.#unroutable++;
        // A key that a function made may hold a value of the payload.
        const key = typeof routingKey === 'function' ? 'its routing key' : `"${outgoing.routingKey}"`;
        const message = `no queue is bound to the exchange "${exchange}" for ${key}`;
        if (unroutable === 'error') return { message, reason: 'unroutable', retryable: false, scope: 'channel' };
        if (unroutable === 'warn') {
          const advice = "bind a queue, or set unroutable to 'error' or 'ignore'";
          warn(message, `${this.name}: ${message}, so the broker dropped event ${eventId}; ${advice}`);
        }
        return undefined;
      },
    });
  }

  send(envelope: Envelope, options?: SendOptions): Promise<void> {
    const outgoing = toOutgoing(envelope, this.#mode, this.#messageOptions);
    if ('reason' in outgoing) return Promise.reject(channelError(this.name, envelope.id, outgoing));
    return this.#sender.send(envelope.id, outgoing, options?.signal);
  }

  /** Resolves once the broker has taken the login and the exchange exists. Rejects with a `ChannelError`. */
  async connect(): Promise<void> {
    const failure = await this.#sender.connection.ready();
    if (failure) throw channelError(this.name, undefined, failure);
  }

  /** Unhealthy while the broker is away, refuses us or blocks publishers, and after `close`. */
  health(): Health & {
    readonly connected: boolean;
    readonly pending: number;
    readonly pendingBytes: number;
    readonly unroutable: number;
    readonly reconnects: number;
  } {
    const { tracker, connection } = this.#sender;
    const problem = tracker.closed ? 'it is closed' : this.#sender.problem?.message;
    return {
      healthy: problem === undefined,
      ...(problem !== undefined && { problem }),
      connected: connection.connected,
      pending: tracker.pending,
      pendingBytes: tracker.pendingBytes,
      unroutable: this.#unroutable,
      reconnects: connection.reconnects,
    };
  }

  close(): Promise<void> {
    this.#closing ??= this.#sender.close();
    return this.#closing;
  }
}
