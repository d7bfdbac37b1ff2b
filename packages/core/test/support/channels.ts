import type { Channel, Envelope } from '@tidings/core';

/** A user's own channel: a name, and what its `send` does. */
export function channelOf(name: string, send: Channel['send'], more?: Partial<Channel>): Channel {
  return { name, send, close: async () => {}, ...more };
}

/** A channel whose sends stay open until `release`. */
export function heldChannel(): { channel: Channel; held: Envelope[]; release(): void } {
  const held: Envelope[] = [];
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const channel = channelOf('held', (envelope) => {
    held.push(envelope);
    return released;
  });
  return { channel, held, release };
}

/** What `promise` rejects with. */
export function rejection(promise: Promise<unknown>): Promise<Error> {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection, and there was none')),
    (error) => error,
  );
}
