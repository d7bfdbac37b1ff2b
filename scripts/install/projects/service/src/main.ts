// Publishes an order to its own webhook receiver, then an invalid one, and prints what happened.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createPublisher, EventSubscriber, EventValidationError } from '@tidings/core';
import { WebhookChannel, webhookHandler } from '@tidings/webhook';
import { OrderPlaced } from './contracts.js';

async function main() {
  const received: unknown[] = [];
  const secret = `whsec_${Buffer.alloc(32, 7).toString('base64')}`;
  const subscriber = new EventSubscriber().on(OrderPlaced, async (order, { envelope }) => {
    received.push({ type: envelope.type, key: envelope.partitionkey, year: order.placedAt.getUTCFullYear() });
  });
  const server = createServer(webhookHandler({ subscriber, secret })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const publisher = createPublisher({ source: '/orders', channels: [{ transport: 'webhook', url, secret }] }, [
    WebhookChannel,
  ]);

  const order = { orderId: 'A-1', placedAt: new Date('2026-03-01T10:00:00Z'), lines: [{ sku: 'S', quantity: 1 }] };
  await publisher.publish(OrderPlaced, order);
  const error = await publisher.publish(OrderPlaced, { ...order, lines: [{ sku: 'S', quantity: 0 }] }).catch((e) => e);
  await publisher.close();
  server.close();

  const refused = error instanceof EventValidationError && [error.name, ...error.issues.map((issue) => issue.path)];
  console.log(JSON.stringify({ received, refused }));
}

void main();
