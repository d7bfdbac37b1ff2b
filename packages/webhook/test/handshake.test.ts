import { describe, expect, it } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { connected } from './fixtures.js';
import { event, failureOf } from './support/events.js';

const origin = 'events.example.com';
const consent = (allowed, rate) => [
  200,
  { 'webhook-allowed-origin': allowed, ...(rate && { 'webhook-allowed-rate': rate }) },
];
const methodsOf = ({ requests }) => requests.map(({ method }) => method);

describe('the handshake', () => {
  it.each([origin, 'Events.Example.com', '*'])('goes first, and once, where %s is allowed', async (allowed) => {
    const { receiver, channel } = await connected({ handshake: { origin, rate: 1 }, token: 't0ken' });
    receiver.reply(consent(allowed, '*'));
    await Promise.all([channel.connect(), channel.send(event()), channel.send(event())]);

    expect(methodsOf(receiver)).toEqual(['OPTIONS', 'POST', 'POST']);
    expect(receiver.requests[0]).toMatchObject({ url: '/events', headers: { 'webhook-request-rate': '1' } });
    for (const { headers } of receiver.requests) {
      expect(headers).toMatchObject({ 'webhook-request-origin': origin, authorization: 'Bearer t0ken' });
    }
  });

  it.each([[200], [405], [consent('other.example.com')], [[307, { location: '/other' }]]])(
    'lets no event go without consent, and asks again next time (%#)',
    async (reply) => {
      const { receiver, channel } = await connected({ handshake: { origin } });
      receiver.reply(reply, consent(origin));
      const error = await failureOf(channel.send(event()));
      expect(error).toMatchObject({ reason: 'unauthorized', retryable: false, scope: 'channel', outcome: 'not-sent' });
      expect(error.message).toContain(`does not allow the origin ${origin}`);
      await channel.send(event());
      expect(methodsOf(receiver)).toEqual(['OPTIONS', 'OPTIONS', 'POST']);
    },
  );

  it('is retried after a 500 or a reset, which put no event in doubt', async () => {
    const { receiver, channel } = await connected({ handshake: { origin } });
    receiver.reply(500, (response) => response.socket.resetAndDestroy(), consent(origin), 400);
    expect(await failureOf(channel.send(event()))).toMatchObject({ reason: 'rejected', outcome: 'not-sent' });
    expect(methodsOf(receiver)).toEqual(['OPTIONS', 'OPTIONS', 'OPTIONS', 'POST']);
  });

  it.each([
    ['the rate that the receiver allows', { origin, rate: 60_000 }, '600'],
    ['the rate asked for, where the receiver names none', { origin, rate: 600 }, undefined],
  ])('spaces requests by %s', async (_, handshake, allowedRate) => {
    const { receiver, channel } = await connected({ handshake });
    receiver.reply(consent(origin, allowedRate));
    await Promise.all(Array.from({ length: 5 }, () => channel.send(event())));
    receiver.taken.forEach(({ at }, turn) => {
      expect(at - receiver.requests[0].at).toBeGreaterThanOrEqual(turn * 100);
    });
    expect(receiver.taken).toHaveLength(5);
  });

  it('fails a send at once whose turn would come after its deadline', async () => {
    const { receiver, channel } = await connected({ handshake: { origin } });
    receiver.reply(consent(origin, '1'));
    await channel.send(event());
    const error = await failureOf(channel.send(event()));
    expect(error).toMatchObject({ reason: 'throttled', retryable: true, outcome: 'not-sent' });
    expect(error.message).toContain('allows only 1 requests a minute');
  });

  it('that gets no answer ends connect() at the deadline', async () => {
    const { receiver, channel } = await connected({ handshake: { origin }, timeoutMs: 200 });
    receiver.stall();
    expect(await failureOf(channel.connect())).toMatchObject({ reason: 'timeout', retryable: true });
  });

  it('under way ends when the channel closes', async () => {
    const { receiver, channel } = await connected({ handshake: { origin }, timeoutMs: 600_000 });
    receiver.stall();
    const connecting = failureOf(channel.connect());
    await until('it has arrived', () => receiver.requests.length > 0);
    await channel.close();
    expect(await connecting).toMatchObject({ reason: 'closed' });
  });
});
