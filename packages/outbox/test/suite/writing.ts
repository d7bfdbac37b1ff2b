import { inspect } from 'node:util';
import { defineEvent, EventPublisher, Field, toStructured, withEventContext } from '@tidings/core';
import { OutboxChannel, OutboxRelay } from '@tidings/outbox';
import { expect, it, onTestFinished } from 'vitest';
import { event, events } from '../support/events.js';
import { RecordingChannel } from '../support/recording-channel.js';
import { type Open, openOutbox } from './outbox.js';

const Noted = defineEvent('note.taken', '1.0', { fields: { key: Field.string({ key: true }), text: Field.string() } });

export function writing(open: Open) {
  it('delivers the event of a committed transaction, and not that of a rolled-back one', async () => {
    const { database, publisher, channel, startRelay, drained } = await openOutbox(open);
    await startRelay();
    const rolledBack = database.transaction(async (transaction) => {
      await publisher.publish(Noted, { key: 'k', text: 'never' }, { transaction });
      throw new Error('changed my mind');
    });
    await expect(rolledBack).rejects.toThrow('changed my mind');
    let sent: unknown;
    await database.transaction(async (transaction) => {
      sent = await publisher.publish(Noted, { key: 'k', text: 'kept' }, { transaction });
    });
    await drained();
    expect(channel.taken).toEqual([sent]);
    expect(await database.query('SELECT seq FROM tidings_outbox')).toEqual([]);
  });

  it('joins the ambient transaction', async () => {
    const { database, publisher, store } = await openOutbox(open);
    const publish = (transaction) => withEventContext({ transaction }, () => publisher.publishEvent(event('a')));
    await database.transaction(publish);
    await database.transaction((transaction) => publish(transaction).then(() => Promise.reject())).catch(() => {});
    expect((await store.stats()).backlog).toBe(1);
  });

  it('refuses an event without a transaction, or with a handle that is in none, or with any other thing', async () => {
    const { database, publisher, store } = await openOutbox(open);
    const refusal = (transaction) => publisher.publishEvent(event('a'), { transaction }).catch((e) => e.failures[0]);
    expect(await refusal(undefined)).toMatchObject({
      message: expect.stringContaining('requireTransaction: false'),
      outcome: 'not-sent',
      retryable: false,
    });
    expect((await refusal(database.withoutTransaction)).message).toContain('a transaction that has ended');
    expect(await refusal({})).toMatchObject({ message: expect.stringContaining('can join'), outcome: 'not-sent' });
    expect((await store.stats()).backlog).toBe(0);
  });

  it('keeps the call order of unawaited writes that need no transaction', async () => {
    const { store, channel, startRelay, drained } = await openOutbox(open);
    const outbox = new OutboxChannel({ store, requireTransaction: false });
    const sent = events('e', 300, () => 'k');
    for (const envelope of sent) void outbox.send(envelope, {});
    await outbox.close();
    await startRelay();
    await drained();
    expect(channel.taken).toEqual(sent);
  });

  it('writes more events in one call than a statement can have values', async () => {
    const { write, store } = await openOutbox(open);
    await write(events('e', 17_000, () => undefined));
    expect((await store.stats()).backlog).toBe(17_000);
  });

  it('delivers NUL, lone surrogates and quotes byte for byte, written alone or together', async () => {
    const { write, channel, startRelay, drained } = await openOutbox(open);
    const key = `'"\\{},? $1 ключ 😀`;
    const sent = ['a\u0000b\u001e', '\ud800', '\udc00x', '"\\u0000\' 😀 \u2028'].map((text, n) =>
      event(`${n}`, key, text),
    );
    await write(sent);
    for (const envelope of sent) await write(envelope);
    await startRelay();
    await drained();
    expect(channel.taken.map(toStructured)).toEqual([...sent, ...sent].map(toStructured));
  });

  it('delivers an event past the default limits, where the publisher allowed it', async () => {
    const { store, channel, startRelay, drained } = await openOutbox(open);
    const channels = [new OutboxChannel({ store, requireTransaction: false })];
    const publisher = new EventPublisher({ source: '/tests', channels, limits: { maxBytes: 2 ** 24 } });
    for (const key of ['a', 'b', 'a', 'b']) await publisher.publish(Noted, { key, text: key.repeat(5_000_000) });
    await startRelay();
    await drained();
    expect(channel.taken.map(({ data }) => data.text.length)).toEqual(Array(4).fill(5_000_000));
  });

  it('says how to create missing tables, and shows no payload', async () => {
    const { database } = await openOutbox(open);
    const store = database.createStore({ table: 'missing' });
    const outbox = new OutboxChannel({ store });
    const error = await database
      .transaction((transaction) => outbox.send(event('a', 'k', 'top secret'), { transaction }))
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ reason: 'not-found', outcome: 'not-sent', scope: 'channel' });
    expect(error.message).toContain('store.migrate()');
    expect(inspect(error, { depth: 9 })).not.toContain('top secret');
    await expect(outbox.connect()).rejects.toThrow('store.migrate()');
    const relay = new OutboxRelay({ store, channels: [new RecordingChannel()] });
    await expect(relay.start()).rejects.toMatchObject({ code: 'ERR_TIDINGS_STORE_FORMAT' });
  });

  it('migrates many times at once, and keeps its rows', async () => {
    const database = await open();
    onTestFinished(() => database.close());
    const store = database.createStore();
    await Promise.all(Array.from({ length: 8 }, () => database.createStore().migrate()));
    await new OutboxChannel({ store, requireTransaction: false }).send(event('a'), {});
    await store.migrate();
    expect((await store.stats()).backlog).toBe(1);
    expect(await database.query('SELECT format FROM tidings_outbox_meta')).toEqual([{ format: 1 }]);
  });

  it('refuses tables of a newer format', async () => {
    const { database, store, startRelay } = await openOutbox(open);
    await database.query('UPDATE tidings_outbox_meta SET format = 2');
    await expect(store.migrate()).rejects.toThrow('has format 2, and this release knows 1');
    await expect(startRelay()).rejects.toMatchObject({ code: 'ERR_TIDINGS_STORE_FORMAT' });
  });

  it('works on the tables that its printed SQL makes, under a name that needs quoting', async () => {
    const { database, channel, startRelay } = await openOutbox(open);
    const store = database.createStore({ table: `Odd "name"; DROP --$1 :a ?'` });
    await database.script(store.migrationSql());
    await store.migrate();
    await new OutboxChannel({ store, requireTransaction: false }).send(event('a', 'k'), {});
    await startRelay({ store, keepDeliveredMs: 60_000 });
    await expect.poll(() => store.list({ state: 'delivered' }), { timeout: 30_000 }).toHaveLength(1);
    expect(channel.ids).toEqual(['a']);
  });
}
