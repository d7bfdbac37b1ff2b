import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, it } from 'vitest';
import { webhookFetchHandler, webhookHandler } from '../src/index.js';
import { channelTo, recording, serve } from './fixtures.js';
import { event, failureOf } from './support/events.js';
import { signedEvent } from './support/signed-request.js';

const inExpress =
  (...before) =>
  (options) =>
    express().all('/events', ...before, webhookHandler(options));

const inFastify = (addParser) => async (options) => {
  const app = Fastify();
  const handle = webhookHandler(options);
  app.removeAllContentTypeParsers();
  addParser(app);
  app.all('/events', (request, reply) => handle(request.raw, reply.hijack().raw));
  await app.ready();
  return app.routing;
};

const inHono = (before) => (options) => {
  const handle = webhookFetchHandler(options);
  const app = new Hono().all('/events', async (c) => {
    await before?.(c);
    return handle(c.req.raw);
  });
  return getRequestListener(app.fetch);
};

const keepRawBody = (request, _response, bytes) => Object.assign(request, { rawBody: bytes });

describe.each([
  ['Express', inExpress()],
  ['Express behind an async middleware', inExpress((_request, _response, next) => setImmediate(next))],
  ['Express behind express.raw', inExpress(express.raw({ type: '*/*' }))],
  ['Express behind a parser that keeps rawBody', inExpress(express.json({ type: '*/*', verify: keepRawBody }))],
  ['Fastify', inFastify((app) => app.addContentTypeParser('*', (_request, _body, done) => done(null)))],
  ['Hono', inHono()],
  ['Hono behind a middleware that reads a clone', inHono((c) => c.req.raw.clone().text())],
])('inside %s', (_, mount) => {
  it('the handler takes the handshake and all three modes, and refuses a wrong signature and a large body', async () => {
    const { options, handled } = recording({ allowBinary: true, maxBodyBytes: 5000 });
    const url = await serve(await mount(options));
    const events = [event({ subject: 'Zoë' }), event(), event(), event({ subject: 'Zoë' })];
    const channel = channelTo(url, { batch: true, handshake: { origin: 'events.example.com' } });
    await channel.send(events[0]);
    await channel.sendAll(events.slice(1, 3));
    await channelTo(url, { mode: 'binary' }).send(events[3]);

    const stranger = channelTo(url, { secret: `whsec_${'A'.repeat(32)}` });
    expect(await failureOf(stranger.send(event()))).toMatchObject({ reason: 'unauthorized' });
    expect(await failureOf(channel.send(event({ data: 'x'.repeat(6000) })))).toMatchObject({ reason: 'too-large' });
    expect(handled).toEqual(events);
  });
});

describe.each([
  ['express.json', inExpress(express.json({ type: '*/*' })), 'express.raw'],
  ['express.text', inExpress(express.text({ type: '*/*' })), 'express.raw'],
  [
    "Fastify's parser",
    inFastify((app) =>
      app.addContentTypeParser('*', { parseAs: 'string' }, (_request, body, done) => done(null, body)),
    ),
    'removeAllContentTypeParsers',
  ],
  ["Hono's c.req.json", inHono((c) => c.req.json()), 'c.req.raw'],
])('where %s has read the body already', (_, mount, advice) => {
  it('the handler says how to get the raw body, with a status that makes the sender keep the event', async () => {
    const { options, handled, warnings } = recording();
    const response = await fetch(await serve(await mount(options)), signedEvent(event()));
    expect(response.status).toBe(500);
    expect(await response.text()).toContain(advice);
    expect(warnings).toEqual([expect.stringContaining(advice)]);
    expect(handled).toEqual([]);
  });
});

it('leaves alone a response that a middleware has sent in the meantime', async () => {
  const handle = webhookHandler(recording().options);
  let handling: Promise<void>;
  const url = await serve((request, response) => {
    handling = handle(request, response);
    response.writeHead(503).end();
  });
  expect((await fetch(url, { method: 'POST' })).status).toBe(503);
  await expect(handling).resolves.toBeUndefined();
});
