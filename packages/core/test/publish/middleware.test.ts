import { EventValidationError, MemoryChannel, PublishError } from '@tidings/core';
import { afterEach, expect, it, vi } from 'vitest';
import { channelOf, heldChannel, rejection } from '../support/channels.js';
import { OrderPlaced, order } from '../support/orders.js';
import { setUp } from '../support/wrap.js';

const instance = (changes) => Object.assign(new OrderPlaced(), order(changes));
const failing = channelOf('failing', () => Promise.reject(new Error('down')));
afterEach(() => vi.useRealTimers());

it('runs outermost first, after validation and before routing', async () => {
  const log = [];
  const step = (name) => async (envelope, next) => {
    log.push(`${name} in`);
    await next({ ...envelope, [name]: true });
    log.push(`${name} out`);
  };
  const channel = new MemoryChannel();
  const routes = [{ match: (envelope) => envelope.b === true, channels: ['memory'] }];
  const { publisher } = setUp({ channels: [channel], middleware: [step('a'), step('b')], routes });
  await expect(publisher.publish(instance({ amount: 0 }))).rejects.toThrow(EventValidationError);
  const envelope = await publisher.publish(instance());
  expect(log).toEqual(['a in', 'b in', 'b out', 'a out']);
  expect(channel.events).toMatchObject([{ a: true, b: true }]);
  expect(envelope).toBe(channel.events[0]);
});

it.each([
  ['data', (envelope) => ({ ...envelope, data: { ...envelope.data, amount: -1 } }), 'amount'],
  ['an undeclared property', (envelope) => ({ ...envelope, data: { ...envelope.data, pin: 1 } }), 'pin'],
  ['an attribute', (envelope) => ({ ...envelope, subject: '\n' }), 'subject'],
  ['no data', (envelope) => ({ ...envelope, data: undefined }), ''],
])('validates a replaced envelope again: %s', async (_, change, path) => {
  const { publisher, channel } = setUp({ middleware: [(envelope, next) => next(change(envelope)).catch(() => {})] });
  expect((await rejection(publisher.publish(instance()))).issues).toMatchObject([{ path }]);
  expect(channel.events).toEqual([]);
});

it('sends none of a list where a middleware spoils or throws on the last', async () => {
  for (const spoil of [(envelope) => ({ ...envelope, id: '' }), () => JSON.parse('')]) {
    const middleware = [async (envelope, next) => next(envelope.data.notes ? spoil(await envelope) : envelope)];
    const { publisher, channel } = setUp({ middleware });
    await expect(publisher.publishAll([instance(), instance({ notes: 'last' })])).rejects.toThrow(
      /id must not be empty|JSON/,
    );
    expect(channel.events).toEqual([]);
  }
});

it('never resolves for an event that a middleware dropped, and never sends it later', async () => {
  const later = [];
  const { publisher, channel } = setUp({ middleware: [async (envelope, next) => later.push(() => next(envelope))] });
  const error = await rejection(publisher.publish(instance()));
  expect(error.failures).toMatchObject([{ outcome: 'not-sent', message: expect.stringContaining('middleware') }]);
  await expect(later[0]()).rejects.toThrow(PublishError);
  expect(channel.events).toEqual([]);
});

it.each([
  ['swallows the error', (envelope, next) => next(envelope).catch(() => {})],
  ['does not wait', async (envelope, next) => void next(envelope)],
])('reports a failed channel though a middleware %s', async (_, middleware) => {
  const { publisher } = setUp({ channels: [failing], middleware: [middleware] });
  await expect(publisher.publish(instance())).rejects.toThrow(PublishError);
});

it('lets a middleware retry', async () => {
  const send = vi.fn().mockRejectedValueOnce(new Error('once')).mockResolvedValue(undefined);
  const middleware = [(envelope, next) => next(envelope).catch(() => next(envelope))];
  await setUp({ channels: [channelOf('flaky', send)], middleware }).publisher.publish(instance());
  expect(send).toHaveBeenCalledTimes(2);
});

it('does not say not-sent after a retry where the first attempt may have arrived', async () => {
  const controller = new AbortController();
  const memory = new MemoryChannel();
  const send = (envelope, options) => (options.signal.aborted ? memory.send(envelope, options) : failing.send());
  const retry = (envelope, next) =>
    next(envelope).catch(() => {
      controller.abort();
      return next(envelope);
    });
  const { publisher } = setUp({ channels: [channelOf('memory', send)], middleware: [retry] });
  const { failures } = await rejection(publisher.publish(instance(), { signal: controller.signal }));
  expect(failures).toMatchObject([{ reason: 'aborted', outcome: 'unknown' }]);
});

it('fails where a fallback channel fails too', async () => {
  const routes = [
    { match: (envelope) => !envelope.fallback, channels: ['failing'] },
    { match: (envelope) => envelope.fallback === true, channels: ['second'] },
  ];
  const middleware = [(envelope, next) => next(envelope).catch(() => next({ ...envelope, fallback: true }))];
  const { publisher } = setUp({ channels: [failing, channelOf('second', failing.send)], routes, middleware });
  expect((await rejection(publisher.publish(instance()))).failures).toMatchObject([{ channel: 'second' }]);
});

it('changes an event once, though the caller publishes it again after a failure', async () => {
  const send = vi.fn().mockRejectedValueOnce(new Error('once')).mockResolvedValue(undefined);
  const middleware = [(envelope, next) => next({ ...envelope, subject: `wrapped(${envelope.subject})` })];
  const { publisher } = setUp({ channels: [channelOf('flaky', send)], middleware });
  await publisher.publishAll((await rejection(publisher.publish(instance(), { subject: 's' }))).envelopes);
  expect(send.mock.calls[1][0]).toEqual(send.mock.calls[0][0]);
});

it('is waited for by close', async () => {
  const { channel, held, release } = heldChannel();
  const { publisher } = setUp({ channels: [channel], middleware: [async (envelope, next) => next(await envelope)] });
  const publishing = publisher.publish(instance());
  release();
  await publisher.close();
  expect(held).toEqual([await publishing]);
});

it('ends a list that a one-at-a-time middleware would hold for ever', async () => {
  vi.useFakeTimers();
  let turn = Promise.resolve();
  const serial = (envelope, next) => {
    turn = turn.catch(() => {}).then(() => next(envelope));
    return turn;
  };
  const { publisher, channel } = setUp({ middleware: [serial] });
  const error = rejection(publisher.publishAll([instance(), instance()]));
  await vi.advanceTimersByTimeAsync(30_000);
  expect(await error).toMatchObject({ option: 'middleware' });
  expect(channel.events).toEqual([]);
});
