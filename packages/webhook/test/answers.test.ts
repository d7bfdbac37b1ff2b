import { once } from 'node:events';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listen } from '../../../scripts/test-support/loopback.js';
import { until } from '../../../scripts/test-support/until.js';
import { retryAfterMs } from '../src/send/retry-after.js';
import { channelTo, connected } from './fixtures.js';
import { event, failureOf, idsIn } from './support/events.js';

describe('an answer', () => {
  it.each([200, 201, 202, 204])('of %i is a success', async (status) => {
    const { receiver, channel } = await connected();
    receiver.reply((response) => {
      response.writeProcessing();
      response.writeHead(status).end('thanks');
    });
    await channel.send(event());
    expect(receiver.requests).toHaveLength(1);
  });

  it('of 500 brings a retry under the same webhook-id, with a fresh timestamp and signature', async () => {
    const { receiver, channel } = await connected();
    onTestFinished(() => void vi.useRealTimers());
    receiver.reply((response) => {
      vi.setSystemTime(Date.now() + 60_000);
      response.writeHead(500).end();
    });
    await channel.send(event());

    const [first, second] = receiver.requests.map(({ headers }) => headers);
    expect(receiver.taken).toHaveLength(1);
    expect(second['webhook-id']).toBe(first['webhook-id']);
    expect(second['webhook-timestamp'] - first['webhook-timestamp']).toBeGreaterThanOrEqual(60);
    expect(second['webhook-signature']).not.toBe(first['webhook-signature']);
    expect(channel.health()).toMatchObject({ healthy: true, retries: 1, pending: 0 });
  });

  it.each([
    [400, 'rejected', 'event', 'not-sent'],
    [401, 'unauthorized', 'channel', 'not-sent'],
    [403, 'unauthorized', 'channel', 'not-sent'],
    [404, 'not-found', 'channel', 'not-sent'],
    [410, 'gone', 'channel', 'not-sent'],
    [413, 'too-large', 'event', 'not-sent'],
    [415, 'unsupported', 'channel', 'not-sent'],
    [422, 'rejected', 'event', 'not-sent'],
    [501, 'unsupported', 'channel', 'unknown'],
  ])('of %i is not retried, and fails as %s', async (status, reason, scope, outcome) => {
    const { receiver, channel } = await connected();
    receiver.reply(status);
    const error = await failureOf(channel.send(event()));
    expect(error).toMatchObject({ reason, scope, outcome, retryable: false });
    expect(error.message).toContain(`answered ${status}`);
    expect(receiver.requests).toHaveLength(1);
    expect(channel.health().healthy).toBe(scope === 'event');
  });

  it.each([
    [408, 'channel', 'not-sent'],
    [429, 'channel', 'not-sent'],
    [500, 'event', 'unknown'],
    [502, 'channel', 'unknown'],
    [503, 'channel', 'unknown'],
  ])('of %i is retried up to maxAttempts, with growing waits', async (status, scope, outcome) => {
    const { receiver, channel } = await connected({ maxAttempts: 3 });
    receiver.always(status);
    expect(await failureOf(channel.send(event()))).toMatchObject({ scope, outcome, retryable: true });
    const times = receiver.requests.map(({ at }) => at);
    expect(times).toHaveLength(3);
    expect(times[1] - times[0]).toBeGreaterThan(45);
    expect(times[2] - times[1]).toBeGreaterThan(95);
  });

  it('that refuses the event leaves the outcome unknown, where an earlier attempt may have arrived', async () => {
    const { receiver, channel } = await connected();
    receiver.reply(502, 400);
    expect(await failureOf(channel.send(event()))).toMatchObject({ reason: 'rejected', outcome: 'unknown' });
  });

  it.each([
    [301, 'not-sent'],
    [303, 'unknown'],
    [307, 'not-sent'],
  ])('of %i is a failure, and the redirect is not followed', async (status, outcome) => {
    const { receiver, channel } = await connected();
    receiver.reply([status, { location: `${receiver.url}/moved` }]);
    const error = await failureOf(channel.send(event()));
    expect(error).toMatchObject({ retryable: false, scope: 'channel', outcome });
    expect(error.message).toContain('redirects are not followed');
    expect(receiver.requests).toHaveLength(1);
  });

  it('of 410 ends all sending, also of what waits already', async () => {
    const { receiver, channel } = await connected({ concurrency: 1 });
    receiver.reply(410);
    const errors = await Promise.all([event(), event()].map((each) => failureOf(channel.send(each))));
    errors.push(await failureOf(channel.send(event())), await failureOf(channel.connect()));
    for (const error of errors) expect(error).toMatchObject({ reason: 'gone', outcome: 'not-sent' });
    expect(receiver.requests).toHaveLength(1);
  });

  it.each([
    ['floods', (response) => new Array(50).fill(0).map(() => response.write(Buffer.alloc(100_000)))],
    ['trickles', (response) => response.write('.')],
  ])('whose endless body %s counts by its status, and loses its connection', async (_, write) => {
    const { receiver, channel } = await connected({ concurrency: 1 });
    receiver.reply((response) => {
      response.writeHead(200).on('drain', () => write(response));
      write(response);
    });
    await channel.send(event());
    await until('the connection is closed', () => receiver.connections.open === 0);
    await channel.send(event());
    expect(receiver.taken).toHaveLength(1);
  });
});

