import type { Channel, ChannelOptions, Envelope, Health, SendOptions } from '@tidings/core';
import { CLOSED, channelError, channelRules, createWarn, readOptions, rule, SendTracker } from '@tidings/core/internal';
import { endpointRules, readEndpoint, type ServiceBusConnectionOptions } from '../connection/endpoint.js';
import { SILENCE } from '../connection/faults.js';
import { SendQueue } from './send-queue.js';
import { type MessageOptions, toMessage } from './to-message.js';

export interface ServiceBusChannelOptions extends ChannelOptions, ServiceBusConnectionOptions {
  /** The queue to send to. Give this or `topic`. */
  readonly queue?: string | undefined;
  readonly topic?: string | undefined;
  /** Makes the event's key its session id, for entities that require sessions. An event without a key gets its id. */
  readonly sessions?: boolean | undefined;
  /** How long a message lives, at most. The entity's own setting by default. */
  readonly timeToLiveMs?: number | undefined;
}

const rules = {
  ...channelRules,
  ...endpointRules,
  sessions: rule.withDefault(rule.boolean, false),
  // AMQP holds it in 32 bits, and the SDK would shorten a longer one without a word.
  timeToLiveMs: rule.integer(1, 2 ** 32 - 1),
};

/**
 * Sends events to a queue or a topic of Azure Service Bus. A send resolves once the service has stored the event.
 * Concurrent sends share batches, and arrive in the order of the calls.
 */
export class ServiceBusChannel implements Channel {
  static readonly transport = 'azure-service-bus';

  readonly name: string;
  readonly supports: { readonly deliverAt: true } = { deliverAt: true };
  readonly #messageOptions: MessageOptions;
  readonly #tracker: SendTracker;
  readonly #queue: SendQueue;
  #closing: Promise<void> | undefined;

  constructor(options: ServiceBusChannelOptions) {
    const read = readOptions('ServiceBusChannel', options, rules);
    const { name = ServiceBusChannel.transport, timeoutMs, maxPendingBytes, mode, sessions, timeToLiveMs } = read;
    const warn = createWarn(read.logger);
    this.name = name;
    this.#messageOptions = { mode, sessions, timeToLiveMs };
    this.#queue = new SendQueue({
      ...readEndpoint('ServiceBusChannel', read),
      timeoutMs,
      warn: (cause, message) => warn(cause, `channel "${name}": ${message}`),
    });
    const obstacle = () => this.#queue.obstacle ?? SILENCE;
    this.#tracker = new SendTracker({ channel: name, timeoutMs, maxPendingBytes, obstacle });
  }

  async send(envelope: Envelope, { signal, deliverAt }: SendOptions = {}): Promise<void> {
    const { message, bytes, fault } = toMessage(envelope, this.#messageOptions, deliverAt);
    const send = this.#tracker.open(envelope.id, bytes, signal);
    if (fault) send.fail(fault);
    if (!send.settled) this.#queue.push({ message, send });
    return send.promise;
  }

  /** Resolves once the entity is known to exist and to let us send. */
  async connect(): Promise<void> {
    const failure = this.#tracker.closed ? CLOSED : await this.#queue.connect();
    if (failure) throw channelError(this.name, undefined, failure);
  }

  health(): Health & { readonly pending: number; readonly pendingBytes: number; readonly throttled: number } {
    const { closed, pending, pendingBytes } = this.#tracker;
    const problem = closed ? CLOSED : this.#queue.problem;
    // A service that is not ready gets no requests, so it would never send, and never learn that the fault is over.
    if (problem && !closed && pending === 0) void this.#queue.probe();
    const counters = { pending, pendingBytes, throttled: this.#queue.throttled };
    return problem ? { healthy: false, problem: problem.message, ...counters } : { healthy: true, ...counters };
  }

  close(): Promise<void> {
    this.#closing ??= this.#tracker.close().then(() => this.#queue.close());
    return this.#closing;
  }
}
