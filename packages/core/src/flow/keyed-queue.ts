import { Fifo } from './fifo.js';

/** Starts the work on an item. It must not throw, and must call `done` exactly once, at once or later. */
export type Work<T> = (item: T, done: () => void) => void;

interface Entry<T> {
  readonly key: string | undefined;
  readonly item: T;
}

/**
 * Works on at most `concurrency` items at a time, and on the items of one key one after another, in order. Ours,
 * since the queue libraries have no order by key, and cost several promises an item.
 */
export class KeyedQueue<T> {
  readonly #concurrency: number;
  readonly #work: Work<T>;
  readonly #ready = new Fifo<Entry<T>>();
  /** Every key with an item that is ready or running, and the items that wait behind it. */
  readonly #behind = new Map<string, Fifo<Entry<T>> | undefined>();
  #running = 0;
  #pumping = false;

  constructor(concurrency: number, work: Work<T>) {
    this.#concurrency = concurrency;
    this.#work = work;
  }

  push(key: string | undefined, item: T): void {
    const entry = { key, item };
    if (key !== undefined) {
      if (this.#behind.has(key)) {
        const waiting = this.#behind.get(key) ?? new Fifo();
        waiting.push(entry);
        this.#behind.set(key, waiting);
        return;
      }
      this.#behind.set(key, undefined);
    }
    this.#ready.push(entry);
    this.#pump();
  }

  #pump(): void {
    // Work that is done at once comes back here; the loop below carries on, so the stack stays flat.
    if (this.#pumping) return;
    this.#pumping = true;
    while (this.#running < this.#concurrency) {
      const entry = this.#ready.shift();
      if (!entry) break;
      this.#running++;
      this.#work(entry.item, () => this.#finish(entry.key));
    }
    this.#pumping = false;
  }

  #finish(key: string | undefined): void {
    this.#running--;
    if (key !== undefined) {
      const next = this.#behind.get(key)?.shift();
      if (next) this.#ready.push(next);
      else this.#behind.delete(key);
    }
    this.#pump();
  }
}
