import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { type Envelope, EventSubscriber } from '@tidings/core';
import { webhookHandler } from '@tidings/webhook';
import { listen } from '../../../../scripts/test-support/loopback.js';

/** A webhook receiver on loopback, and the environment that points a publisher at it. */
export async function startReceiver() {
  const events: Envelope[] = [];
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const subscriber = new EventSubscriber().on('order.*', (_data, { envelope }) => void events.push(envelope));
  const server = createServer(webhookHandler({ subscriber, secret }));
  const env = {
    TIDINGS_SOURCE: '/orders',
    TIDINGS_TRANSPORT: 'webhook',
    TIDINGS_URL: `http://127.0.0.1:${await listen(server)}/`,
    TIDINGS_SECRET: secret,
  };
  return { env, events, close: (): void => server.close().closeAllConnections() };
}
