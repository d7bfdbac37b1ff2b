import type { ConsumerHealth, ReplayOptions } from '@tidings/core';
import { ConfigurationError, type ConsumerOptions } from '@tidings/core';
import {
  channelError,
  channelRules,
  consumerRules,
  createWarn,
  lackOfHandlers,
  readOptions,
  replayRules,
  rule,
} from '@tidings/core/internal';
import { endpointRules, entityName, readEndpoint, type ServiceBusConnectionOptions } from '../connection/endpoint.js';
import { FaultError } from '../connection/faults.js';
import { ConsumerRun, type RunSettings } from './consumer-run.js';

export interface ServiceBusConsumerOptions extends ConsumerOptions, ServiceBusConnectionOptions {
  /** The queue to receive from. Give this, or `topic` and `subscription`. */
  readonly queue?: string | undefined;
  readonly topic?: string | undefined;
  readonly subscription?: string | undefined;
  /** For an entity that requires sessions. `concurrency` is then the number of sessions held at a time. */
  readonly sessions?: boolean | undefined;
  /** How many messages are held at a time, those being handled included. Eight times `concurrency` by default. */
  readonly prefetch?: number | undefined;
  /** How long `start()` may take, and how long the service may take over an answer. 30 s by default. */
  readonly timeoutMs?: number | undefined;
}

const OWNER = 'ServiceBusConsumer';
/** The SDK's links hold 2,048 unsettled messages. */
const MAX_PREFETCH = 2000;

const rules = {
  ...consumerRules,
  ...endpointRules,
  subscription: entityName,
  sessions: rule.withDefault(rule.boolean, false),
  prefetch: rule.integer(1, MAX_PREFETCH),
  timeoutMs: channelRules.timeoutMs,
};

/**
 * Hands the events of a Service Bus queue or subscription to a subscriber, at least once. A message is completed after
 * its handlers have succeeded, and its lock is renewed until then.
 */
export class ServiceBusConsumer {
  readonly #settings: RunSettings;
  readonly #name: string;
  /** Made on first use, and dropped by `stop()`. */
  #run: ConsumerRun | undefined;
  /** The latest run, stopped or not, for its counters. */
  #counted: ConsumerRun | undefined;
  #starting: Promise<void> | undefined;
  #stopping: Promise<unknown> = Promise.resolve();

  constructor(options: ServiceBusConsumerOptions) {
    const read = readOptions(OWNER, options, rules);
    const { endpoint, entity } = readEndpoint(OWNER, read);
    const { topic, subscription, concurrency, prefetch = Math.min(concurrency * 8, MAX_PREFETCH) } = read;
    if ((topic === undefined) !== (subscription === undefined)) {
      throw new ConfigurationError('subscription', `${OWNER}: the options "topic" and "subscription" go together`);
    }
    const source = { entity, subscription, path: subscription ? `${entity}/Subscriptions/${subscription}` : entity };
    this.#name = `${source.path} consumer`;
    this.#settings = { ...read, endpoint, source, prefetch, warn: createWarn(read.logger) };
  }

  /**
   * Resolves once messages flow; from then on the consumer comes back by itself after any fault. Rejects with a
   * `ChannelError`, at once for a missing entity or a wrong key, and otherwise after `timeoutMs`. Safe to call twice.
   */
  start(): Promise<void> {
    if (this.#starting) return this.#starting;
    const lack = lackOfHandlers(OWNER, this.#settings.subscriber);
    if (lack) return Promise.reject(lack);
    const run = this.#currentRun();
    const starting = this.#stopping.then(async () => {
      const failure = await run.start();
      if (!failure) return;
      if (this.#starting === starting) this.#starting = undefined;
      throw channelError(this.#name, undefined, failure);
    });
    this.#starting = starting;
    return starting;
  }

  /** Takes no more messages, lets running handlers finish, and gives the rest back. Safe to call twice. */
  async stop(): Promise<void> {
    if (this.#run) this.#stopping = Promise.all([this.#stopping, this.#run.stop()]);
    this.#run = undefined;
    this.#starting = undefined;
    await this.#stopping;
  }

  /**
   * Hands the dead letters to the subscriber again, oldest first, and gives the number that it has handled. Those
   * that fail again stay where they are. The consumer need not have been started.
   */
  async replayDeadLetters(options?: ReplayOptions): Promise<number> {
    const read = readOptions('replayDeadLetters', options, replayRules);
    const lack = lackOfHandlers(OWNER, this.#settings.subscriber);
    if (lack) throw lack;
    try {
      return await this.#currentRun().replay(read);
    } catch (error) {
      throw error instanceof FaultError ? channelError(this.#name, undefined, error.fault) : error;
    }
  }

  /** Unhealthy while it is stopped, or cut off from its entity. */
  health(): ConsumerHealth {
    const { deliveries, reconnects = 0 } = this.#counted ?? {};
    const connected = this.#run?.receiving ?? false;
    const problem = this.#run?.problem?.message ?? (this.#starting ? 'it is connecting' : 'it is stopped');
    return {
      healthy: connected,
      ...(!connected && { problem }),
      connected,
      pending: deliveries?.pending ?? 0,
      ...(deliveries?.counts ?? { handled: 0, retried: 0, deadLettered: 0 }),
      reconnects,
    };
  }

  #currentRun(): ConsumerRun {
    this.#run ??= new ConsumerRun(this.#settings);
    this.#counted = this.#run;
    return this.#run;
  }
}
