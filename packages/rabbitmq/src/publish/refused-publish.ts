import type { Failure } from '@tidings/core/internal';
import { ACCESS_REFUSED, answersPublish, NOT_FOUND, replyCodeOf, replyTextOf } from '../connection/failures.js';
import { eventFault, type Outgoing } from './outgoing.js';

/** The broker closed the channel over one publish, and dropped all that followed it. It does not say which. */
export interface RefusedPublish {
  /** Where the broker's words give a message away: one of those that match was the one. */
  readonly identifies?: (message: Outgoing) => boolean;
  /** For the messages that would be refused again. The others are sent once more. */
  readonly failure?: Failure;
  /** Where its size was the cause. */
  readonly maxBodyBytes?: number;
}

/** Reads the end of a link. Nothing where no publish caused it. */
export function refusedPublish(loss: Failure, error: unknown): RefusedPublish | undefined {
  if (!answersPublish(error)) return undefined;
  const code = replyCodeOf(error);
  const text = replyTextOf(error);

  // The next connection declares the exchange again, or finds it missing and says so.
  if (code === NOT_FOUND) return {};
  const limit = /message size \d+ is larger than .*max size (\d+)/.exec(text)?.[1];
  if (limit !== undefined) {
    const maxBodyBytes = Number(limit);
    return { identifies: ({ body }) => body.length > maxBodyBytes, failure: tooLarge(maxBodyBytes), maxBodyBytes };
  }
  const topic = code === ACCESS_REFUSED ? /access to topic '(.*)' in exchange/s.exec(text)?.[1] : undefined;
  if (topic !== undefined) return { identifies: ({ routingKey }) => routingKey === topic, failure: loss };
  return { failure: loss };
}

export function tooLarge(maxBodyBytes: number): Failure {
  return eventFault('too-large', `the message is larger than the broker's max_message_size of ${maxBodyBytes} bytes`);
}
