import { PublishError } from '@tidings/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { batchMessage, cutIntoBatches } from '../src/send/message.js';
import { connected } from './fixtures.js';
import { event, eventsIn, failureOf, idsIn } from './support/events.js';

const keyed = (id, partitionkey = id[0]) => event({ id, partitionkey });

describe('requests side by side', () => {
  it('are as many as concurrency, and no more', async () => {
    const { receiver, channel } = await connected({ concurrency: 3 });
    receiver.stall();
    const sending = Promise.all(Array.from({ length: 20 }, () => channel.send(event())));
    await until('three are open', () => receiver.taken.length >= 3);
    expect(receiver.taken).toHaveLength(3);
    receiver.restore();
    await sending;
    expect(receiver.connections.accepted).toBe(3);
  });

  it('keep the order of a key through a retry, while other keys use the slot', async () => {
    const { receiver, channel } = await connected({ concurrency: 1 });
    receiver.reply(500);
    await Promise.all(['a1', 'a2', 'b1'].map((id) => channel.send(keyed(id))));
    expect(idsIn(receiver.requests)).toEqual(['a1', 'b1', 'a1', 'a2']);
  });

  it('do not take the slots of those that wait for an endpoint in trouble', async () => {
    const { receiver, channel } = await connected({ concurrency: 1 });
    receiver.reply(503);
    await Promise.all(['a1', 'b1'].map((id) => channel.send(keyed(id))));
    expect(idsIn(receiver.requests)).toEqual(['a1', 'a1', 'b1']);
  });

  it('do not flood a receiver that answers 500 to everything', async () => {
    const { receiver, channel } = await connected({ concurrency: 1 });
    const aborter = new AbortController();
    receiver.always(500);
    const sending = Promise.allSettled(
      Array.from({ length: 500 }, () => channel.send(event(), { signal: aborter.signal })),
    );
    await until('an event was retried', () => channel.health().retries > 0);
    aborter.abort();
    await sending;
    expect(new Set(idsIn(receiver.requests)).size).toBeLessThanOrEqual(6);
  });

  it('keep waiting for the first of their key when the one in between is aborted', async () => {
    const { receiver, channel } = await connected();
    const aborter = new AbortController();
    receiver.stall();
    const first = channel.send(keyed('a1'));
    const second = failureOf(channel.send(keyed('a2'), { signal: aborter.signal }));
    const third = channel.send(keyed('a3'));
    aborter.abort();
    const other = channel.send(keyed('b1'));
    await until('both keys are on the wire', () => receiver.taken.length >= 2);
    expect(idsIn(receiver.taken).sort()).toEqual(['a1', 'b1']);
    receiver.restore();
    await Promise.all([first, third, other]);
    expect(await second).toMatchObject({ outcome: 'not-sent' });
    expect(idsIn(receiver.taken).slice(2)).toEqual(['a3']);
  });

  it('go on after 20,000 aborted sends of one key', async () => {
    const { receiver, channel } = await connected();
    const aborter = new AbortController();
    const sending = Array.from({ length: 20_000 }, () => channel.send(keyed('a1'), { signal: aborter.signal }));
    aborter.abort();
    await Promise.allSettled(sending);
    await channel.send(keyed('a2'));
    expect(idsIn(receiver.requests)).toEqual(['a2']);
  });
});

