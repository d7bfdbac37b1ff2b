import { request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { ConfigurationError, EventSubscriber, toHttp } from '@tidings/core';
import { CloudEvent, emitterFor, HTTP, httpTransport, Mode } from 'cloudevents';
import { describe, expect, it } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { webhookFetchHandler, webhookHandler } from '../src/index.js';
import { channelTo, OrderPlaced, recording, serve } from './fixtures.js';
import { event, failureOf } from './support/events.js';
import { SECRET } from './support/receiver.js';
import { signed, signedBatch, signedEvent } from './support/signed-request.js';

const OTHER_SECRET = `whsec_${Buffer.alloc(32, 'other').toString('base64')}`;
const STRUCTURED = { 'content-type': 'application/cloudevents+json' };
const unsigned = { secret: undefined, allowUnsigned: true };
const withHeaders = (post, headers) => ({ ...post, headers: { ...post.headers, ...headers } });

describe.each([
  ['webhookHandler', webhookHandler],
  [
    'webhookFetchHandler',
    (options) => getRequestListener(webhookFetchHandler(options), { overrideGlobalObjects: false }),
  ],
])('%s', (_, listenerFor) => {
  async function start(overrides = {}) {
    const { options, handled, warnings } = recording(overrides);
    const url = await serve(listenerFor(options));
    const post = async (init, query = '') => {
      const response = await fetch(url + query, init);
      const text = await response.text();
      return { status: response.status, headers: Object.fromEntries(response.headers), ...(text && JSON.parse(text)) };
    };
    return { url, post, handled, warnings };
  }

  it('refuses to start without a secret, unless told so in so many words', () => {
    const { options } = recording({ secret: undefined });
    expect(() => listenerFor(options)).toThrow(/"secret" is required.*allowUnsigned: true/);
    expect(() => listenerFor({ ...options, token: 't0ken' })).toThrow(ConfigurationError);
    expect(() => listenerFor({ ...options, secret: '' })).toThrow(ConfigurationError);
    expect(() => listenerFor({ ...options, secret: SECRET, allowUnsigned: true })).toThrow(/not both/);
  });

  it('handles an event that the standardwebhooks package signed, and then answers 204', async () => {
    const { post, handled, warnings } = await start();
    const sent = event({ subject: 'Zoë 😀' });
    const spaced = {
      headers: { 'content-type': 'Application/CloudEvents+JSON;charset=UTF-8' },
      body: JSON.stringify(sent, null, 2),
    };
    expect(await post(signed(spaced))).toMatchObject({ status: 204 });
    expect(handled).toEqual([sent]);
    expect(warnings).toEqual([]);
  });

  it('takes any of its secrets, and any of the signatures sent', async () => {
    const { post, handled } = await start({ secret: [SECRET, OTHER_SECRET] });
    await post(signed(toHttp(event()), { secret: OTHER_SECRET }));
    const valid = signedEvent(event());
    await post(
      withHeaders(valid, {
        'webhook-signature': `v1a,AAAA v1,${'A'.repeat(43)}= ${valid.headers['webhook-signature']}`,
      }),
    );
    expect(handled).toHaveLength(2);
  });

  it.each([
    ['no signature', () => ({ method: 'POST', ...toHttp(event()) }), 'webhook-id is missing'],
    ['another secret', () => signed(toHttp(event()), { secret: OTHER_SECRET }), 'no signature matches'],
    ['a changed body', () => ({ ...signedEvent(event()), body: toHttp(event()).body }), 'no signature matches'],
    ['a changed body that is no JSON', () => ({ ...signedEvent(event()), body: '{' }), 'no signature matches'],
    ['a changed id', () => withHeaders(signedEvent(event()), { 'webhook-id': 'msg_2' }), 'no signature matches'],
    [
      'an empty signature',
      () => withHeaders(signedEvent(event()), { 'webhook-signature': 'v1,' }),
      'no signature matches',
    ],
    [
      'a time that is no number',
      () => withHeaders(signedEvent(event()), { 'webhook-timestamp': 'NaN' }),
      'whole seconds',
    ],
    ['a time long past', () => signed(toHttp(event()), { at: new Date(Date.now() - 360_000) }), 'over 300 s'],
    ['a time far ahead', () => signed(toHttp(event()), { at: new Date(Date.now() + 360_000) }), 'over 300 s'],
  ])('answers 401 to %s', async (_, request, detail) => {
    const { post, handled, warnings } = await start();
    expect(await post(request())).toMatchObject({ status: 401, detail: expect.stringContaining(detail) });
    expect(handled).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining(detail)]);
  });

  it('takes an old request within toleranceMs, but not one whose time was renewed', async () => {
    const { post } = await start({ toleranceMs: 3_600_000 });
    const old = signed(toHttp(event()), { at: new Date(Date.now() - 600_000) });
    expect(await post(old)).toMatchObject({ status: 204 });
    expect(await post(withHeaders(old, { 'webhook-timestamp': `${Math.floor(Date.now() / 1000)}` }))).toMatchObject({
      status: 401,
    });
  });

  it('takes a token in the header or the query, and still wants the signature', async () => {
    const { post } = await start({ token: ['old', 'new+1'] });
    const valid = signedEvent(event());
    const answers = [
      await post(withHeaders(valid, { authorization: 'bearer old' })),
      await post(valid, '?a=b&access_token=new%2B1'),
      await post(withHeaders(valid, { authorization: 'Bearer wrong' })),
      await post(valid),
      await post({ ...valid, body: '{}' }, '?access_token=old'),
    ];
    expect(answers.map(({ status }) => status)).toEqual([204, 204, 401, 401, 401]);
    expect(answers[3].headers['www-authenticate']).toBe('Bearer');
  });

  it('takes signed binary mode only with allowBinary', async () => {
    const [strict, lenient] = [await start(), await start({ allowBinary: true })];
    const sent = event({ subject: 'Euro € "100%"' });
    expect(await strict.post(signedEvent(sent, 'binary'))).toMatchObject({
      status: 415,
      detail: expect.stringContaining('allowBinary'),
    });
    expect(await lenient.post(signedEvent(sent, 'binary'))).toMatchObject({ status: 204 });
    expect([strict.handled, lenient.handled]).toEqual([[], [sent]]);
  });

  it('ignores ce- headers beside a structured body', async () => {
    const { post, handled } = await start();
    const sent = event();
    await post(withHeaders(signedEvent(sent), { 'ce-specversion': '1.0', 'ce-tenantid': 'other' }));
    expect(handled).toEqual([sent]);
  });

  it.each([Mode.STRUCTURED, Mode.BINARY])(
    "handles what the cloudevents SDK's emitter sends in %s mode",
    async (mode) => {
      const { url, handled } = await start(unsigned);
      const sent = new CloudEvent({
        type: 'order.placed',
        source: '/sdk',
        subject: '50% off',
        data: { amount: 5, extra: 1 },
      });
      await emitterFor(httpTransport(url), { mode })(sent);
      expect(handled).toMatchObject([{ id: sent.id, subject: '50% off', data: { amount: 5 } }]);
    },
  );

  it('handles an SDK event that its producer signed', async () => {
    const { post, handled } = await start();
    await post(signed(HTTP.structured(new CloudEvent({ type: 'order.placed', source: '/sdk', data: { amount: 5 } }))));
    expect(handled).toHaveLength(1);
  });

  it.each([
    [204, 'an event that nobody handles', () => signedEvent(event({ type: 'order.shipped' }))],
    [204, 'an empty batch', () => signedBatch([])],
    [400, 'no JSON', () => signed({ headers: STRUCTURED, body: '{"hunter2' })],
    [400, 'no body', () => signed({ headers: STRUCTURED, body: '' })],
    [400, 'no event', () => signed({ headers: STRUCTURED, body: '{}' })],
    [400, 'data nested too deep', () => signedEvent(event({ data: JSON.parse(`${'['.repeat(99)}${']'.repeat(99)}`) }))],
    [405, 'a GET', () => ({})],
    [415, 'plain JSON', () => signed({ headers: { 'content-type': 'application/json' }, body: '{}' })],
    [
      415,
      'another format',
      () => withHeaders(signedEvent(event()), { 'content-type': 'application/cloudevents+avro' }),
    ],
    [415, 'a compressed body', () => withHeaders(signedEvent(event()), { 'content-encoding': 'gzip' })],
    [422, 'invalid data', () => signedEvent(event({ data: { amount: 'hunter2' } }))],
    [422, 'an unknown major', () => signedEvent(event({ dataversion: '2.0' }))],
  ])('answers %i, which brings no retry, to %s', async (status, _, request) => {
    const { post, handled, warnings } = await start();
    const answer = await post(request());
    expect(answer).toMatchObject({ status });
    expect(handled).toEqual([]);
    expect(JSON.stringify([answer, warnings])).not.toContain('hunter2');
  });

  it("answers 500 where a handler fails, and tells the log where, but nobody the error's text", async () => {
    const { post, warnings } = await start();
    const answer = await post(signedEvent(event({ data: { amount: 13 } })));
    expect(answer.status).toBe(500);
    expect(JSON.stringify([answer, warnings])).not.toContain('database');
    expect(warnings).toEqual([expect.stringMatching(/order.placed.*a handler threw Error at .*fixtures/)]);
  });

  it('answers 500, not 422, where a handler fails on an invalid event of its own', async () => {
    const inner = recording().options.subscriber;
    const subscriber = new EventSubscriber().on(OrderPlaced, () => inner.dispatch(event({ data: {} })));
    const { post } = await start({ subscriber });
    expect(await post(signedEvent(event()))).toMatchObject({ status: 500 });
  });

  it('handles a batch in order, going on past a refused event and stopping at a failed one', async () => {
    const { post, handled } = await start();
    const batch = (...amounts) => signedBatch(amounts.map((amount) => event({ data: { amount } })));
    expect(await post(batch(1, 2))).toMatchObject({ status: 204 });
    expect(await post(batch(3, -1, 4))).toMatchObject({
      status: 422,
      detail: expect.stringContaining('1 of 3 events'),
    });
    expect(await post(batch(5, -1, 13, 6))).toMatchObject({ status: 500 });
    expect(handled.map(({ data }) => data.amount)).toEqual([1, 2, 3, 4, 5]);
  });

  it('takes a body of exactly maxBodyBytes, and answers 413 to one byte more', async () => {
    const sent = event();
    const { post } = await start({ maxBodyBytes: toHttp(sent).body.length });
    expect(await post(signedEvent(sent))).toMatchObject({ status: 204 });
    expect(await post(signedEvent({ ...sent, id: `${sent.id}x` }))).toMatchObject({ status: 413 });
  });

  it('answers 413 to an endless body while that still flows, and then drops the connection', async () => {
    const { url } = await start({ maxBodyBytes: 1000 });
    const socket = connect(new URL(url).port, '127.0.0.1');
    const lines = Object.entries(signedEvent(event()).headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const answer = [];
    const flood = () => {
      while (socket.write(`10000\r\n${'x'.repeat(0x10000)}\r\n`));
    };
    socket
      .on('data', (bytes) => answer.push(bytes))
      .on('error', () => {})
      .on('drain', flood);
    socket.write(`POST /events HTTP/1.1\r\nhost: localhost\r\ntransfer-encoding: chunked\r\n${lines.join('')}\r\n`);
    flood();
    await until('the connection is dropped', () => socket.destroyed);
    expect(answer.join('')).toMatch(/^HTTP\/1.1 413/);
  });

  it('lets a channel learn that its event is too large, however large', async () => {
    const { url } = await start();
    const error = await failureOf(channelTo(url).send(event({ data: 'x'.repeat(8_000_000) })));
    expect(error).toMatchObject({ reason: 'too-large', outcome: 'not-sent' });
  });

  it("aborts the handler's signal when the sender goes, and not when it is answered", async () => {
    const signals = [];
    const subscriber = new EventSubscriber().on(OrderPlaced, async ({ amount }, { signal }) => {
      signals.push(signal);
      if (amount === 0) await until('the signal aborts', () => signal.aborted);
    });
    const { url, post } = await start({ subscriber });
    await post(signedEvent(event()));
    const { body, ...init } = signedEvent(event({ data: { amount: 0 } }));
    const request = httpRequest(url, init)
      .on('error', () => {})
      .end(body);
    await until('the handler runs', () => signals[1]);
    request.destroy();
    await until('its signal aborts', () => signals[1].aborted);
    expect(signals[0].aborted).toBe(false);
  });

  it('agrees to any origin in the handshake, and only to allowedOrigins where given', async () => {
    const [open, choosy] = [await start(), await start({ allowedOrigins: ['Events.example.com'], allowedRate: 6000 })];
    const ask = (origin) => ({ method: 'OPTIONS', headers: origin && { 'webhook-request-origin': origin } });
    const consentOf = ({ headers }) => [
      headers['webhook-allowed-origin'],
      headers['webhook-allowed-rate'],
      headers.allow,
    ];

    expect(consentOf(await open.post(ask('a.example.com')))).toEqual(['*', '*', 'POST, OPTIONS']);
    expect(consentOf(await choosy.post(ask('events.example.com')))).toEqual([
      'events.example.com',
      '6000',
      'POST, OPTIONS',
    ]);
    expect(consentOf(await choosy.post(ask('a.example.com')))).toEqual([undefined, undefined, 'POST, OPTIONS']);
    expect(consentOf(await open.post(ask()))).toEqual([undefined, undefined, 'POST, OPTIONS']);
  });

  it('never has a channel call an event of a batch not-sent that it has handled', async () => {
    const { url, handled } = await start();
    const events = [1, 2, -1, 3].map((amount) => event({ data: { amount } }));
    const error = await channelTo(url, { batch: true })
      .sendAll(events)
      .catch((thrown) => thrown);
    expect(error.envelopes).toEqual([events[2]]);
    expect(new Set(handled.map(({ data }) => data.amount))).toEqual(new Set([1, 2, 3]));
  });

  it('keeps its answer to a token in the query out of shared caches', async () => {
    const { post } = await start({ token: 't0ken' });
    const { status, headers } = await post(signedEvent(event()), '?access_token=t0ken');
    expect([status, headers['cache-control']]).toEqual([204, 'private']);
  });
});

it('never has a channel call a handled event not-sent, where the server aborts a batch and still answers', async () => {
  const deadline = new AbortController();
  const subscriber = new EventSubscriber().on(OrderPlaced, () => deadline.abort());
  const handle = webhookFetchHandler({ subscriber, secret: SECRET });
  const withDeadline = ({ url, method, headers, body }) =>
    handle(new Request(url, { method, headers, body, duplex: 'half', signal: deadline.signal }));
  const url = await serve(getRequestListener(withDeadline, { overrideGlobalObjects: false }));
  const error = await channelTo(url, { batch: true, maxAttempts: 1 })
    .sendAll([event(), event()])
    .catch((thrown) => thrown);
  expect(deadline.signal.aborted).toBe(true);
  expect(error.failures[0]).toMatchObject({ outcome: 'unknown', retryable: true });
});
