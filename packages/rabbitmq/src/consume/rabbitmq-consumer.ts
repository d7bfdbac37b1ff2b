import type { ConsumerHealth, ReplayOptions } from '@tidings/core';
import { CLOSED, channelError, lackOfHandlers, readOptions, replayRules } from '@tidings/core/internal';
import { type ConsumerSettings, consumerSettings, OWNER, type RabbitMqConsumerOptions } from './consumer-options.js';
import { ConsumerRun } from './consumer-run.js';
import { replay } from './replay.js';

/**
 * Feeds a subscriber from a queue, at least once and in order by key. A message leaves the queue only after its
 * handlers have succeeded, or the dead-letter queue has confirmed it.
 */
export class RabbitMqConsumer {
  readonly #settings: ConsumerSettings;
  /** The latest run, which keeps its counters after it has stopped. */
  #run: ConsumerRun | undefined;
  #starting: Promise<void> | undefined;
  #stopping: Promise<void> = Promise.resolve();

  constructor(options: RabbitMqConsumerOptions) {
    this.#settings = consumerSettings(options);
  }

  /**
   * Resolves once the queue is bound and consumed; from then on the consumer reconnects by itself. Rejects with a
   * `ChannelError`, and stays stopped, where the broker refuses it or is away for `timeoutMs`. Safe to call twice.
   */
  start(): Promise<void> {
    const lack = lackOfHandlers(OWNER, this.#settings.handling.subscriber);
    if (lack) return Promise.reject(lack);
    if (!this.#starting) {
      this.#run = new ConsumerRun(this.#settings);
      this.#starting = this.#begin(this.#run);
    }
    return this.#starting;
  }

  /** Waits for the running handlers, and gives all other messages back to the queue. Safe to call twice. */
  stop(): Promise<void> {
    if (this.#starting) {
      this.#starting = undefined;
      this.#stopping = Promise.all([this.#stopping, this.#run?.stop()]).then(() => {});
    }
    return this.#stopping;
  }

  /** Unhealthy while it is stopped, cut off from the broker, or unable to store a dead letter. */
  health(): ConsumerHealth {
    const run = this.#run;
    const connected = run?.connection.connected ?? false;
    let problem = connected ? run?.deadLetters.problem : (run?.connection.problem?.message ?? 'it is connecting');
    if (!this.#starting) problem = 'it is stopped';
    return {
      healthy: problem === undefined,
      ...(problem !== undefined && { problem }),
      connected,
      pending: run?.deliveries.pending ?? 0,
      ...(run?.deliveries.counts ?? { handled: 0, retried: 0, deadLettered: 0 }),
      reconnects: run?.connection.reconnects ?? 0,
    };
  }

  /**
   * Moves dead letters to the end of this consumer's queue, and of no other, and gives their number. It works whether
   * or not the consumer runs. A replay that is cut short loses nothing, but may leave a message in both queues.
   */
  async replayDeadLetters(options?: ReplayOptions): Promise<number> {
    return replay(this.#settings, readOptions('replayDeadLetters', options, replayRules));
  }

  async #begin(run: ConsumerRun): Promise<void> {
    await this.#stopping;
    const failure = await run.connection.ready();
    // Whoever called stop() meanwhile has what they asked for.
    if (!failure || failure === CLOSED) return;
    if (this.#run === run) await this.stop();
    throw channelError(this.#settings.connection.name, undefined, failure);
  }
}