describe('sendAll', () => {
  it('makes one request for each event, unless the option batch is set', async () => {
    const { receiver, channel } = await connected({ concurrency: 1 });
    const events = [event(), event(), event()];
    receiver.reply(204, 400);
    const error = await channel.sendAll(events).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PublishError);
    expect(error).toMatchObject({ envelopes: [events[1]], failures: [{ eventId: events[1].id }] });
    expect(receiver.requests).toHaveLength(3);
  });

  it('sends a signed batch, whose webhook-id is the same for the same events', async () => {
    const { receiver, channel } = await connected({ batch: true });
    const events = [event(), event({ data: 'Zoë' })];
    for (const batch of [events, events, events.toReversed(), []]) await channel.sendAll(batch);

    const [first, again, reversed, ...rest] = receiver.taken;
    expect(first.headers['content-type']).toBe('application/cloudevents-batch+json; charset=utf-8');
    expect(JSON.parse(first.body)).toEqual(events);
    expect(again.headers['webhook-id']).toBe(first.headers['webhook-id']);
    expect(reversed.headers['webhook-id']).not.toBe(first.headers['webhook-id']);
    expect(rest).toEqual([]);
  });

  it('cuts a batch at maxBatchBytes, and keeps the order of a key across the parts', async () => {
    const { receiver, channel } = await connected({ batch: true, maxBatchBytes: 1000 });
    const events = Array.from({ length: 40 }, (_, index) => keyed(`a${index}`));
    receiver.reply(500);
    await channel.sendAll(events);
    expect(eventsIn(receiver.taken)).toEqual(events);
    for (const { body } of receiver.taken) expect(body.length).toBeLessThanOrEqual(1000);
  });

  it('fills each part as far as the limit allows', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: 1, max: 30 })),
      fc.integer({ min: 1, max: 90 }),
      (sizes, max) => {
        const events = sizes.map((size) => ({ envelope: event(), json: Buffer.alloc(size) }));
        const batches = cutIntoBatches(events, max);
        expect(batches.flat()).toEqual(events);
        batches.forEach((batch, index) => {
          if (batch.length > 1) expect(batchMessage(batch).body.length).toBeLessThanOrEqual(max);
          const next = batches[index + 1]?.[0];
          if (next) expect(batchMessage([...batch, next]).body.length).toBeGreaterThan(max);
        });
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it('waits for the earlier events of each of its keys, and holds back the later ones', async () => {
    const { receiver, channel } = await connected({ batch: true });
    receiver.reply(500, 204, 204, 500);
    await Promise.all([
      channel.send(keyed('a1')),
      channel.send(keyed('b1')),
      channel.sendAll([keyed('a2'), keyed('b2'), keyed('c1')]),
      channel.send(keyed('c2')),
    ]);
    expect(idsIn(receiver.requests).slice(3)).toEqual(['a2', 'b2', 'c1', 'a2', 'b2', 'c1', 'c2']);
  });

  it.each([
    [413, 'not-sent'],
    [400, 'unknown'],
  ])('halves a batch that gets %i, until the bad event fails alone', async (status, outcome) => {
    const { receiver, channel } = await connected({ batch: true });
    const taken = [];
    receiver.always((response, request) => {
      const ids = idsIn([request]);
      if (!ids.includes('a3')) taken.push(...ids);
      response.writeHead(ids.includes('a3') ? status : 204).end();
    });
    const error = await channel
      .sendAll(['a1', 'a2', 'a3', 'a4', 'a5'].map((id) => keyed(id)))
      .catch((thrown) => thrown);
    expect(error.failures).toMatchObject([{ eventId: 'a3', scope: 'event', outcome }]);
    expect(taken).toEqual(['a1', 'a2', 'a4', 'a5']);
  });

  it('fails every event of a batch at once where the fault lies with the channel', async () => {
    const { receiver, channel } = await connected({ batch: true });
    receiver.always(401);
    const error = await channel.sendAll([event(), event()]).catch((thrown) => thrown);
    expect(error.failures).toMatchObject([{ outcome: 'not-sent' }, { outcome: 'not-sent' }]);
    expect(receiver.requests).toHaveLength(1);
  });

  it('leaves out of the batch what maxPendingBytes refuses', async () => {
    const { receiver, channel } = await connected({ batch: true, maxPendingBytes: 200 });
    const error = await channel.sendAll([keyed('a1'), keyed('a2')]).catch((thrown) => thrown);
    expect(error.failures).toMatchObject([{ eventId: 'a2', reason: 'overloaded', outcome: 'not-sent' }]);
    expect(idsIn(receiver.requests)).toEqual(['a1']);
  });
});
