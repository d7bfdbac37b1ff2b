import type { ServiceBusReceivedMessage, ServiceBusReceiver } from '@azure/service-bus';
import type { ReplayOptions } from '@tidings/core';
import { isReplayed } from '@tidings/core/internal';
import { classify, FaultError } from '../connection/faults.js';
import { LockedMessages } from './locked-messages.js';
import { createReceiver, type Reception, untilAborted } from './reception.js';
import { toEnvelope } from './to-envelope.js';

/** With nothing for this long, the dead-letter queue counts as empty. */
const EMPTY_AFTER_MS = 2000;
/** A link stalls 2,048 messages after the oldest unsettled one, and those that fail again stay unsettled. */
const MESSAGES_PER_LINK = 1000;

interface Reader {
  readonly receiver: ServiceBusReceiver;
  readonly locked: LockedMessages;
  taken: number;
}

/**
 * Hands dead letters to the handlers, and gives the number that they took. Rejects with a `FaultError`, or with what
 * the filter throws.
 *
 * They are handled where they lie. Sent again, they would reach every subscription of a topic, and duplicate
 * detection would drop them without a word.
 */
export async function replayDeadLetters(reception: Reception, options: ReplayOptions): Promise<number> {
  const { connection, source, deliveries, prefetch, limits, stopping, drained } = reception;
  const { limit = Number.POSITIVE_INFINITY, filter } = options;
  const readers: Reader[] = [];
  const over = new AbortController();
  let handled = 0;

  const currentReader = (): Reader => {
    const last = readers.at(-1);
    if (last && last.taken < MESSAGES_PER_LINK) return last;
    const receiver = createReceiver(reception, { subQueueType: 'deadLetter' });
    readers.push({ receiver, locked: new LockedMessages(reception, receiver), taken: 0 });
    return currentReader();
  };
  const deliver = ({ locked }: Reader, message: ServiceBusReceivedMessage, signal: AbortSignal): Promise<void> =>
    new Promise((done) => {
      deliveries.push({
        key: message.sessionId,
        signal,
        decode: () => toEnvelope(message, limits),
        async settle(verdict) {
          try {
            // One that fails again stays locked to the end, like one that is passed over, so as not to come twice.
            if (verdict.action !== 'ack') return;
            await locked.settle(message, verdict);
            handled++;
          } finally {
            done();
          }
        },
      });
    });
  const receive = async (reader: Reader, count: number): Promise<ServiceBusReceivedMessage[]> => {
    const receiving = reader.receiver.receiveMessages(count, {
      maxWaitTimeInMs: EMPTY_AFTER_MS,
      ...connection.opening,
    });
    const messages = await connection.inTime(receiving, EMPTY_AFTER_MS).catch((error) => {
      throw new FaultError(classify(error, source.path));
    });
    reader.taken += messages.length;
    return messages;
  };
  const replay = async (): Promise<void> => {
    const calledAt = new Date();
    for (let left = limit; left > 0 && !stopping.aborted; ) {
      const reader = currentReader();
      const messages = await receive(reader, Math.min(prefetch, left));
      if (over.signal.aborted) return;
      const held = messages.map((message) => ({ message, signal: reader.locked.hold(message) }));
      const chosen = held.filter(({ message }) => isReplayed(filter, () => toEnvelope(message, limits)));
      left -= chosen.length;
      await connection.whileOpen(Promise.all(chosen.map(({ message, signal }) => deliver(reader, message, signal))));
      // A running consumer may add dead letters for ever.
      if (messages.every(({ enqueuedTimeUtc }) => enqueuedTimeUtc && enqueuedTimeUtc > calledAt)) return;
    }
  };

  try {
    await Promise.race([replay(), untilAborted(drained, over.signal)]);
    return handled;
  } finally {
    over.abort();
    await Promise.all(readers.map(({ locked }) => locked.releaseAll()));
    await connection.close(() => Promise.all(readers.map(({ receiver }) => receiver.close())));
    for (const { locked } of readers) locked.forget();
  }
}
