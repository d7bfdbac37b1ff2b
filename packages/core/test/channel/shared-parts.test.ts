import { getEventListeners } from 'node:events';
import { Writable } from 'node:stream';
import { ConsoleChannel, EventSubscriber, fromStructured, MemoryChannel } from '@tidings/core';
import {
  backoffDelay,
  consumerRules,
  DeliveryQueue,
  KeyedQueue,
  readOptions,
  SendTracker,
} from '@tidings/core/internal';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { rejection } from '../support/channels.js';

const event = (id, more) =>
  fromStructured(JSON.stringify({ specversion: '1.0', id, source: '/s', type: 't', ...more }));
const refused = { message: 'no', reason: 'rejected', retryable: true, scope: 'channel' };

describe('with a clock of its own', () => {
  beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
  afterEach(() => vi.useRealTimers());

  it('a tracker holds each send to its own deadline, and knows whether it may have arrived', async () => {
    const tracker = new SendTracker({ channel: 'c', timeoutMs: 100, maxPendingBytes: 10 });
    const first = tracker.open('1', 1);
    const firstError = rejection(first.promise);
    await vi.advanceTimersByTimeAsync(60);
    const second = tracker.open('2', 1);
    const secondError = rejection(second.promise);
    second.beginAttempt();
    second.beginAttempt();
    second.attemptRefused();
    second.lastFailure = refused;
    await vi.advanceTimersByTimeAsync(50);
    expect(await firstError).toMatchObject({ reason: 'timeout', outcome: 'not-sent' });
    expect([first.beginAttempt(), second.settled]).toEqual([false, false]);
    await vi.advanceTimersByTimeAsync(60);
    expect(await secondError).toMatchObject({
      outcome: 'unknown',
      message: expect.stringContaining('after 100 ms: no'),
    });
    await tracker.close();
    expect(vi.getTimerCount()).toBe(0);
  });

  const consume = (handler, options) => {
    const settings = readOptions(
      'test',
      { subscriber: new EventSubscriber().on('t', handler), ...options },
      consumerRules,
    );
    const [verdicts, warnings] = [[], []];
    const queue = new DeliveryQueue(settings, (_, message) => warnings.push(message));
    const push = (id, partitionkey, signal = new AbortController().signal) =>
      queue.push({
        decode: () => event(id, { partitionkey }),
        settle: (verdict) => void verdicts.push([id, verdict]),
        signal,
      });
    return { queue, push, verdicts, warnings };
  };

  it('a failing handler holds back its own key only, and its message stays out of the log', async () => {
    const calls = [];
    const handler = (_, { envelope }) =>
      calls.push(envelope.id) && envelope.id === 'a1' && Promise.reject(new Error('pin 1234'));
    const { push, verdicts, warnings } = consume(handler, { retry: { attempts: 3 } });
    for (const id of ['a1', 'a2', 'b1']) push(id, id[0]);
    await vi.advanceTimersByTimeAsync(499);
    expect(calls).toEqual(['a1', 'b1']);
    await vi.runAllTimersAsync();
    expect(verdicts).toEqual([
      ['b1', { action: 'ack' }],
      ['a1', { action: 'dead-letter', reason: 'handler-failed', description: 'pin 1234', attempts: 3 }],
      ['a2', { action: 'ack' }],
    ]);
    expect(warnings.join()).not.toContain('1234');
  });

  it('stopping releases what waits or backs off, and gives up on a handler that hangs', async () => {
    const handler = (_, { envelope }) =>
      envelope.id === 'hangs' ? new Promise(() => {}) : Promise.reject(new Error('x'));
    const { queue, push, verdicts } = consume(handler);
    for (const id of ['a1', 'a2', 'hangs']) push(id, id[0]);
    await vi.advanceTimersByTimeAsync(1);
    await Promise.all([queue.stop(), vi.advanceTimersByTimeAsync(30_000)]);
    expect(verdicts).toEqual(['a1', 'a2'].map((id) => [id, { action: 'release' }]));
  });
});

it('a tracker refuses past its bound, and listens to a shared signal once', async () => {
  const tracker = new SendTracker({ channel: 'c', timeoutMs: 60_000, maxPendingBytes: 20 });
  const controller = new AbortController();
  const errors = Array.from({ length: 21 }, (_, n) => rejection(tracker.open(String(n), 1, controller.signal).promise));
  expect(await errors[20]).toMatchObject({ reason: 'overloaded', retryable: true, outcome: 'not-sent' });
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort();
  expect(await errors[0]).toMatchObject({ reason: 'aborted' });
  expect([tracker.pendingBytes, getEventListeners(controller.signal, 'abort').length]).toEqual([0, 0]);
});

it('a keyed queue keeps its bound and the order of each key, whenever work ends', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('a', 'b', 'c', undefined)), fc.infiniteStream(fc.nat()), (keys, picks) => {
      const [running, started] = [[], []];
      const queue = new KeyedQueue(2, (index, done) => {
        expect(running.some((other) => keys[index] && keys[other.index] === keys[index])).toBe(false);
        started.push(index);
        expect(running.push({ index, done })).toBeLessThanOrEqual(2);
      });
      for (const [index, key] of keys.entries()) queue.push(key, index);
      while (running.length > 0) running.splice(picks.next().value % running.length, 1)[0].done();
      expect(started).toHaveLength(keys.length);
      for (const key of 'abc') {
        const ofKey = started.filter((index) => keys[index] === key);
        expect(ofKey).toEqual(ofKey.toSorted((x, y) => x - y));
      }
    }),
    { seed: 1 },
  );
});

it('backoff grows from its least wait to its longest, with jitter', () => {
  const delays = (failures) =>
    Array.from({ length: 200 }, () => backoffDelay(failures, { minDelayMs: 100, maxDelayMs: 1000 }));
  expect(delays(1).every((ms) => ms >= 100 && ms <= 200)).toBe(true);
  expect(delays(5000).every((ms) => ms >= 500 && ms <= 1000)).toBe(true);
  expect(new Set(delays(3)).size).toBeGreaterThan(20);
});

it('the console channel prints a line for each event, and fails where it cannot write', async () => {
  const lines = [];
  const stream = new Writable({
    write: (chunk, _, done) => done(lines.push(String(chunk)) > 1 ? new Error('EPIPE') : null),
  });
  const channel = new ConsoleChannel({ stream });
  await channel.send(event('1'), {});
  expect(lines).toEqual([`${JSON.stringify(event('1'))}\n`]);
  await expect(channel.send(event('2'), {})).rejects.toThrow(/cannot write: EPIPE/);
});

it('the memory channel keeps the latest maxEvents', async () => {
  const channel = new MemoryChannel({ maxEvents: 2 });
  for (const id of '123') await channel.send(event(id), {});
  expect(channel.events.map(({ id }) => id)).toEqual(['2', '3']);
});
