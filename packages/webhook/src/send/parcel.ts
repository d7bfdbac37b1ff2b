import type { Envelope } from '@tidings/core';
import type { PendingSend } from '@tidings/core/internal';
import { batchMessage, type Message } from './message.js';

/** The events of one request. They come from one call, and so share their signal and their deadline. */
export interface Parcel {
  readonly sends: readonly PendingSend[];
  message(): Message;
  /** Its two halves, where it holds more than one event. */
  readonly halves?: (() => Parcel[]) | undefined;
}

export interface BatchedEvent {
  readonly envelope: Envelope;
  readonly json: Buffer;
  readonly send: PendingSend;
}

/** The body is joined only for an attempt, so that a waiting batch takes no more memory than `maxPendingBytes` counts. */
export function batchParcel(events: readonly BatchedEvent[]): Parcel {
  const middle = Math.ceil(events.length / 2);
  return {
    sends: events.map(({ send }) => send),
    message: () => batchMessage(events),
    halves: events.length > 1 ? () => [events.slice(0, middle), events.slice(middle)].map(batchParcel) : undefined,
  };
}
