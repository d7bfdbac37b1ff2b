import { AsyncLocalStorage } from 'node:async_hooks';
import { inspect } from 'node:util';
import { ConfigurationError, toStructured } from '@tidings/core';
import { HTTP } from 'cloudevents';
import { Webhook } from 'standardwebhooks';
import { describe, expect, it } from 'vitest';
import { WebhookChannel } from '../src/index.js';
import { channelTo, connected } from './fixtures.js';
import { event, eventsIn, failureOf } from './support/events.js';
import { SECRET } from './support/receiver.js';

const OTHER_SECRET = `whsec_${Buffer.alloc(24, 'other').toString('base64')}`;

describe('a request', () => {
  it('is a POST in the JSON format, whose signature covers the very bytes of non-ASCII text', async () => {
    const { receiver, channel } = await connected();
    const sent = event({ data: { name: 'Zoë € 😀' } });
    await channel.send(sent);

    const [{ method, url, headers, body }] = receiver.taken;
    expect([method, url]).toEqual(['POST', '/events']);
    expect(headers).toMatchObject({
      'content-type': 'application/cloudevents+json; charset=utf-8',
      'webhook-id': sent.id,
    });
    expect(body).toEqual(toStructured(sent));
    expect(new Webhook(SECRET).verify(body, headers)).toEqual(sent);
  });

  it('carries the data alone in binary mode, signed, with percent-encoded attributes', async () => {
    const { receiver, channel } = await connected({ mode: 'binary' });
    const bytes = Buffer.from([0, 255, 254, 10]);
    const attributes = { subject: 'Euro € 😀', datacontenttype: 'image/png', data: undefined };
    await channel.send(event({ ...attributes, data_base64: bytes.toString('base64') }));

    const [{ headers, body }] = receiver.taken;
    expect(headers).toMatchObject({ 'content-type': 'image/png', 'ce-subject': 'Euro%20%E2%82%AC%20%F0%9F%98%80' });
    expect(body).toEqual(bytes);
  });

  it.each(['structured', 'binary'])('is read by the cloudevents SDK in %s mode', async (mode) => {
    const { receiver, channel } = await connected({ mode });
    const sent = event({ tenantid: 'acme' });
    await channel.send(sent);
    const [{ headers, body }] = receiver.taken;
    expect(HTTP.toEvent({ headers, body: body.toString() })).toMatchObject(sent);
  });

  it.each([[[SECRET, OTHER_SECRET]], [`${OTHER_SECRET} ${SECRET}`], [` ${SECRET}, ${OTHER_SECRET}\n`]])(
    'verifies under each secret of a rotation (%#)',
    async (secret) => {
      const { receiver, channel } = await connected({ secret });
      await channel.send(event());
      const [{ headers, body }] = receiver.taken;
      for (const each of [SECRET, OTHER_SECRET]) expect(() => new Webhook(each).verify(body, headers)).not.toThrow();
    },
  );

  it('has no signature where there is no secret', async () => {
    const { receiver, channel } = await connected({ secret: undefined });
    expect(await failureOf(channel.send(event()))).toMatchObject({ reason: 'unauthorized' });
    expect(receiver.requests[0].headers).not.toHaveProperty('webhook-signature');
  });

  it('has a stable hash as its webhook-id where the id holds a dot or is no safe header value', async () => {
    const { receiver, channel } = await connected();
    const ids = ['order.1', 'zoë-😀', ' padded ', 'x'.repeat(300)];
    for (const id of [...ids, ...ids]) await channel.send(event({ id }));

    const hashes = receiver.taken.map(({ headers }) => headers['webhook-id']);
    for (const hash of hashes) expect(hash).toMatch(/^event_[\w-]{43}$/);
    expect(hashes.slice(4)).toEqual(hashes.slice(0, 4));
    expect(new Set(hashes).size).toBe(4);
    expect(eventsIn(receiver.taken).map(({ id }) => id)).toEqual([...ids, ...ids]);
  });

  it('carries the bearer token and the fixed headers', async () => {
    const headers = { 'X-Team': 'orders', 'User-Agent': 'shop', absent: undefined };
    const { receiver, channel } = await connected({ token: 'mF_9.B5f-4.1JqM', headers });
    await channel.send(event());
    expect(receiver.taken[0].headers).toMatchObject({
      authorization: 'Bearer mF_9.B5f-4.1JqM',
      'x-team': 'orders',
      'user-agent': 'shop',
    });
  });

  it('turns the user and password of the URL into Basic authorization, and keeps a token in the query from caches', async () => {
    const { receiver } = await connected();
    await channelTo(new URL(`http://ann:p%40ss%2F100%@127.0.0.1:${receiver.port}/a?access_token=t#part`)).send(event());
    expect(receiver.taken[0]).toMatchObject({
      url: '/a?access_token=t',
      headers: { authorization: `Basic ${btoa('ann:p@ss/100%')}`, 'cache-control': 'no-store' },
    });
  });
});

