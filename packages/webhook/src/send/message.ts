import { createHash } from 'node:crypto';
import { type ContentMode, type Envelope, toHttp } from '@tidings/core';
import { BATCH_TYPE } from '@tidings/core/internal';

/** The part of a request that stays the same over its attempts. */
export interface Message {
  /** The `webhook-id`. */
  readonly id: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer;
}

// Printable ASCII less the dot, which separates the signed parts.
const PLAIN_ID = /^[!-\-/-~]{1,256}$/;
const BATCH_HEADERS = { 'content-type': `${BATCH_TYPE}; charset=utf-8` };
const OPEN = Buffer.from('[');
const COMMA = Buffer.from(',');
const CLOSE = Buffer.from(']');

function hashedId(prefix: string, identity: unknown): string {
  return `${prefix}_${createHash('sha256').update(JSON.stringify(identity)).digest('base64url')}`;
}

/** `bytes` is the event's size, of which binary mode puts a part in the headers. */
export function eventMessage(envelope: Envelope, mode: ContentMode): Message & { readonly bytes: number } {
  const { headers, body } = toHttp(envelope, mode);
  const bytes = body.length + (mode === 'binary' ? Object.entries(headers).join().length : 0);
  return { id: PLAIN_ID.test(envelope.id) ? envelope.id : hashedId('event', envelope.id), headers, body, bytes };
}

/** Joins events that are in the JSON format already. The same events in the same order get the same id. */
export function batchMessage(events: readonly { readonly envelope: Envelope; readonly json: Buffer }[]): Message {
  const identity = events.map(({ envelope }) => [envelope.source, envelope.id]);
  const body = Buffer.concat([...events.flatMap(({ json }, index) => [index === 0 ? OPEN : COMMA, json]), CLOSE]);
  return { id: hashedId('batch', identity), headers: BATCH_HEADERS, body };
}

/** Cuts `events` into runs whose batch is at most `maxBytes` long. An event that is longer alone gets a run of its own. */
export function cutIntoBatches<T extends { readonly json: Buffer }>(events: readonly T[], maxBytes: number): T[][] {
  const batches: T[][] = [];
  let room = 0;
  for (const event of events) {
    const bytes = event.json.length + COMMA.length;
    if (bytes > room) {
      batches.push([]);
      room = maxBytes - OPEN.length;
    }
    batches.at(-1)?.push(event);
    room -= bytes;
  }
  return batches;
}
