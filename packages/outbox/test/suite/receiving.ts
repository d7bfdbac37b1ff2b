import { randomBytes } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { EventSubscriber } from '@tidings/core';
import { inbox } from '@tidings/outbox';
import { expect, it } from 'vitest';
import { until } from '../../../../scripts/test-support/until.js';
import { event } from '../support/events.js';
import { gate } from '../support/recording-channel.js';
import { type Open, openOutbox } from './outbox.js';

async function openInbox(open: Open) {
  const outbox = await openOutbox(open);
  const { database, store } = outbox;
  await database.query('CREATE TABLE effects (name text)');
  return {
    ...outbox,
    effects: async () => (await database.query('SELECT name FROM effects')).length,
    subscribe: (options = {}, then = (_context) => {}) =>
      new EventSubscriber({ middleware: [inbox({ store, consumer: 'billing', ...options })] }).on(
        'thing.*',
        async (_, context) => {
          await database.query(`INSERT INTO effects VALUES ('invoice')`, context.transaction);
          await then(context);
        },
      ),
  };
}

export function receiving(open: Open) {
  it('gives a redelivery no second effect', async () => {
    const { subscribe, effects } = await openInbox(open);
    const long = event(randomBytes(4000).toString('hex'));
    for (const envelope of [event('a'), event('a'), long, long]) await subscribe().dispatch(envelope);
    expect(await effects()).toBe(2);
  });

  it('refuses a publish that a handler left running, since its transaction is over', async () => {
    const { subscribe, publisher } = await openInbox(open);
    const handled = new EventEmitter();
    const late = [];
    await subscribe(
      {},
      () => void late.push(once(handled, 'next').then(() => publisher.publishEvent(event('late')))),
    ).dispatch(event('a'));
    // The next transaction gets the same connection.
    await subscribe({}, async () => {
      handled.emit('next');
      await expect(late[0]).rejects.toThrow(/transaction/);
    }).dispatch(event('b'));
  });

  it('handles one of many copies that arrive at once', async () => {
    const { subscribe, effects } = await openInbox(open);
    await Promise.all(Array.from({ length: 20 }, (_, n) => subscribe().dispatch(event(`e${n % 2}`))));
    expect(await effects()).toBe(2);
  });

  it('rolls a failed handler back with its record, and lets the copy that waited take over', async () => {
    const { subscribe, effects } = await openInbox(open);
    const [entered, failing] = [gate(), gate()];
    const error = new Error('the handler failed');
    const first = subscribe({}, async () => {
      entered.open();
      await failing.opened;
      throw error;
    }).dispatch(event('a'));
    await entered.opened;
    const second = subscribe().dispatch(event('a'));
    failing.open();
    await expect(first).rejects.toBe(error);
    await second;
    expect(await effects()).toBe(1);
  });

  it('tells events apart by consumer, source and origin', async () => {
    const { subscribe, effects } = await openInbox(open);
    await subscribe().dispatch(event('a'));
    await subscribe().dispatch({ ...event('copy'), originid: 'a' });
    expect(await effects()).toBe(1);
    await subscribe({ consumer: 'shipping' }).dispatch(event('a'));
    await subscribe().dispatch({ ...event('a'), source: '/other' });
    expect(await effects()).toBe(3);
  });

  it('writes what the handler publishes to the outbox, in the same transaction', async () => {
    const { subscribe, publisher, channel, startRelay, drained } = await openInbox(open);
    await startRelay();
    const failing = subscribe({}, () => publisher.publishEvent(event('lost')).then(() => Promise.reject(new Error())));
    await expect(failing.dispatch(event('a'))).rejects.toThrow();
    const working = subscribe({}, () => publisher.publishEvent(event('kept')));
    await working.dispatch(event('a'));
    await working.dispatch(event('a'));
    await drained();
    expect(channel.ids).toEqual(['kept']);
  });

  it('forgets an event after its time, and deletes expired records only', async () => {
    const { database, subscribe, effects } = await openInbox(open);
    await subscribe({ consumer: 'patient' }).dispatch(event('a'));
    const hasty = subscribe({ keepMs: 20 });
    await hasty.dispatch(event('old'));
    await until('it is handled again', () => hasty.dispatch(event('a')).then(async () => (await effects()) > 3));
    await until('the old record is gone', async () => {
      await hasty.dispatch(event('a'));
      return (await database.query('SELECT consumer FROM tidings_outbox_inbox')).length <= 2;
    });
    expect(await database.query(`SELECT consumer FROM tidings_outbox_inbox WHERE consumer = 'patient'`)).toHaveLength(
      1,
    );
  });

  it('refuses a way of opening transactions that opens none', async () => {
    const { database, subscribe, effects } = await openInbox(open);
    for (const transaction of [async () => {}, (work) => work(database.withoutTransaction)]) {
      await expect(subscribe({ transaction }).dispatch(event('a'))).rejects.toThrow('an open transaction');
    }
    expect(await effects()).toBe(0);
  });
}
