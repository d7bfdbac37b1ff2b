import { setMaxListeners } from 'node:events';
import type { ChannelError } from '@tidings/core';
import { DeliveryQueue, type Verdict } from '@tidings/core/internal';
import type { Message } from 'amqplib';
import type { Link } from '../connection/link.js';
import { Reconnector } from '../connection/reconnector.js';
import { Acknowledger } from './acknowledger.js';
import type { ConsumerSettings } from './consumer-options.js';
import { DeadLetters } from './dead-letters.js';
import { toEnvelope } from './to-envelope.js';
import { ensureBindings, ensureQueues } from './topology.js';

/** A deleted exchange takes its bindings along, and the broker tells no consumer. */
const REBIND_EVERY_MS = 30_000;

/** A consumer from one `start` to its `stop`, over any number of links. */
export class ConsumerRun {
  readonly connection: Reconnector;
  /** One for all links, so that a redelivered event waits for a handler of its key that is still running. */
  readonly deliveries: DeliveryQueue;
  readonly deadLetters: DeadLetters;
  readonly #settings: ConsumerSettings;
  #acknowledger: Acknowledger | undefined;

  constructor(settings: ConsumerSettings) {
    const { connection, topology, handling, warn } = settings;
    this.#settings = settings;
    this.deliveries = new DeliveryQueue(handling, warn);
    this.deadLetters = new DeadLetters(connection, topology, warn);
    this.connection = new Reconnector(connection, {
      holdsProcess: true,
      warn,
      prepare: (link) => this.#consume(link),
      opened: (link) => {
        const timer = setInterval(() => this.#bind(link).catch((error) => link.end(error)), REBIND_EVERY_MS);
        void link.ended.then(() => clearInterval(timer));
      },
    });
  }

  /**
   * The consumer is not cancelled first, for that would let the next single active consumer overtake the events that
   * are still held here. Closing the link gives them all back, in their order.
   */
  async stop(): Promise<void> {
    await this.deliveries.stop();
    this.#acknowledger?.flush();
    await this.connection.close();
    await this.deadLetters.close();
  }

  #bind({ channel }: Link): Promise<void> {
    const { topology, handling, bindings } = this.#settings;
    return ensureBindings(channel, topology, [...handling.subscriber.topics(), ...bindings]);
  }

  async #consume(link: Link): Promise<void> {
    const { topology, prefetch, limits } = this.#settings;
    const acknowledger = new Acknowledger(link);
    const held = new AbortController();
    const { signal } = held;
    setMaxListeners(0, signal);
    void link.ended.then(() => held.abort());

    await ensureQueues(link.channel, topology);
    await this.#bind(link);
    await link.channel.prefetch(prefetch);
    this.#acknowledger = acknowledger;
    await link.channel.consume(topology.queue, (message) => {
      if (!message)
        return link.end(new Error('the broker cancelled the consumer, as it does when the queue is deleted'));
      acknowledger.received(message);
      this.deliveries.push({
        signal,
        decode: () => toEnvelope(message, limits),
        settle: (verdict) => {
          if (verdict.action === 'dead-letter') return this.#deadLetter(message, verdict, acknowledger, signal);
          return verdict.action === 'ack' ? acknowledger.ack(message) : undefined;
        },
      });
    });
  }

  async #deadLetter(
    message: Message,
    verdict: Verdict & { action: 'dead-letter' },
    acknowledger: Acknowledger,
    signal: AbortSignal,
  ): Promise<void> {
    try {
      await this.deadLetters.store(message, verdict, signal);
      acknowledger.ack(message);
    } catch (error) {
      const { topology, warn } = this.#settings;
      // Only a queue that we declared is known to have a dead-letter exchange; any other may drop what is rejected.
      if (signal.aborted || !topology.declare) throw error;
      warn(
        'dead-letter copy',
        `The broker dead-letters a message without our reason: ${(error as ChannelError).message}`,
      );
      acknowledger.reject(message);
    }
  }
}