describe('Retry-After', () => {
  it.each([
    [429, () => ({ 'retry-after': '1' })],
    [503, () => ({ 'retry-after': '1' })],
    [429, () => ({ date: 'Sun, 06 Nov 1994 08:49:37 GMT', 'retry-after': 'Sun, 06 Nov 1994 08:49:38 GMT' })],
  ])('with %i holds back every event for the endpoint (%#)', async (status, headers) => {
    const { receiver, channel } = await connected();
    receiver.reply([status, headers()]);
    const first = channel.send(event());
    await until('the pause has begun', () => channel.health().problem?.includes('asked for a pause'));
    await Promise.all([first, channel.send(event()), channel.send(event())]);

    expect(receiver.taken).toHaveLength(3);
    for (const { at } of receiver.taken) expect(at - receiver.requests[0].at).toBeGreaterThanOrEqual(1000);
    expect(channel.health().healthy).toBe(true);
  });

  it.each(['3600', '9'.repeat(400), 'Fri, 31 Dec 9999 23:59:59 GMT'])(
    'past the deadline fails this and later sends at once, as retryable (%#)',
    async (retryAfter) => {
      const { receiver, channel } = await connected({ timeoutMs: 600_000, concurrency: 1 });
      receiver.reply([429, { 'retry-after': retryAfter }]);
      const errors = await Promise.all([event(), event()].map((each) => failureOf(channel.send(each))));
      errors.push(await failureOf(channel.send(event())));
      for (const error of errors)
        expect(error).toMatchObject({ reason: 'throttled', retryable: true, outcome: 'not-sent' });
      expect(receiver.requests).toHaveLength(1);
    },
  );

  it('is not needed for a 429 to pause the endpoint', async () => {
    const { receiver, channel } = await connected({ maxAttempts: 1 });
    receiver.reply(429);
    expect((await failureOf(channel.send(event()))).message).toContain('requests pause for 1 s');
    await channel.send(event());
    expect(receiver.taken[0].at - receiver.requests[0].at).toBeGreaterThanOrEqual(50);
  });

  it('also holds back a request that was on its way to a connection', async () => {
    let release: (headers: object) => void;
    const answers = [
      new Promise((resolve) => {
        release = resolve;
      }),
    ];
    const { receiver, channel } = await connected({ headers: () => answers.pop() ?? {} });
    const slow = failureOf(channel.send(event()));
    await until('the first send asks for its headers', () => answers.length === 0);
    receiver.throttle(3600);
    await failureOf(channel.send(event()));
    release({});
    expect(await slow).toMatchObject({ reason: 'throttled', outcome: 'not-sent' });
    expect(receiver.requests).toHaveLength(1);
  });

  it.each([
    ['120', 120_000],
    [' 0 ', 0],
    ['99999999999', 86_400_000],
    ['Sunday, 06-Nov-94 08:49:40 GMT', 3000],
    ['Sun Nov  6 08:49:40 1994', 3000],
    ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
    ['-5', undefined],
    ['soon', undefined],
    [undefined, undefined],
  ])('of %j means %s ms', (header, ms) => {
    expect(retryAfterMs(header, 'Sun, 06 Nov 1994 08:49:37 GMT')).toBe(ms);
  });
});

