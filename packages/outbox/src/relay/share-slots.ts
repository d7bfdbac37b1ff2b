import type { Leases } from '../store/storage.js';

export interface Claim {
  readonly id: string;
  readonly channel: string;
  readonly slotCount: number;
  /** Slots with events that are in flight or not yet recorded. They cannot change hands. */
  readonly busy: ReadonlySet<number>;
  readonly now: number;
  readonly leaseMs: number;
}

export interface Share {
  /** What to store: without the leases that have expired, and with this one renewed. */
  readonly leases: Leases;
  /** The slots to serve from now on. */
  readonly active: readonly number[];
  /** False while slots are still to be handed over, in either direction. */
  readonly fair: boolean;
}

/** One relay's step towards equal shares of a channel's slots. It only takes slots that nobody holds. */
export function shareSlots(stored: Leases, { id, channel, slotCount, busy, now, leaseMs }: Claim): Share {
  const others = Object.entries(stored).filter(([other, lease]) => other !== id && lease.expiresAt > now);
  const peers = others.filter(([, lease]) => lease.channel === channel);
  const rank = peers.filter(([other]) => other < id).length;
  const members = peers.length + 1;
  const quota = Math.floor(slotCount / members) + (rank < slotCount % members ? 1 : 0);

  const held = stored[id]?.slots ?? [];
  const taken = new Set([...held, ...peers.flatMap(([, lease]) => lease.slots)]);
  const free = Array.from({ length: slotCount }, (_, slot) => slot).filter((slot) => !taken.has(slot));
  const active = [...held, ...free].slice(0, quota);
  const slots = [...active, ...held.slice(quota).filter((slot) => busy.has(slot))];

  const leases = Object.fromEntries([...others, [id, { channel, slots, expiresAt: now + leaseMs }]]);
  return { leases, active, fair: slots.length === quota };
}
