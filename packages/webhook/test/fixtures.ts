import { createServer } from 'node:http';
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
