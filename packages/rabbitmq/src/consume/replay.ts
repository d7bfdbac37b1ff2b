import type { ReplayOptions } from '@tidings/core';
import { ChannelError } from '@tidings/core';
import { channelError, isReplayed, type Warn } from '@tidings/core/internal';
import type { Message } from 'amqplib';
import type { ConnectionSettings } from '../connection/connection-options.js';
import { connectionFailure } from '../connection/failures.js';
import type { Link } from '../connection/link.js';
import { Reconnector } from '../connection/reconnector.js';
import type { ConsumerSettings } from './consumer-options.js';
import { copyFor } from './copy-message.js';
import { senderToQueue } from './dead-letters.js';
import { toEnvelope } from './to-envelope.js';

const BATCH = 100;

/** Moves dead letters to the consumer's own queue alone. Each is removed only once its copy is confirmed. */
export async function replay(settings: ConsumerSettings, { limit = Infinity, filter }: ReplayOptions): Promise<number> {
  const { connection, topology, limits, warn } = settings;
  const { link, close } = await openOnce(connection, warn);
  const sender = senderToQueue(connection, warn, ({ channel }) => channel.checkQueue(topology.queue));
  const ask = <T>(request: () => Promise<T>): Promise<T> =>
    link.unlessEnded(Promise.resolve().then(request)).catch((error) => {
      throw channelError(connection.name, undefined, connectionFailure(error, link.address, true));
    });

  let replayed = 0;
  const move = async (message: Message): Promise<void> => {
    const copy = copyFor(topology.queue, message);
    await sender.send(copy.properties.messageId ?? 'without an id', copy);
    await ask(async () => link.channel.ack(message));
  };
  const moves: Promise<unknown>[] = [];
  const finishMoves = async (): Promise<void> => {
    const failure = (await Promise.all(moves.splice(0))).find((result) => result instanceof ChannelError);
    if (failure) throw failure;
  };

  try {
    // The count keeps a letter that fails again from going round for ever.
    const { messageCount } = await ask(() => link.channel.checkQueue(topology.deadLetterQueue));
    for (let seen = 0; seen < messageCount && replayed < limit; seen++) {
      const message = await ask(() => link.channel.get(topology.deadLetterQueue));
      if (!message) break;
      // What is passed over stays unacknowledged, and goes back when the link closes.
      if (!isReplayed(filter, () => toEnvelope(message, limits))) continue;
      moves.push(move(message).catch((error) => error));
      if (++replayed % BATCH === 0) await finishMoves();
    }
    await finishMoves();
    return replayed;
  } finally {
    await Promise.all(moves);
    await Promise.all([sender.close(), close()]);
  }
}

async function openOnce(connection: ConnectionSettings, warn: Warn): Promise<{ link: Link; close(): Promise<void> }> {
  let link: Link | undefined;
  const reconnector = new Reconnector(connection, {
    holdsProcess: true,
    warn,
    prepare: async () => {},
    opened: (opened) => {
      link ??= opened;
    },
  });
  const failure = await reconnector.ready();
  if (!failure) return { link: link as Link, close: () => reconnector.close() };
  await reconnector.close();
  throw channelError(connection.name, undefined, failure);
}
