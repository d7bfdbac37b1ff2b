import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shareSlots } from '../src/relay/share-slots.js';

const claim = { channel: 'c', slotCount: 64, busy: new Set<number>(), now: 0, leaseMs: 100 };

it('never gives a slot to two relays or takes a busy one away, and ends in equal shares', () => {
  const step = fc.record({ id: fc.constantFrom(...'abcde'), busy: fc.array(fc.nat(63)), wait: fc.nat(60) });
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 40 }), (steps) => {
    let [leases, now] = [{}, 0];
    const allSlots = () => Object.values(leases).flatMap(({ slots }) => slots);
    for (const { id, busy, wait } of steps) {
      now += wait;
      const held = leases[id]?.slots.filter((slot) => busy.includes(slot)) ?? [];
      leases = shareSlots(leases, { ...claim, id, now, busy: new Set(busy) }).leases;
      expect(new Set(allSlots()).size).toBe(allSlots().length);
      expect(leases[id].slots).toEqual(expect.arrayContaining(held));
    }
    const ids = Object.keys(leases);
    for (const id of [...ids, ...ids]) leases = shareSlots(leases, { ...claim, id, now }).leases;
    expect(allSlots()).toHaveLength(64);
    for (const id of ids) expect(Math.abs(leases[id].slots.length - 64 / ids.length)).toBeLessThan(1);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
