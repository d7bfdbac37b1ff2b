import { randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { until } from '../../../../scripts/test-support/until.js';
import { event, events, idsByKey } from '../support/events.js';
import { failure, RecordingChannel } from '../support/recording-channel.js';
import { type Open, openOutbox } from './outbox.js';

const refuse =
  (...ids) =>
  ({ id }) =>
    ids.includes(id) && Promise.reject(failure('event', false, 'too large'));

export function parking(open: Open) {
  it('parks an event that can never be sent, holds back its key only, and releases it on replay', async () => {
    const { write, store, channel, warnings, startRelay, drained, statsAre } = await openOutbox(open);
    const sent = events('e', 400, (n) => (n % 2 ? `k${n % 10}` : 'stuck'));
    await write(sent);
    channel.onSend = refuse('e2');
    const first = await startRelay({ batchSize: 16 });
    await statsAre({ parked: 1, backlog: 199 });
    await first.stop();
    await startRelay({ batchSize: 16 });
    await write([event('later', 'stuck'), event('free', 'other')]);
    await statsAre({ parked: 1, backlog: 200 });
    expect(channel.idsOf('stuck')).toEqual(['e0']);
    expect(await store.list()).toMatchObject([
      { id: 'e2', key: 'stuck', state: 'parked', channel: 'recording', attempts: 1, error: 'too large', dueAt: null },
    ]);
    expect(warnings).toEqual([expect.stringContaining('parked thing.happened e2')]);

    channel.onSend = () => {};
    expect(await store.replay({ ids: ['e4', 'unknown'] })).toBe(0);
    expect(await store.replay({ ids: ['e2'] })).toBe(1);
    await drained();
    expect(channel.idsOf('stuck')).toEqual([...idsByKey(sent).stuck, 'later']);
  });

  it('parks a replayed event again where it still fails', async () => {
    const { write, store, channel, startRelay, statsAre } = await openOutbox(open);
    channel.onSend = refuse('a1');
    await write([event('a1', 'a'), event('a2', 'a')]);
    await startRelay();
    await statsAre({ parked: 1 });
    await store.replay({ all: true });
    await until('it is parked again', async () => (await store.list())[0]?.attempts === 2);
    expect(channel.taken).toEqual([]);
  });

  it('holds back nothing behind a parked event that has no key', async () => {
    const { write, channel, startRelay, statsAre } = await openOutbox(open);
    channel.onSend = refuse('a');
    await write(event('a'));
    const relay = await startRelay();
    await statsAre({ parked: 1 });
    await relay.stop();
    await write(event('b'));
    await relay.start();
    await statsAre({ backlog: 1 });
    expect(channel.attempts.map(({ id }) => id)).toEqual(['a', 'b']);
  });

  it('discards an event on one channel, logs that, and releases its key there', async () => {
    const { write, store, channel, startRelay, drained, statsAre } = await openOutbox(open);
    const other = new RecordingChannel('other');
    const key = randomBytes(4000).toString('hex');
    channel.onSend = other.onSend = refuse('a1');
    await write([event('a1', key), event('a2', key)]);
    await startRelay({ channels: [channel, other], keepDeliveredMs: 3_600_000 });
    await until('it is parked on both', async () => (await store.list()).length === 2);
    await statsAre({ parked: 1 });

    expect(await store.discard({ all: true, channel: 'other' })).toBe(1);
    await until('the key moves', () => other.ids.includes('a2'));
    expect(await store.list()).toMatchObject([{ channel: 'recording' }]);
    channel.onSend = () => {};
    await store.replay({ all: true });
    await drained();
    expect([channel.ids, other.ids]).toEqual([['a1', 'a2'], ['a2']]);
    expect(await store.list({ state: 'discarded' })).toMatchObject([
      { id: 'a1', channel: 'other', error: 'too large' },
    ]);
  });

  it('parks a row that is no event, and releases its key when somebody deletes it by hand', async () => {
    const { database, write, store, channel, startRelay, drained, statsAre } = await openOutbox(open);
    await write([event('a1', 'a'), event('a2', 'a')]);
    await database.query(`UPDATE tidings_outbox SET event = '{"broken' WHERE event_id = 'a1'`);
    await startRelay({ keepDeliveredMs: 20 });
    await statsAre({ parked: 1, backlog: 2 });
    expect((await store.list())[0].error).toContain('not valid JSON');
    await database.query(`DELETE FROM tidings_outbox WHERE event_id = 'a1'`);
    await drained();
    expect(channel.ids).toEqual(['a2']);
  });

  it('asks which events are meant', async () => {
    const { store } = await openOutbox(open);
    await expect(store.discard({})).rejects.toThrow('give either "ids" or "all: true"');
    await expect(store.replay({ ids: ['a'], all: true })).rejects.toThrow('give either');
    await expect(store.list({ state: "x'; --" })).rejects.toThrow('the option "state" must be one of');
  });

  it('delivers each event once and in order, through any mix of failures, replays and slow keys', async () => {
    const { write, store, startRelay } = await openOutbox(open);
    const fault = fc.constantFrom('none', 'none', 'none', 'none', 'slow', 'slow', 'retry', 'outage', 'park');
    const plan = fc.record({
      keys: fc.array(fc.constantFrom('hot', 'hot', 'hot', 'a', 'b', 'c', undefined), { minLength: 60, maxLength: 120 }),
      faults: fc.array(fault, { minLength: 200, maxLength: 200 }),
      batchSize: fc.integer({ min: 1, max: 12 }),
      channelCount: fc.integer({ min: 1, max: 2 }),
    });
    const errors = { retry: failure('event', true), outage: failure('channel', true), park: failure('event', false) };
    const property = fc.asyncProperty(plan, async ({ keys, faults, batchSize, channelCount }) => {
      const channels = Array.from({ length: channelCount }, (_, n) => new RecordingChannel(`c${n}`));
      let turn = 0;
      for (const channel of channels) {
        channel.onSend = async () => {
          const next = faults[turn++];
          if (next === 'slow') await store.stats();
          else if (errors[next]) throw errors[next];
          else await nextTurn();
        };
      }
      const sent = events('e', keys.length, (n) => keys[n]);
      const relay = await startRelay({
        channels,
        batchSize,
        pollIntervalMs: 2,
        retry: { minDelayMs: 1, maxDelayMs: 2 },
      });
      for (let at = 0; at < sent.length; at += 30) await write(sent.slice(at, at + 30));
      await until('all is delivered', async () => {
        await store.replay({ all: true });
        return (await store.stats()).backlog === 0;
      });
      await relay.stop();
      for (const channel of channels) {
        expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
        expect(channel.overlaps).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 5, endOnFailure: true });
  });
}
