import type { ServiceBusReceivedMessage, ServiceBusReceiver } from '@azure/service-bus';
import { Fifo, type Verdict } from '@tidings/core/internal';
import type { Connection } from '../connection/connection.js';
import { giveUpSettlements } from '../connection/sdk-internals.js';
import { isLockLost } from './keep-lock.js';

/** Azure's own clients stop at 4,096 characters, and the text counts towards the size of the dead letter. */
const MAX_DESCRIPTION_LENGTH = 2000;

/**
 * Tells the service the verdicts on the messages of one receiver.
 *
 * The SDK's AMQP library writes neighbouring messages that are settled in one tick as a range with the outcome of the
 * first, even where the outcomes differ: a dead letter would be completed, and so be lost. Hence only completions
 * share a turn of the event loop here.
 */
export class Settler {
  readonly #connection: Connection;
  readonly #receiver: ServiceBusReceiver;
  readonly #turns = new Fifo<{ readonly shares: boolean; readonly go: () => void }>();

  constructor(connection: Connection, receiver: ServiceBusReceiver) {
    this.#connection = connection;
    this.#receiver = receiver;
  }

  /** Resolves once the service has confirmed it. */
  async settle(message: ServiceBusReceivedMessage, verdict: Verdict): Promise<void> {
    await new Promise<void>((go) => {
      if (this.#turns.size === 0) setImmediate(() => this.#nextTurn());
      this.#turns.push({ shares: verdict.action === 'ack', go });
    });
    try {
      this.#connection.signal.throwIfAborted();
      await this.#connection.inTime(this.#tell(message, verdict));
    } catch (error) {
      // The SDK's words for it hold the session id, which is a value of the payload.
      throw isLockLost(error) ? new Error('its lock was lost') : error;
    }
  }

  /** Fails what the service has not confirmed by now. The SDK would wait for it long after the link is gone. */
  giveUp(): void {
    giveUpSettlements(this.#receiver);
  }

  #nextTurn(): void {
    const first = this.#turns.shift();
    first?.go();
    while (first?.shares && this.#turns.peek()?.shares) this.#turns.shift()?.go();
    if (this.#turns.size > 0) setImmediate(() => this.#nextTurn());
  }

  #tell(message: ServiceBusReceivedMessage, verdict: Verdict): Promise<void> {
    if (verdict.action === 'dead-letter') {
      return this.#receiver.deadLetterMessage(message, {
        deadLetterReason: verdict.reason,
        deadLetterErrorDescription: verdict.description.slice(0, MAX_DESCRIPTION_LENGTH),
      });
    }
    return verdict.action === 'ack' ? this.#receiver.completeMessage(message) : this.#receiver.abandonMessage(message);
  }
}
