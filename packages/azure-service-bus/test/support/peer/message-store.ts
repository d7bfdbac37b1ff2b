import { randomBytes } from 'node:crypto';
import type { Message } from 'rhea';

export interface StoreOptions {
  readonly lockMs?: number;
  readonly maxDeliveryCount?: number;
  readonly sessions?: boolean;
}

export interface Entry {
  readonly message: Message;
  readonly sequence: number;
  readonly enqueuedAt: Date;
  deliveries: number;
  lock?: Lock | undefined;
}

export interface Lock {
  readonly token: Buffer;
  readonly entry: Entry;
  /** The connection that took it. */
  readonly holder: object;
  until: Date;
  readonly timer: NodeJS.Timeout | undefined;
}

export type Settlement =
  | { readonly kind: 'complete' | 'abandon' | 'unlock' }
  | { readonly kind: 'dead-letter'; readonly properties: Record<string, unknown> };

/** The messages of one queue, subscription or dead-letter queue, with their locks. */
export class MessageStore {
  readonly entries = new Map<number, Entry>();
  /** By the token in hex. */
  readonly locks = new Map<string, Lock>();
  /** The sessions that a receiver holds. */
  readonly lockedSessions = new Map<string, { renew(): Date; expire(): void }>();
  /** Called when a message or a session may have become available. */
  readonly watchers = new Set<() => void>();
  readonly deadLetters: MessageStore | undefined;
  readonly lockMs: number;
  readonly sessions: boolean;
  /** Its links then answer neither drains nor settlements. */
  mute = false;
  readonly #maxDeliveryCount: number;
  #sequence = 0;
  #waking = false;

  constructor({ lockMs = 60_000, maxDeliveryCount = 10, sessions = false }: StoreOptions, isDeadLetterQueue = false) {
    this.lockMs = lockMs;
    this.sessions = sessions;
    this.#maxDeliveryCount = maxDeliveryCount;
    this.deadLetters = isDeadLetterQueue ? undefined : new MessageStore({ lockMs }, true);
  }

  add(message: Message): void {
    const sequence = ++this.#sequence;
    this.entries.set(sequence, { message, sequence, enqueuedAt: new Date(), deliveries: 0 });
    this.wake();
  }

  /** The messages that a receiver may take, oldest first. */
  *available(sessionId?: string): Generator<Entry> {
    for (const entry of this.entries.values()) {
      const { ttl, group_id } = entry.message;
      if (entry.lock || (sessionId !== undefined && group_id !== sessionId)) continue;
      if (this.deadLetters && ttl && entry.enqueuedAt.getTime() + ttl < Date.now()) this.entries.delete(entry.sequence);
      else yield entry;
    }
  }

  nextSession(): string | undefined {
    for (const { message } of this.available()) {
      if (message.group_id !== undefined && !this.lockedSessions.has(message.group_id)) return message.group_id;
    }
    return undefined;
  }

  lock(entry: Entry, holder: object): Lock {
    const token = randomBytes(16);
    // The lock of a session covers its messages.
    const timer = this.sessions ? undefined : setTimeout(() => this.settle(token, { kind: 'abandon' }), this.lockMs);
    entry.lock = { token, entry, holder, timer: timer?.unref(), until: new Date(Date.now() + this.lockMs) };
    this.locks.set(token.toString('hex'), entry.lock);
    return entry.lock;
  }

  renew(token: Buffer): Date | undefined {
    const lock = this.locks.get(token.toString('hex'));
    if (!lock) return undefined;
    lock.timer?.refresh();
    lock.until = new Date(Date.now() + this.lockMs);
    return lock.until;
  }

  /** False where the lock is lost. `unlock` differs from `abandon` in that it counts no delivery. */
  settle(token: Buffer, settlement: Settlement): boolean {
    const lock = this.locks.get(token.toString('hex'));
    if (!lock) return false;
    const { entry } = lock;
    clearTimeout(lock.timer);
    this.locks.delete(token.toString('hex'));
    entry.lock = undefined;
    if (settlement.kind === 'complete') this.entries.delete(entry.sequence);
    else if (settlement.kind === 'dead-letter') this.#deadLetter(entry, settlement.properties);
    else if (settlement.kind === 'abandon' && ++entry.deliveries >= this.#maxDeliveryCount) {
      this.#deadLetter(entry, { DeadLetterReason: 'MaxDeliveryCountExceeded' });
    }
    this.wake();
    return true;
  }

  release(which: (lock: Lock) => boolean, kind: 'abandon' | 'unlock'): void {
    for (const lock of [...this.locks.values()]) if (which(lock)) this.settle(lock.token, { kind });
  }

  wake(): void {
    if (this.#waking) return;
    this.#waking = true;
    setImmediate(() => {
      this.#waking = false;
      for (const watcher of [...this.watchers]) watcher();
    });
  }

  #deadLetter({ message, sequence }: Entry, properties: Record<string, unknown>): void {
    if (!this.deadLetters) return;
    this.entries.delete(sequence);
    this.deadLetters.add({ ...message, application_properties: { ...message.application_properties, ...properties } });
  }
}
