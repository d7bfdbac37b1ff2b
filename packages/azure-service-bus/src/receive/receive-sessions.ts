import { randomUUID } from 'node:crypto';
import type { ServiceBusSessionReceiver } from '@azure/service-bus';
import { pause } from '@tidings/core/internal';
import { classify, codeOf, noSessions } from '../connection/faults.js';
import { RECEIVER_OPTIONS, type Reception, untilAborted } from './reception.js';
import { serveSession } from './serve-session.js';

/** The service waits this long for a session. The SDK gives up on a link after 60 s, and would leave it locked. */
const ACCEPT_MS = 10_000;
const NO_SESSION_PAUSE_MS = 100;
const THROTTLED_PAUSE_MS = 2000;

/** Serves up to `concurrency` sessions at a time, until the consumer has drained or the connection fails. */
export async function receiveSessions(reception: Reception, concurrency: number, onStarted: () => void): Promise<void> {
  const { connection, source, stopping, drained } = reception;
  const each = { ...reception, prefetch: Math.ceil(reception.prefetch / concurrency) };
  const closing = new Set<Promise<unknown>>();
  const close = (receiver: ServiceBusSessionReceiver): Promise<unknown> => {
    const closed = receiver
      .close()
      .catch(() => {})
      .finally(() => closing.delete(closed));
    closing.add(closed);
    return closed;
  };
  const serving = new Set<Promise<void>>();
  const isOver = (): boolean => stopping.aborted || connection.signal.aborted;

  const work = async (): Promise<void> => {
    while (!isOver()) {
      const receiver = await acceptNext(reception);
      if (!receiver) continue;
      if (!isOver()) {
        const served = serveSession(each, receiver).finally(() => serving.delete(served));
        serving.add(served);
        await served;
      }
      await close(receiver);
    }
  };
  const start = async (): Promise<void> => {
    await close(await connection.inTime(acceptUnused(reception)));
    onStarted();
    await Promise.all(Array.from({ length: concurrency }, work));
  };
  start().catch((error) => {
    connection.fail(codeOf(error) === 'SessionCannotBeLocked' ? noSessions(source.path) : classify(error, source.path));
  });

  await untilAborted(drained, connection.signal);
  // A worker that waits for a session cannot be called off. It closes the one that it may still get.
  await Promise.allSettled(serving);
  await connection.close(() => Promise.all(closing));
}

/** Waiting for the next session would not show for a long time whether the entity is there and lets us in. */
function acceptUnused({ connection, source }: Reception): Promise<ServiceBusSessionReceiver> {
  const options = { ...RECEIVER_OPTIONS, ...connection.opening };
  const id = `tidings-probe-${randomUUID()}`;
  return source.subscription === undefined
    ? connection.client.acceptSession(source.entity, id, options)
    : connection.client.acceptSession(source.entity, source.subscription, id, options);
}

async function acceptNext({ connection, source, stopping }: Reception): Promise<ServiceBusSessionReceiver | undefined> {
  const client = connection.clientWithin(ACCEPT_MS);
  const options = { ...RECEIVER_OPTIONS, ...connection.opening };
  try {
    return await (source.subscription === undefined
      ? client.acceptNextSession(source.entity, options)
      : client.acceptNextSession(source.entity, source.subscription, options));
  } catch (error) {
    const code = codeOf(error);
    if (code !== 'ServiceTimeout' && code !== 'SessionCannotBeLocked' && code !== 'ServiceBusy') throw error;
    await pause(code === 'ServiceBusy' ? THROTTLED_PAUSE_MS : NO_SESSION_PAUSE_MS, stopping, connection.signal);
    return undefined;
  }
}
