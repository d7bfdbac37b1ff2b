import { pause, uuidv7 } from '@tidings/core/internal';
import type { RelayStorage } from '../store/storage.js';
import { shareSlots } from './share-slots.js';

const RENEWALS_IN_A_LEASE = 5;
const CONFLICT_PAUSE_MS = 20;

/**
 * One relay's right to serve some slots of one channel. It is a record with an expiry, not a lock: so it holds no
 * connection and no transaction, works through a pooler, and lapses by itself where its relay dies or freezes.
 */
export class Lease {
  /** Rising with time, so that where there is one slot the relay that came first keeps it. */
  readonly id = uuidv7();
  slots: readonly number[] = [];
  /** The channels that have a lease of anybody's. */
  servedChannels: readonly string[] = [];
  /** On the clock of `performance.now()`. */
  renewAt = 0;
  #validUntil = 0;

  constructor(
    private readonly storage: RelayStorage,
    private readonly channel: string,
    private readonly leaseMs: number,
    private readonly pollIntervalMs: number,
  ) {}

  /** False from the first moment at which another relay may have taken over. */
  get valid(): boolean {
    return performance.now() < this.#validUntil;
  }

  async renew(busy: ReadonlySet<number>): Promise<void> {
    const { id, channel, leaseMs, storage } = this;
    const intervalMs = leaseMs / RENEWALS_IN_A_LEASE;
    for (;;) {
      const askedAt = performance.now();
      const { leases, revision, now } = await storage.readLeases();
      if (!leases[id] && (busy.size > 0 || this.slots.length > 0)) {
        // Evicted. Whatever is still in memory is out of date, and must be gone before the lease counts again.
        this.slots = [];
        this.renewAt = askedAt + Math.min(intervalMs, this.pollIntervalMs);
        return;
      }
      const share = shareSlots(leases, { id, channel, slotCount: storage.slotCount, busy, now, leaseMs });
      if (await storage.writeLeases(share.leases, revision)) {
        this.slots = share.active;
        this.servedChannels = Object.values(share.leases).map((lease) => lease.channel);
        this.#validUntil = askedAt + leaseMs;
        this.renewAt = askedAt + (share.fair ? intervalMs : Math.min(intervalMs, this.pollIntervalMs));
        return;
      }
      await pause(Math.random() * CONFLICT_PAUSE_MS);
    }
  }

  /** Frees the slots now, so that nobody has to wait for the expiry. */
  async release(): Promise<void> {
    for (;;) {
      const { leases, revision } = await this.storage.readLeases();
      const { [this.id]: own, ...others } = leases;
      if (!own || (await this.storage.writeLeases(others, revision))) return;
      await pause(Math.random() * CONFLICT_PAUSE_MS);
    }
  }
}