describe('a headers function', () => {
  it('is called afresh for each attempt, and may give a Headers object', async () => {
    let calls = 0;
    const { receiver, channel } = await connected({ headers: async () => new Headers({ 'x-call': `${++calls}` }) });
    receiver.reply(500);
    await channel.send(event());
    expect(receiver.requests.map(({ headers }) => headers['x-call'])).toEqual(['1', '2']);
  });

  it('runs in the async context of its own send, however long that has queued', async () => {
    const tenant = new AsyncLocalStorage();
    const { receiver, channel } = await connected({ concurrency: 1, headers: () => ({ tenant: tenant.getStore() }) });
    await Promise.all(['a', 'b', 'c'].map((name) => tenant.run(name, () => channel.send(event()))));
    expect(receiver.taken.map(({ headers }) => headers.tenant)).toEqual(['a', 'b', 'c']);
  });

  it('is tried again when it throws, and what its error carries stays out of ours', async () => {
    let calls = 0;
    const headers = () => {
      calls++;
      throw Object.assign(new Error('no token today'), { config: { clientSecret: 'hunter2' } });
    };
    const { channel } = await connected({ headers, maxAttempts: 2 });
    const error = await failureOf(channel.send(event()));
    expect(calls).toBe(2);
    expect(error).toMatchObject({ retryable: true, outcome: 'not-sent' });
    expect(error.message).toContain('no token today');
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
  });

  it('cannot smuggle in a second header', async () => {
    const { receiver, channel } = await connected({ headers: () => ({ 'x-a': 'hunter2\r\nx-b: 2' }) });
    const error = await failureOf(channel.send(event()));
    expect(error).toMatchObject({ retryable: false, outcome: 'not-sent' });
    expect(error.message).toContain('"x-a"');
    expect(error.message).not.toContain('hunter2');
    expect(receiver.requests).toEqual([]);
  });

  it('that hangs costs its send the deadline, frees the slot, and sends nothing when it returns at last', async () => {
    let release: (headers: object) => void;
    const answers = [
      new Promise((resolve) => {
        release = resolve;
      }),
    ];
    const { receiver, channel } = await connected({
      concurrency: 1,
      timeoutMs: 1500,
      headers: () => answers.pop() ?? {},
    });
    const error = await failureOf(channel.send(event()));
    expect(error).toMatchObject({ reason: 'timeout', outcome: 'not-sent' });
    expect(error.message).toContain('the "headers" function did not return');

    await channel.send(event({ id: 'second' }));
    release({});
    await channel.send(event({ id: 'third' }));
    expect(receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual(['second', 'third']);
  });
});

describe('the options', () => {
  const url = 'http://127.0.0.1/events';

  it.each([
    ['url', { url: undefined }],
    ['url', { url: 'ftp://127.0.0.1/hunter2' }],
    ['url', { url: 'http://ann:hun/ter2@127.0.0.1/hunter2' }],
    ['secret', { secret: '' }],
    ['secret', { secret: 'whsec_' }],
    ['secret', { secret: [] }],
    ['secret', { secret: 'hunter2!' }],
    ['secret', { secret: [SECRET, undefined] }],
    ['token', { token: 'Bearer hunter2' }],
    ['token', { token: 'hunter2', url: 'http://ann:hunter2@127.0.0.1' }],
    ['headers', { headers: { 'x-key': 'hunter2\n' } }],
    ['headers', { headers: { 'x-key: hunter2': '' } }],
    ['headers', { headers: { 'Webhook-Signature': 'hunter2' } }],
    ['headers', { headers: { 'ce-type': 'hunter2' } }],
    ['headers', { headers: { Authorization: 'hunter2' }, token: 'hunter2' }],
    ['handshake', { handshake: true }],
    ['handshake.origin', { handshake: { rate: 10 } }],
    ['concurrency', { concurrency: 0 }],
    ['publicOnly', { publicOnly: true, dispatcher: { dispatch() {} } }],
    ['secrets', { secrets: ['hunter2'] }],
  ])('refuse a wrong %s by name, without its value (%#)', (option, options) => {
    const create = () => new WebhookChannel({ url, ...options });
    expect(create).toThrow(ConfigurationError);
    expect(create).toThrow(expect.objectContaining({ option }));
    expect(create).toThrow(expect.toSatisfy((error) => !inspect(error).includes('hunter2')));
  });

  it('may all be text, as they come from the environment', async () => {
    const options = { batch: 'true', concurrency: '2', timeoutMs: '20000', headers: '{"x-team":"orders"}' };
    const { receiver, channel } = await connected(options);
    await channel.sendAll([event(), event()]);
    expect(receiver.taken.map(({ headers }) => headers['x-team'])).toEqual(['orders']);
  });

  it('bring a warning where a secret is short enough to guess', () => {
    const warnings = [];
    const logger = { warn: (message) => warnings.push(message) };
    channelTo(url, { secret: OTHER_SECRET, logger });
    channelTo(url, { secret: 'whsec_c2hvcnQ=', logger });
    expect(warnings).toEqual([expect.stringContaining('under 24 bytes')]);
  });
});
