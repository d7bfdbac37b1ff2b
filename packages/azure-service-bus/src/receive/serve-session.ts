import { setMaxListeners } from 'node:events';
import type { ServiceBusReceivedMessage, ServiceBusSessionReceiver } from '@azure/service-bus';
import { InFlight } from '@tidings/core/internal';
import { keepLock } from './keep-lock.js';
import { type Reception, untilAborted } from './reception.js';
import { Settler } from './settler.js';
import { toEnvelope } from './to-envelope.js';

/** An accepted session has a message, so this only guards against one that has expired since. */
const FIRST_MESSAGE_MS = 5000;
/** Most keys have few events, and while we wait on one session, another may wait for us. */
const IDLE_MS = 50;
/** After this many messages a session makes way, so that busy keys cannot starve the others. */
const TURN_LENGTH = 200;

/**
 * Handles the messages of one session until it is idle, has had its turn, or is lost; the caller then closes it. What
 * is left unsettled stays in its place in the session, and counts as no delivery.
 */
export async function serveSession(reception: Reception, receiver: ServiceBusSessionReceiver): Promise<void> {
  const { connection, source, deliveries, prefetch, limits, warn, stopping, drained } = reception;
  const settler = new Settler(connection, receiver);
  const inFlight = new InFlight();
  const leaving = new AbortController();
  const lost = new AbortController();
  setMaxListeners(0, lost.signal);
  let idle = setTimeout(() => leaving.abort(), FIRST_MESSAGE_MS);
  let taken = 0;

  const onLost = (): void => {
    if (!lost.signal.aborted && !connection.signal.aborted && inFlight.count > 0) {
      warn('lock', `The lock of a session of "${source.path}" was lost; its messages will come again`);
    }
    lost.abort();
  };
  const renew = (): Promise<Date> => connection.inTime(receiver.renewSessionLock({ abortSignal: lost.signal }));
  const stopRenewing = keepLock(receiver.sessionLockedUntilUtc, renew, onLost);

  // The SDK asks for the next message when this resolves, so it does not for a message that is left.
  const processMessage = (message: ServiceBusReceivedMessage): Promise<void> =>
    new Promise((done) => {
      if (leaving.signal.aborted || lost.signal.aborted) return;
      clearTimeout(idle);
      inFlight.begin();
      if (++taken === TURN_LENGTH) leaving.abort();
      deliveries.push({
        key: receiver.sessionId,
        signal: lost.signal,
        decode: () => toEnvelope(message, limits),
        async settle(verdict) {
          try {
            if (verdict.action === 'release') return;
            lost.signal.throwIfAborted();
            await settler.settle(message, verdict);
            done();
          } catch (error) {
            // The SDK's words for a closed session hold its id, which is a value of the payload.
            if (lost.signal.aborted) throw new Error('its session has ended');
            // It comes again only once the session is closed, and must come before those behind it.
            lost.abort();
            throw error;
          } finally {
            inFlight.end();
            if (inFlight.count === 0) idle = setTimeout(() => leaving.abort(), IDLE_MS);
          }
        },
      });
    });
  const handlers = { processMessage, processError: async () => onLost() };
  if (receiver.isClosed) onLost();
  else receiver.subscribe(handlers, { autoCompleteMessages: false, maxConcurrentCalls: prefetch });

  await untilAborted(leaving.signal, stopping, lost.signal, connection.signal);
  leaving.abort();
  await Promise.race([inFlight.idle(), untilAborted(drained, lost.signal, connection.signal)]);
  lost.abort();
  clearTimeout(idle);
  stopRenewing();
  settler.giveUp();
}
