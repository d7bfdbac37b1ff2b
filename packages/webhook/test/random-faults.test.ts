import fc from 'fast-check';
import { expect, it } from 'vitest';
import { connected } from './fixtures.js';
import { event, idsIn } from './support/events.js';

/** What a receiver may do with a request, and whether it acts on the events first. */
const conducts = [
  ...new Array(12).fill({ takes: true, answer: (response) => response.writeHead(204).end() }),
  { takes: true, answer: (response) => response.writeHead(200, { connection: 'close' }).end('bye') },
  { takes: true, answer: (response) => response.writeHead(200).write('x'.repeat(100_000)) },
  { takes: true, answer: (response) => response.writeHead(500).end() },
  { takes: true, answer: (response) => response.socket.resetAndDestroy() },
  { takes: true, answer: (response) => response.socket.end('HTTP/1.1 2') },
  { takes: false, answer: (response) => response.socket.end() },
  { takes: false, answer: (response) => response.writeHead(400).end() },
  { takes: false, answer: (response) => response.writeHead(429).end() },
];

it.each([1, 2, 3])(
  'under random faults and aborts, every outcome is true and each key keeps its order (seed %i)',
  async (seed) => {
    const { receiver, channel } = await connected({ batch: true, concurrency: 8, maxAttempts: 2 });
    const script = fc.sample(fc.noBias(fc.constantFrom(...conducts)), { seed, numRuns: 2000 });
    const calls = fc.sample(fc.array(fc.noBias(fc.nat(30)), { minLength: 1, maxLength: 3 }), { seed, numRuns: 200 });
    const aborters = calls.map(() => new AbortController());
    const victims = fc.sample(fc.noBias(fc.nat(calls.length - 1)), { seed, numRuns: 40 });
    const taken = [];
    receiver.always((response, request) => {
      const { takes, answer } = script.pop();
      if (takes) taken.push(...idsIn([request]));
      aborters[victims.pop()]?.abort();
      answer(response);
    });

    const outcomes = new Map();
    const keyOf = new Map();
    await Promise.all(
      calls.map(async (keys, call) => {
        const events = keys.map((key, index) => event({ id: `${call * 10 + index}`, partitionkey: `${key}` }));
        for (const { id, partitionkey } of events) {
          outcomes.set(id, 'sent');
          keyOf.set(id, partitionkey);
        }
        const error = await channel.sendAll(events, { signal: aborters[call].signal }).catch((thrown) => thrown);
        for (const { eventId, outcome, reason } of error?.failures ?? []) {
          expect(reason).not.toBe('timeout');
          outcomes.set(eventId, outcome);
        }
      }),
    );

    const withOutcome = (wanted) => [...outcomes.keys()].filter((id) => outcomes.get(id) === wanted);
    expect(new Set(outcomes.values())).toEqual(new Set(['sent', 'not-sent', 'unknown']));
    expect(withOutcome('sent').filter((id) => !taken.includes(id))).toEqual([]);
    expect(withOutcome('not-sent').filter((id) => taken.includes(id))).toEqual([]);
    const firstArrivals = [...new Set(taken)].filter((id) => outcomes.get(id) === 'sent');
    for (const key of new Set(keyOf.values())) {
      const ids = firstArrivals.filter((id) => keyOf.get(id) === key);
      expect(ids).toEqual(ids.toSorted((a, b) => a - b));
    }
    expect(channel.health()).toMatchObject({ pending: 0, pendingBytes: 0 });
  },
);
