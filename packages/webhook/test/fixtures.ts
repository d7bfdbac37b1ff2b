import { createServer } from 'node:http';
import { defineEvent, EventSubscriber, Field } from '@tidings/core';
import { onTestFinished } from 'vitest';
import { listen } from '../../../scripts/test-support/loopback.js';
import { WebhookChannel } from '../src/index.js';
import { SECRET, startReceiver } from './support/receiver.js';

/** A channel that is closed when the test ends. */
export function channelTo(url, options = {}) {
  const channel = new WebhookChannel({ url, secret: SECRET, ...options });
  onTestFinished(() => channel.close());
  return channel;
}

/** A receiver that checks signatures, and a channel to it. */
export async function connected(options = {}) {
  const receiver = await startReceiver({ secret: SECRET });
  onTestFinished(() => receiver.stop());
  return { receiver, channel: channelTo(receiver.url, options) };
}

/** Serves a request listener until the test ends, and gives its URL. */
export async function serve(listener) {
  const server = createServer(listener);
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${await listen(server)}/events`;
}

export const OrderPlaced = defineEvent('order.placed', '1.0', { fields: { amount: Field.number({ minimum: 0 }) } });

/** A handler's options, with a real subscriber that records what it handles, and throws on an amount of 13. */
export function recording(options = {}) {
  const [handled, warnings] = [[], []];
  const subscriber = new EventSubscriber().on(OrderPlaced, ({ amount }, { envelope }) => {
    if (amount === 13) throw new Error('the database is down');
    handled.push(envelope);
  });
  const logger = { warn: (message) => warnings.push(message) };
  return { handled, warnings, options: { subscriber, secret: SECRET, logger, ...options } };
}
