import assert from 'node:assert/strict';
import { type Channel, ChannelError, type Envelope, PublishError } from '@tidings/core';
import { awkwardEvents, essenceOf, eventOfSize, sampleEvent, sampleEvents } from './sample-events.js';
import { type Attempt, assertFailed, type Check, type Trial } from './trial.js';

function assertOrder(arrived: readonly Envelope[], sent: readonly Envelope[]): void {
  const ids = [...new Set(arrived.map(({ id }) => id))];
  const at = sent.findIndex(({ id }, index) => ids[index] !== id);
  assert.ok(at < 0, `Events arrived out of order, from position ${at} on`);
}

/** Sends as `publishAll` does: through `sendAll` where the channel has it. */
async function attemptBatch(trial: Trial, channel: Channel, events: Envelope[]): Promise<Attempt[]> {
  if (!channel.sendAll) return trial.attemptAll(channel, events);
  try {
    await trial.within(trial.patienceMs + trial.slackMs, 'sendAll()', channel.sendAll(events, {}));
    return events.map((event) => ({ event }));
  } catch (error) {
    if (error instanceof ChannelError) return events.map((event) => ({ event, error }));
    if (!(error instanceof PublishError)) throw error;
    return events.map((event) => ({ event, error: error.failures.find(({ eventId }) => eventId === event.id) }));
  }
}

const roundTrips = Object.entries(awkwardEvents).map(
  ([trait, samples]): Check => ({
    name: `delivers an event with ${trait} unchanged`,
    async run(trial) {
      const channel = await trial.open();
      for (const event of samples.map(sampleEvent)) {
        await trial.send(channel, [event]);
        const [arrived] = (await trial.arrivalOf([event])) as [Envelope];
        assert.deepEqual(essenceOf(arrived), essenceOf(event));
      }
    },
  }),
);

export const deliveryChecks: readonly Check[] = [
  ...roundTrips,
  {
    name: 'delivers each of 500 concurrent sends once',
    async run(trial) {
      const channel = await trial.open();
      const events = sampleEvents(500);
      await trial.send(channel, events);
      await trial.close(channel);
      const { length } = await trial.arrivalOf(events);
      assert.ok(length === events.length, `${length - events.length} duplicates arrived, though nothing failed`);
    },
  },
  {
    name: 'keeps the order of awaited sends with one key',
    async run(trial) {
      const channel = await trial.open();
      const events = sampleEvents(20, () => 'one-key');
      for (const event of events) await trial.send(channel, [event]);
      assertOrder(await trial.arrivalOf(events), events);
    },
  },
  {
    name: 'keeps the order within each key of sends that nobody awaited',
    needs: 'orderByKey',
    async run(trial) {
      const events = sampleEvents(120, (index) => `key-${index % 4}`);
      await trial.send(await trial.open(), events);
      const arrived = await trial.arrivalOf(events);
      for (const key of new Set(events.map(({ partitionkey }) => partitionkey))) {
        const hasKey = ({ partitionkey }: Envelope): boolean => partitionkey === key;
        assertOrder(arrived.filter(hasKey), events.filter(hasKey));
      }
    },
  },
  {
    name: 'keeps the order of all sends that nobody awaited',
    needs: 'order',
    async run(trial) {
      const events = sampleEvents(200);
      await trial.send(await trial.open(), events);
      assertOrder(await trial.arrivalOf(events), events);
    },
  },
  {
    name: 'delivers every event of a batch, in order within a key',
    async run(trial) {
      const channel = await trial.open();
      const events = sampleEvents(50, () => 'one-key');
      for (const { error } of await attemptBatch(trial, channel, events)) if (error) throw error;
      const arrived = await trial.arrivalOf(events);
      if (channel.sendAll || trial.features.orderByKey === true) assertOrder(arrived, events);
    },
  },
  {
    name: 'fails an oversized event alone, and blames the event',
    needs: 'oversizedBytes',
    async run(trial) {
      const channel = await trial.open();
      const oversized = eventOfSize(Number(trial.features.oversizedBytes));
      const attempts = await trial.attemptAll(channel, [...sampleEvents(5), oversized, ...sampleEvents(5)]);
      for (const attempt of attempts) {
        if (attempt.event === oversized)
          assertFailed(attempt, { reason: 'too-large', scope: 'event', retryable: false });
        else assert.ok(!attempt.error, `A neighbour of the oversized event failed: ${attempt.error?.message}`);
      }
      await trial.send(channel, [sampleEvent()]);
      await trial.verifyOutcomes(channel, attempts);
    },
  },
  {
    name: 'reports truly on each event of a batch that holds an oversized one',
    needs: 'oversizedBytes',
    async run(trial) {
      const channel = await trial.open();
      const events = [eventOfSize(Number(trial.features.oversizedBytes)), ...sampleEvents(3)];
      const attempts = await attemptBatch(trial, channel, events);
      assertFailed(attempts[0] as Attempt, { retryable: false });
      await trial.verifyOutcomes(channel, attempts);
    },
  },
  {
    name: 'holds an event back until its deliverAt',
    needs: 'deliverAt',
    async run(trial) {
      const channel = await trial.open();
      assert.ok(channel.supports?.deliverAt, 'The channel must declare supports.deliverAt');
      const [soon, later] = [sampleEvent(), sampleEvent()];
      await trial.send(channel, [later], { deliverAt: new Date(Date.now() + 3_600_000) });
      const deliverAt = new Date(Date.now() + trial.timeoutMs);
      await trial.send(channel, [soon], { deliverAt });
      await trial.arrivalOf([soon]);
      const early = Date.now() < deliverAt.getTime() - trial.timeoutMs / 4;
      assert.ok(!early && (await trial.arrivedOf([later])).length === 0, 'An event arrived before its deliverAt');
    },
  },
];
