import { Fifo } from '@tidings/core/internal';

/** A place in a {@link SendQueue}. */
export interface Ticket {
  /** Holds no key twice. */
  readonly keys: readonly string[];
  /** How many earlier tickets it still waits for. */
  blockers: number;
  successors: Ticket[] | undefined;
  /** Called once it has its keys and a slot. It leads to one call of `finish`, at once or later. */
  start(): void;
}

/** For each slot, how many tickets may rest without one. Past that the endpoint fails as a whole, and less is better. */
const RESTING_PER_SLOT = 4;

/**
 * Hands out a bounded number of slots, first come first served, to tickets whose keys are free. Core's KeyedQueue does
 * not fit: a batch holds several keys at once, and an event that waits for its retry keeps its key but not its slot.
 */
export class SendQueue {
  #lastOfKey = new Map<string, Ticket>();
  #addsSinceRenewal = 0;
  readonly #ready = new Fifo<Pick<Ticket, 'start'>>();
  #freeSlots: number;
  #freeRests: number;
  #starting = false;

  constructor(slots: number) {
    this.#freeSlots = slots;
    this.#freeRests = slots * RESTING_PER_SLOT;
  }

  add(ticket: Ticket): void {
    if (++this.#addsSinceRenewal > 256 + 8 * this.#lastOfKey.size) this.#renewKeys();
    for (const key of ticket.keys) {
      const previous = this.#lastOfKey.get(key);
      this.#lastOfKey.set(key, ticket);
      if (previous === undefined) continue;
      previous.successors ??= [];
      previous.successors.push(ticket);
      ticket.blockers++;
    }
    if (ticket.blockers === 0) this.#ready.push(ticket);
    this.#startReady();
  }

  /** Lends the caller's slot to others until `rest` is over, and resolves once the caller has a slot again. */
  async lendSlot(rest: Promise<unknown>): Promise<void> {
    if (this.#freeRests === 0) return void (await rest);
    this.#freeRests--;
    this.#freeSlots++;
    this.#startReady();
    await rest;
    await new Promise<void>((start) => {
      this.#ready.push({ start });
      this.#startReady();
    });
    this.#freeRests++;
  }

  /** Gives up the ticket's slot and its keys. */
  finish(ticket: Ticket): void {
    for (const key of ticket.keys) if (this.#lastOfKey.get(key) === ticket) this.#lastOfKey.delete(key);
    for (const successor of ticket.successors ?? []) if (--successor.blockers === 0) this.#ready.push(successor);
    this.#freeSlots++;
    this.#startReady();
  }

  /**
   * Once a Map is in V8's old generation, so is every table that it rehashes into, and the discarded ones keep their
   * entries alive until a full collection. A fresh copy now and then lets finished tickets die young.
   */
  #renewKeys(): void {
    this.#lastOfKey = new Map(this.#lastOfKey);
    this.#addsSinceRenewal = 0;
  }

  #startReady(): void {
    // A ticket may finish as it starts, and a long run of those must not deepen the stack.
    if (this.#starting) return;
    this.#starting = true;
    while (this.#freeSlots > 0 && this.#ready.size > 0) {
      this.#freeSlots--;
      this.#ready.shift()?.start();
    }
    this.#starting = false;
  }
}
