import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { until } from '../../../../scripts/test-support/until.js';
import { event, events, idsByKey } from '../support/events.js';
import { failure, gate, RecordingChannel } from '../support/recording-channel.js';
import { type Open, openOutbox } from './outbox.js';

export function relaying(open: Open) {
  it('sends keys in parallel up to its concurrency, each in order and with one event unconfirmed', async () => {
    const { write, channel, startRelay, drained } = await openOutbox(open);
    const sent = events('e', 1000, (n) => (n % 10 === 0 ? undefined : `k${n % 23}`));
    await write(sent);
    channel.onSend = () => nextTurn();
    const relay = await startRelay({ batchSize: 50, concurrency: 8 });
    await drained();
    expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
    expect(channel).toMatchObject({ overlaps: [], mostInFlight: 8 });
    expect(relay.health()).toEqual({ healthy: true, delivered: 1000, inFlight: 0 });
  });

  it('wakes on a commit, without polling', async () => {
    const { write, channel, startRelay } = await openOutbox(open);
    await startRelay({ pollIntervalMs: 600_000, leaseMs: 600_000 });
    for (const id of ['a', 'b', 'c']) {
      await write(event(id));
      await until(`${id} has arrived`, () => channel.ids.includes(id));
    }
    expect(channel.ids).toEqual(['a', 'b', 'c']);
  });

  it('waits for its sends when it stops, and the next start repeats none', async () => {
    const { write, store, channel, startRelay, drained } = await openOutbox(open);
    const sent = events('e', 30, (n) => `k${n % 3}`);
    await write(sent);
    const { opened, open: release } = gate();
    channel.onSend = () => opened;
    const relay = await startRelay({ leaseMs: 600_000 });
    await until('three are in flight', () => channel.attempts.length === 3);
    const stopped = Promise.all([relay.stop(), relay.stop()]);
    await nextTurn();
    release();
    await stopped;
    expect(channel.taken).toHaveLength(3);
    expect((await store.stats()).backlog).toBe(27);
    expect(relay.health()).toMatchObject({ healthy: false, problem: 'it is not running' });
    await Promise.all([relay.start(), relay.start()]);
    await drained();
    expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
  });

  it('sends each event once and in order while relays come and go', async () => {
    const { write, channel, startRelay, drained } = await openOutbox(open);
    channel.onSend = () => nextTurn();
    const relays = [];
    const sent = [];
    for (let round = 0; round < 8; round++) {
      const more = events(`r${round}-`, 200, (n) => `k${n % 40}`);
      sent.push(...more);
      await write(more);
      relays.push(await startRelay({ batchSize: 30, concurrency: 4 }));
      if (relays.length > 3) await relays.shift().stop();
    }
    await drained();
    expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
    expect(channel.overlaps).toEqual([]);
  });

  it('lets other keys pass one that is stuck in a send, however many rows it has', async () => {
    const { write, channel, startRelay, drained } = await openOutbox(open);
    const sent = events('e', 2000, (n) => (n < 300 || n % 2 ? 'stuck' : `k${n % 14}`));
    await write(sent);
    const { opened, open: release } = gate();
    channel.onSend = ({ partitionkey }) => partitionkey === 'stuck' && opened;
    await startRelay({ batchSize: 20 });
    await until('all the others have arrived', () => channel.taken.length === 850).finally(release);
    await drained();
    expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
  });

  it.each([
    ['a retryable fault of the channel', failure('channel', true)],
    ['a wrong password', failure('channel', false)],
    ['an error of no known kind', new Error('it went wrong')],
  ])('backs off from %s, parks nothing, and catches up', async (_, error) => {
    const { write, store, channel, warnings, startRelay, drained } = await openOutbox(open);
    const sent = events('e', 600, (n) => `k${n % 300}`);
    await write(sent);
    channel.onSend = () => Promise.reject(error);
    const relay = await startRelay({ concurrency: 4, retry: { minDelayMs: 20, maxDelayMs: 40 } });
    await until('it has begun', () => channel.attempts.length > 0);
    const [since, before] = [performance.now(), channel.attempts.length];
    await until('it has probed some more', () => channel.attempts.length > before + 8);
    expect(channel.attempts.length - before).toBeLessThanOrEqual((performance.now() - since) / 10 + 1);
    expect(await store.stats()).toMatchObject({ backlog: 600, parked: 0 });
    expect(relay.health()).toMatchObject({ healthy: false, problem: 'it went wrong' });
    expect(warnings).toEqual([expect.stringContaining('cannot deliver to "recording"')]);

    channel.onSend = () => {};
    await drained();
    expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
    expect(relay.health().healthy).toBe(true);
  });

  it.each(['event', 'channel'] as const)('holds back one key only, while its event fails as the %s', async (scope) => {
    const { write, store, channel, startRelay, drained, statsAre } = await openOutbox(open);
    channel.onSend = ({ id }) => id === 'a1' && Promise.reject(failure(scope, true));
    await write([event('a1', 'a'), event('a2', 'a')]);
    await startRelay();
    await until('it has been retried', async () => (await store.list({ state: 'retrying' }))[0]?.attempts > 2);
    await write([event('a3', 'a'), event('b1', 'b')]);
    await statsAre({ backlog: 3, retrying: 1, parked: 0 });
    expect(channel.ids).toEqual(['b1']);
    channel.onSend = () => {};
    await drained();
    expect(channel.ids).toEqual(['b1', 'a1', 'a2', 'a3']);
  });

  it('serves a healthy channel beside a dead one, and gives neither an event twice', async () => {
    const { write, store, channel, startRelay, drained } = await openOutbox(open);
    const dead = new RecordingChannel('dead');
    dead.onSend = () => Promise.reject(failure('channel', true));
    const sent = events('e', 600, (n) => `k${n % 7}`);
    await write(sent);
    const options = { channels: [dead, channel], batchSize: 20 };
    const first = await startRelay(options);
    await until('the healthy channel has them all', () => channel.taken.length === 600);
    await first.stop();
    expect((await store.stats()).backlog).toBe(600);

    dead.onSend = () => {};
    await startRelay(options);
    await drained();
    expect(idsByKey(channel.taken)).toEqual(idsByKey(sent));
    expect(idsByKey(dead.taken)).toEqual(idsByKey(sent));
  });

  it('clears the rows that waited only for a channel which has been removed', async () => {
    const { database, write, channel, startRelay, drained, statsAre } = await openOutbox(open);
    const old = new RecordingChannel('old');
    old.onSend = () => Promise.reject(failure('event', false));
    await write([event('a1', 'a'), event('a2', 'a')]);
    const first = await startRelay({ channels: [old, channel] });
    await statsAre({ parked: 1 });
    await until('both have arrived', () => channel.taken.length === 2);
    await first.stop();
    await startRelay({ keepDeliveredMs: 20 });
    await drained();
    await until('the hold is gone', async () => !(await database.query('SELECT seq FROM tidings_outbox_holds'))[0]);
    expect(channel.ids).toEqual(['a1', 'a2']);
  });

  it('warns where another relay of the table has other channels', async () => {
    const { warnings, startRelay } = await openOutbox(open);
    await startRelay();
    await startRelay({ channels: [new RecordingChannel('other')] });
    await expect.poll(() => warnings.join(), { timeout: 30_000 }).toContain('lacks the channel "recording"');
  });

  it('holds a scheduled event until its time, and puts it at the end of its key then', async () => {
    const { write, store, channel, startRelay, statsAre } = await openOutbox(open);
    const arrivals = {};
    channel.onSend = ({ id }) => Object.assign(arrivals, { [id]: Date.now() });
    const never = new Date(Date.now() + 3_600_000);
    await write(event('never', 'k'), { deliverAt: never });
    await write(event('past', 'k'), { deliverAt: new Date(0) });
    await write(event('now', 'k'));
    const soon = new Date(Date.now() + 500);
    await write([event('soon1', 'k'), event('soon2', 'k')], { deliverAt: soon });
    await startRelay();
    await statsAre({ scheduled: 1, backlog: 0 });
    expect(channel.ids).toEqual(['past', 'now', 'soon1', 'soon2']);
    expect(arrivals.soon1).toBeGreaterThanOrEqual(soon.getTime());
    expect(await store.list({ state: 'scheduled' })).toMatchObject([{ id: 'never', dueAt: never }]);
  });

  it('logs each delivery with its attempts and last error, until the entry expires', async () => {
    const { write, store, channel, startRelay, drained } = await openOutbox(open);
    const other = new RecordingChannel('other');
    channel.onSend = () => channel.attempts.length < 3 && Promise.reject(failure('event', true, 'full \0\ud800'));
    await write(event('a', 'k'));
    const first = await startRelay({ channels: [channel, other], keepDeliveredMs: 3_600_000 });
    await drained();
    await first.stop();
    const entry = {
      id: 'a',
      type: 'thing.happened',
      key: 'k',
      state: 'delivered',
      time: expect.any(Date),
      dueAt: null,
    };
    expect((await store.list({ state: 'delivered' })).sort((a, b) => a.attempts - b.attempts)).toEqual([
      { ...entry, channel: 'other', attempts: 1, error: null },
      { ...entry, channel: 'recording', attempts: 3, error: 'full \ufffd\ufffd' },
    ]);

    await write(event('b'));
    await startRelay({ keepDeliveredMs: 30 });
    await drained();
    await until('its entry has expired', async () => (await store.list({ state: 'delivered' })).length === 2);
  });

  it('gives the size and the age of the backlog', async () => {
    const { write, store } = await openOutbox(open);
    expect(await store.stats()).toEqual({ backlog: 0, oldestAgeMs: 0, parked: 0, retrying: 0, scheduled: 0 });
    const before = Date.now();
    await write(event('a'));
    await until('it has aged', async () => (await store.stats()).oldestAgeMs > 50);
    await write(event('b'));
    const { backlog, oldestAgeMs } = await store.stats();
    expect(backlog).toBe(2);
    expect(oldestAgeMs).toBeGreaterThan(50);
    expect(oldestAgeMs).toBeLessThanOrEqual(Date.now() - before + 1);
    expect(await store.list({ state: 'waiting', limit: 1 })).toMatchObject([{ id: 'a', channel: null }]);
    expect(await store.list({ state: 'waiting', id: 'b' })).toMatchObject([{ id: 'b' }]);
  });
}
