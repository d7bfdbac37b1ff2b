import { createServer, type RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
// #region send
import { Event, EventPublisher, EventSubscriber, Field } from '@tidings/core';
import { WebhookChannel, webhookFetchHandler, webhookHandler } from '@tidings/webhook';
// #endregion
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { Agent } from 'undici';
import { expect, it, onTestFinished } from 'vitest';
import { freePort, listen } from '../../../scripts/test-support/loopback.js';
import { SECRET as secret, startReceiver } from './support/receiver.js';

@Event('order.placed', '1.0')
class OrderPlaced {
  @Field.string({ key: true }) orderId!: string;
}

async function publishTo(url: string): Promise<void> {
  // #region send
  const publisher = new EventPublisher({ source: '/orders', channels: [new WebhookChannel({ url, secret })] });
  await publisher.publish(OrderPlaced, { orderId: 'A-1001' });
  await publisher.close();
  // #endregion
}

async function expectToHandle(mount: (subscriber: EventSubscriber) => Promise<RequestListener>): Promise<void> {
  const orders: string[] = [];
  const server = createServer(
    await mount(new EventSubscriber().on(OrderPlaced, ({ orderId }) => void orders.push(orderId))),
  );
  onTestFinished(() => server.close().closeAllConnections());
  await publishTo(`http://127.0.0.1:${await listen(server)}/events`);
  expect(orders).toEqual(['A-1001']);
}

it('receives with node:http', async () => {
  const port = await freePort();
  const billed: string[] = [];
  const bill = async (orderId: string) => void billed.push(orderId);
  // #region receive
  const subscriber = new EventSubscriber().on(OrderPlaced, (order) => bill(order.orderId));
  const server = createServer(webhookHandler({ subscriber, secret })).listen(port, '127.0.0.1');
  // #endregion
  onTestFinished(() => server.close().closeAllConnections());
  await publishTo(`http://127.0.0.1:${port}`);
  expect(billed).toEqual(['A-1001']);
});

it('receives in Express', () =>
  expectToHandle(async (subscriber) => {
    const app = express();
    // #region express
    app.all('/events', webhookHandler({ subscriber, secret }));
    app.use(express.json());
    // #endregion
    return app;
  }));

it('receives in Fastify', () =>
  expectToHandle(async (subscriber) => {
    const app = Fastify();
    // #region fastify
    const handle = webhookHandler({ subscriber, secret });
    await app.register(async (webhooks) => {
      webhooks.removeAllContentTypeParsers();
      webhooks.addContentTypeParser('*', (_request, _body, done) => done(null));
      webhooks.all('/events', (request, reply) => handle(request.raw, reply.hijack().raw));
    });
    // #endregion
    await app.ready();
    return app.routing;
  }));

it('receives in Hono', () =>
  expectToHandle(async (subscriber) => {
    const app = new Hono();
    // #region hono
    const handle = webhookFetchHandler({ subscriber, secret });
    app.all('/events', (c) => handle(c.req.raw));
    // #endregion
    return getRequestListener(app.fetch);
  }));

it('sends with a renewed token, through a dispatcher', async () => {
  const { url, taken, stop } = await startReceiver({ secret });
  onTestFinished(stop);
  const [cert, key] = [undefined, undefined];
  const currentToken = async () => 't0ken';
  // #region dispatcher
  const dispatcher = new Agent({ connect: { cert, key } }); // or undici's ProxyAgent
  const channel = new WebhookChannel({
    url,
    secret,
    dispatcher,
    headers: async () => ({ authorization: `Bearer ${await currentToken()}` }),
  });
  // #endregion
  const publisher = new EventPublisher({ source: '/orders', channels: [channel] });
  await publisher.publish(OrderPlaced, { orderId: 'A-1001' });
  await publisher.close();
  await dispatcher.close();
  expect(taken).toMatchObject([{ headers: { authorization: 'Bearer t0ken' } }]);
});

it("refuses a customer's URL that points at loopback", async () => {
  const { url, stop } = await startReceiver();
  onTestFinished(stop);
  const customer = { url, secret };
  const register = async () => {
    // #region customer
    const channel = new WebhookChannel({
      url: customer.url,
      secret: customer.secret,
      publicOnly: true,
      handshake: { origin: 'events.example.com' },
    });
    await channel.connect(); // rejects where the address is not public, or the receiver does not consent
    // #endregion
  };
  await expect(register()).rejects.toThrow('"publicOnly" refuses');
});
