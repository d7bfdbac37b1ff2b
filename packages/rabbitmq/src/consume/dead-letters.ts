import type { ChannelError } from '@tidings/core';
import { backoffDelay, pause, type Verdict, type Warn } from '@tidings/core/internal';
import type { Message } from 'amqplib';
import type { ConnectionSettings } from '../connection/connection-options.js';
import type { Link } from '../connection/link.js';
import { Sender } from '../publish/sender.js';
import { copyFor } from './copy-message.js';
import { ensureDeadLetterQueue, type Topology } from './topology.js';

const MAX_DESCRIPTION = 1000;
const BACKOFF = { minDelayMs: 100, maxDelayMs: 10_000 };

/** Sends straight to one queue, on a connection of its own. Where the queue is gone, the next link prepares anew. */
export function senderToQueue(
  connection: ConnectionSettings,
  warn: Warn,
  prepare: (link: Link) => Promise<unknown>,
): Sender {
  return new Sender({
    connection,
    exchange: '',
    // The prefetch, or the size of a replay's batch, bounds what is pending.
    maxPendingBytes: Number.POSITIVE_INFINITY,
    warn,
    prepare,
    unroutable({ routingKey }, _eventId, link) {
      const message = `the queue "${routingKey}" is gone`;
      link.end(new Error(message));
      return { message, reason: 'not-found', retryable: true, scope: 'channel' };
    },
  });
}

/**
 * Stores dead letters by a confirmed publish, since a reject can neither give a reason nor tell whether the letter
 * arrived. It has its own connection: during an alarm the broker reads nothing from one that publishes, not even the
 * acknowledgements that would end the alarm.
 */
export class DeadLetters {
  readonly #sender: Sender;
  readonly #queue: string;
  readonly #warn: Warn;
  #problem: string | undefined;

  constructor(connection: ConnectionSettings, topology: Topology, warn: Warn) {
    this.#sender = senderToQueue(connection, warn, ({ channel }) => ensureDeadLetterQueue(channel, topology));
    this.#queue = topology.deadLetterQueue;
    this.#warn = warn;
  }

  /** Why a dead letter is waiting to be stored. */
  get problem(): string | undefined {
    return this.#problem;
  }

  /** Keeps trying until the broker has the letter. Rejects where no copy can ever be sent, or `signal` aborts. */
  async store(message: Message, verdict: Verdict & { action: 'dead-letter' }, signal: AbortSignal): Promise<void> {
    const letter = copyFor(this.#queue, message, {
      'x-tidings-reason': verdict.reason,
      'x-tidings-error': verdict.description.slice(0, MAX_DESCRIPTION),
      'x-tidings-attempts': verdict.attempts,
      'x-tidings-routing-key': message.fields.routingKey,
      'x-tidings-time': new Date().toISOString(),
    });
    try {
      for (let failures = 0; ; failures++) {
        try {
          return await this.#sender.send(letter.properties.messageId ?? 'without an id', letter, signal);
        } catch (error) {
          if ((error as ChannelError).scope === 'event') throw error;
          this.#problem = `a dead letter waits for "${this.#queue}": ${(error as ChannelError).message}`;
          this.#warn('dead-letter queue', this.#problem);
          await pause(backoffDelay(failures, BACKOFF), signal);
          signal.throwIfAborted();
        }
      }
    } finally {
      this.#problem = undefined;
    }
  }

  close(): Promise<void> {
    return this.#sender.close();
  }
}