describe('a broken connection', () => {
  it('is retried, where the receiver closes an idle keep-alive socket as we write', async () => {
    const { receiver, channel } = await connected({ concurrency: 1 });
    await channel.send(event({ id: 'first' }));
    receiver.reply((response) => response.socket.end());
    await channel.send(event({ id: 'second' }));
    expect(idsIn(receiver.taken)).toEqual(['first', 'second']);
    expect(receiver.connections.accepted).toBe(2);
  });

  it('leaves the outcome unknown', async () => {
    const { receiver, channel } = await connected({ maxAttempts: 2 });
    receiver.reset();
    const error = await failureOf(channel.send(event()));
    expect(error).toMatchObject({ reason: 'unreachable', retryable: true, outcome: 'unknown' });
  });

  it('is not-sent where it was never made, and the channel is unhealthy until the receiver is back', async () => {
    const { receiver, channel } = await connected({ maxAttempts: 2 });
    await receiver.stop();
    const error = await failureOf(channel.send(event()));
    expect(error).toMatchObject({ reason: 'unreachable', outcome: 'not-sent', cause: { code: 'ECONNREFUSED' } });
    expect(await failureOf(channel.connect())).toMatchObject({ reason: 'unreachable' });
    expect(channel.health()).toMatchObject({ healthy: false, problem: expect.stringContaining('cannot connect') });

    await receiver.start();
    await channel.connect();
    expect(channel.health().healthy).toBe(true);
    await channel.send(event({ id: 'later' }));
    expect(idsIn(receiver.requests)).toEqual(['later']);
  });

  it('is outlasted by a send whose receiver restarts within the deadline', async () => {
    const { receiver, channel } = await connected();
    await receiver.stop();
    const sending = channel.send(event());
    await until('it has tried again', () => channel.health().retries > 0);
    await receiver.start();
    await sending;
    expect(receiver.taken).toHaveLength(1);
  });
});

describe('a receiver that never answers', () => {
  it('costs the deadline: unknown for the event on the wire, not-sent for the one behind it', async () => {
    const { receiver, channel } = await connected({ timeoutMs: 1500 });
    receiver.stall();
    const events = [event({ partitionkey: 'k' }), event({ partitionkey: 'k' })];
    const deadlines = events.map((each) => failureOf(channel.send(each)));
    const [first, second] = await Promise.all(deadlines);
    expect(first).toMatchObject({ reason: 'timeout', retryable: true, outcome: 'unknown' });
    expect(first.message).toContain('did not answer');
    expect(second).toMatchObject({ reason: 'timeout', outcome: 'not-sent' });
    expect(channel.health().healthy).toBe(false);
    await until('the connection is closed', () => receiver.connections.open === 0);
    expect(idsIn(receiver.requests)).toEqual([events[0].id]);
  });

  it('to the TLS handshake has its socket closed with the channel', async () => {
    const server = createServer();
    onTestFinished(() => void server.close());
    const channel = channelTo(`https://127.0.0.1:${await listen(server)}`);
    const aborter = new AbortController();
    const sending = failureOf(channel.send(event(), { signal: aborter.signal }));
    const [socket] = await once(server, 'connection');
    socket.on('error', () => {}).resume();
    aborter.abort();
    expect(await sending).toMatchObject({ reason: 'aborted', outcome: 'not-sent' });
    await channel.close();
    await until('the socket is closed, well before its connect timeout', () => socket.destroyed, 5000);
  });
});

describe('an error', () => {
  it.each([
    ['a refusal', (response, { url, body }) => response.writeHead(400, url).end(url + body)],
    ['a redirect', (response, { url }) => response.writeHead(308, { location: url }).end()],
    ['an answer that is no HTTP', (response, { url, body }) => response.socket.end(url + body)],
    ['a reset', (response) => response.socket.resetAndDestroy()],
  ])('for %s shows the origin, and nothing else of the URL or the event', async (_, reply) => {
    const { receiver } = await connected();
    const channel = channelTo(`http://hunter2:hunter2@127.0.0.1:${receiver.port}/hunter2?key=hunter2`, {
      maxAttempts: 1,
    });
    receiver.reply(reply);
    const error = await failureOf(channel.send(event({ data: 'hunter2' })));
    expect(error.message).toContain(`http://127.0.0.1:${receiver.port}`);
    expect(inspect([error, channel, channel.health()], { depth: 9, showHidden: true })).not.toContain('hunter2');
  });
});
