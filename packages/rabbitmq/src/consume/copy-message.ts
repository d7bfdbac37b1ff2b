import type { Message } from 'amqplib';
import { type Outgoing, tableBytes } from '../publish/outgoing.js';

/** CC and BCC would route the copy to further queues, and an old x-death can make the broker drop it as a cycle. */
const NOT_COPIED = /^(B?CC|x-delivery-count|x-death|x-(first|last)-death-.*|x-tidings-.*)$/;

/** The same message for one queue, through the default exchange: persistent, and no longer expiring. */
export function copyFor(queue: string, message: Message, notes: Readonly<Record<string, unknown>> = {}): Outgoing {
  // The broker refuses a user id that is not the publisher's own.
  const { headers: given = {}, expiration: _expiration, userId: _userId, ...kept } = message.properties;
  const headers = { ...Object.fromEntries(Object.entries(given).filter(([name]) => !NOT_COPIED.test(name))), ...notes };
  return {
    routingKey: queue,
    body: message.content,
    properties: { ...kept, headers, persistent: true, mandatory: true },
    headerBytes: sizeOf(headers),
  };
}

function sizeOf(headers: object): number {
  try {
    return tableBytes(headers);
  } catch {
    // Nested more deeply than the stack allows.
    return Number.MAX_SAFE_INTEGER;
  }
}
