import { randomUUID } from 'node:crypto';
import { ChannelError, type Envelope, fromHttp } from '@tidings/core';
import type { Received } from './receiver.js';

export function event(attributes: Partial<Envelope> = {}): Envelope {
  return {
    specversion: '1.0',
    id: randomUUID(),
    source: '/orders',
    type: 'order.placed',
    datacontenttype: 'application/json',
    data: { amount: 12.5 },
    ...attributes,
  };
}

/** The events in these requests, in order. */
export function eventsIn(requests: readonly Received[]): Envelope[] {
  return requests.filter(({ method }) => method === 'POST').flatMap((request) => fromHttp(request));
}

export function idsIn(requests: readonly Received[]): string[] {
  return eventsIn(requests).map(({ id }) => id);
}

/** The `ChannelError` that `sending` must reject with. */
export async function failureOf(sending: Promise<unknown>): Promise<ChannelError> {
  try {
    await sending;
  } catch (error) {
    if (error instanceof ChannelError) return error;
    throw error;
  }
  throw new Error('It resolved, but had to fail');
}
