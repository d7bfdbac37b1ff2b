import type { ServiceBusReceivedMessage } from '@azure/service-bus';
import { classify } from '../connection/faults.js';
import { giveUpSettlements, isLinkClosed } from '../connection/sdk-internals.js';
import { LockedMessages } from './locked-messages.js';
import { createReceiver, type Reception, untilAborted } from './reception.js';
import { toEnvelope } from './to-envelope.js';

/** Receives from an entity without sessions, until the consumer has drained or the connection fails. */
export async function receiveMessages(reception: Reception, onStarted: () => void): Promise<void> {
  const { connection, source, deliveries, prefetch, limits, stopping, drained } = reception;
  const receiver = createReceiver(reception);
  const locked = new LockedMessages(reception, receiver);
  const fail = (error: unknown): void => connection.fail(classify(error, source.path));
  let unsubscribing: Promise<void> | undefined;
  const unsubscribe = (): Promise<void> => {
    // The SDK closes a link that has not drained within 200 ms. It settles through requests from then on, but would
    // wait in vain for the answers that the link still owed.
    unsubscribing ??= subscription
      .close()
      .catch(() => {})
      .then(() => (isLinkClosed(receiver) ? giveUpSettlements(receiver) : undefined));
    return connection.whileOpen(unsubscribing).catch(() => {});
  };

  // The SDK asks for the next message when this resolves, which makes its concurrency our prefetch.
  const processMessage = (message: ServiceBusReceivedMessage): Promise<void> =>
    new Promise((done) => {
      if (connection.signal.aborted) return;
      deliveries.push({
        signal: locked.hold(message),
        decode: () => toEnvelope(message, limits),
        async settle(verdict) {
          // While the link has credit, a message that we give back would come straight to us again.
          if (verdict.action === 'release' && stopping.aborted) await unsubscribe();
          await locked.settle(message, verdict).finally(done);
        },
      });
    });
  const subscription = receiver.subscribe(
    { processMessage, processError: async ({ error }) => (unsubscribing ? undefined : fail(error)) },
    { autoCompleteMessages: false, maxConcurrentCalls: prefetch, ...connection.opening },
  );
  // The SDK does not say when the link is open. This answer comes after the link's, and opens the way for renewals.
  connection.inTime(receiver.peekMessages(1, connection.opening)).then(onStarted, fail);

  await untilAborted(stopping, connection.signal);
  void unsubscribe();
  await untilAborted(drained, connection.signal);
  await connection.close(async () => {
    await unsubscribe();
    await locked.releaseAll();
    await receiver.close();
  });
  locked.forget();
}
