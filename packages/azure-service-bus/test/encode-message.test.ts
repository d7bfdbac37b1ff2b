import { ServiceBusClient } from '@azure/service-bus';
import { fromStructured } from '@tidings/core';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { tryAddEncoded } from '../src/connection/sdk-internals.js';
import { encodeMessage } from '../src/send/encode-message.js';
import { toMessage } from '../src/send/to-message.js';
import { startServiceBusPeer } from './support/service-bus-peer.js';

const text = fc
  .oneof(
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 140, size: 'max' }),
    fc.integer({ min: 250, max: 260 }).map((n) => 'x'.repeat(n)),
    fc.constant('a'),
  )
  .filter((each) => !/\p{Cc}/u.test(each));
const events = fc.record(
  { id: text, type: text, correlationid: text, partitionkey: text, data: text },
  { requiredKeys: ['id', 'type'] },
);

it('fills a batch with the very bytes, and to the very size, that the SDK would', async () => {
  const peer = await startServiceBusPeer({ queues: ['orders'] });
  const client = new ServiceBusClient(peer.connectionString);
  onTestFinished(() => client.close().then(() => peer.stop()));
  const sender = client.createSender('orders');
  const outcomes = [];
  await fc.assert(
    fc.asyncProperty(fc.array(events, { minLength: 2, maxLength: 8 }), fc.boolean(), async (list, sessions) => {
      const [ours, theirs] = await Promise.all([1, 2].map(() => sender.createMessageBatch({ maxSizeInBytes: 6000 })));
      for (const event of list) {
        const envelope = fromStructured(JSON.stringify({ specversion: '1.0', source: '/s', ...event }));
        const { message } = toMessage(envelope, { mode: 'structured', sessions }, undefined);
        outcomes.push(tryAddEncoded(ours, () => encodeMessage(message)));
        expect(outcomes.at(-1) ?? ours.tryAddMessage(message)).toBe(theirs.tryAddMessage(message));
      }
      expect(ours.sizeInBytes).toBe(theirs.sizeInBytes);
      expect(ours._generateMessage().toString('hex')).toBe(theirs._generateMessage().toString('hex'));
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(new Set(outcomes)).toEqual(new Set([undefined, true, false]));
});
