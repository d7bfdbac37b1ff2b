import { createServer } from 'node:http';
import { channelConformance } from '@tidings/testing';
import { describe, it } from 'vitest';
import { listen } from '../../../scripts/test-support/loopback.js';
import { startTcpProxy } from '../../../scripts/test-support/tcp-proxy.js';
import { WebhookChannel, webhookHandler } from '../src/index.js';
import { SECRET } from './support/receiver.js';

const features = {
  order: 'requests run side by side, so only events with one key keep their order',
  orderByKey: true,
  outage: true,
  timeout: true,
  backpressure: true,
  deliverAt: 'HTTP has no scheduled delivery',
  oversizedBytes: 600_000,
};

async function start(variant) {
  const received = [];
  const subscriber = { dispatch: async (envelope) => void received.push(envelope) };
  const server = createServer(
    webhookHandler({ subscriber, secret: SECRET, allowBinary: true, maxBodyBytes: 500_000, logger: { warn() {} } }),
  );
  const proxy = await startTcpProxy(await listen(server));
  const url = `http://127.0.0.1:${proxy.port}/events`;
  return {
    createChannel: (options) => new WebhookChannel({ ...options, ...variant, url, secret: SECRET }),
    received: () => received,
    refuse: proxy.refuse,
    stall: proxy.stall,
    restore: proxy.restore,
    async close() {
      await proxy.close();
      server.close().closeAllConnections();
    },
  };
}

describe.each([
  ['structured mode', { mode: 'structured' }],
  ['binary mode', { mode: 'binary' }],
  ['batches after a handshake', { batch: true, handshake: { origin: 'events.example.com' } }],
])('WebhookChannel with %s', (_, variant) => {
  for (const { name, skip, run } of channelConformance({ features, start: () => start(variant), timeoutMs: 500 })) {
    (skip ? it.skip : it)(name, run);
  }
});
