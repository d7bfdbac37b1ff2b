import { Fifo } from '@tidings/core/internal';
import type { Delivery } from '../store/storage.js';

export interface Load {
  rows: number;
  bytes: number;
}

/** The deliveries of one key that are in memory. One without a key has a line to itself. */
export interface Line extends Load {
  readonly key: string | null;
  readonly waiting: Fifo<Delivery>;
  /** It is among the ready lines, or has a send in flight. */
  moving: boolean;
  /** The `seq` of a delivery that failed, until its hold is stored. The line takes nothing meanwhile. */
  failedAt: number | undefined;
}

/**
 * The deliveries between a read and the record of their outcome. It hands out one at a time for each key, in the
 * order in which they were read.
 */
export class Window implements Load {
  rows = 0;
  bytes = 0;
  /** How many of the rows have a hold. */
  held = 0;
  readonly lines = new Map<string, Line>();
  readonly #entries = new Map<number, { readonly delivery: Delivery; readonly line: Line }>();
  readonly #ready = new Fifo<Line>();
  readonly #retries = new Fifo<Line>();
  #lastWasRetry = false;
  #rereadFrom = Number.POSITIVE_INFINITY;

  /** Takes a delivery in, unless it is here already. */
  admit(delivery: Delivery): void {
    if (this.#entries.has(delivery.seq)) return;
    const line = this.#lineOf(delivery.key);
    if (line.failedAt !== undefined) {
      this.#leaveBehind(delivery, line.failedAt);
      return;
    }
    this.#entries.set(delivery.seq, { delivery, line });
    this.#count(delivery, line, 1);
    line.waiting.push(delivery);
    if (!line.moving) this.proceed(line);
  }

  get hasReady(): boolean {
    return hasWork(this.#ready) || hasWork(this.#retries);
  }

  /**
   * Where `hasReady`: the line whose turn it is. It has no other turn until `proceed`. Retries and first attempts
   * alternate, so that neither a crowd of failing events nor a backlog can starve the other kind.
   */
  nextLine(): Line {
    const isRetry = hasWork(this.#retries) && (!this.#lastWasRetry || !hasWork(this.#ready));
    this.#lastWasRetry = isRetry;
    return (isRetry ? this.#retries : this.#ready).shift() as Line;
  }

  proceed(line: Line): void {
    const next = line.waiting.peek();
    line.moving = next !== undefined;
    if (next) (next.held ? this.#retries : this.#ready).push(line);
  }

  /** Drops what waits behind a failed delivery. The database keeps it, and gives it again once the hold is gone. */
  halt(line: Line, failed: Delivery): void {
    line.failedAt = failed.seq;
    line.moving = false;
    for (const delivery of line.waiting.takeAll()) {
      this.#remove(delivery);
      this.#leaveBehind(delivery, failed.seq);
    }
  }

  /** Lets go of a delivery whose outcome is stored. */
  forget(delivery: Delivery, succeeded: boolean): void {
    const line = this.#remove(delivery);
    if (!succeeded) line.failedAt = undefined;
    else if (delivery.held) this.#rereadFrom = Math.min(this.#rereadFrom, delivery.seq);
  }

  /** Drops what waits in any other slot. */
  retain(slots: readonly number[]): void {
    for (const { delivery, line } of this.#entries.values()) {
      if (!slots.includes(delivery.slot)) for (const waiting of line.waiting.takeAll()) this.#remove(waiting);
    }
  }

  busySlots(): Set<number> {
    return new Set(Array.from(this.#entries.values(), ({ delivery }) => delivery.slot));
  }

  /** The lowest `seq` that reading has passed and must go back to, since the last call. */
  takeReread(): number {
    const seq = this.#rereadFrom;
    this.#rereadFrom = Number.POSITIVE_INFINITY;
    return seq;
  }

  /** A hold keeps back higher `seq`s only, so its end would not bring back a lower one that committed late. */
  #leaveBehind({ seq, held }: Delivery, failedAt: number): void {
    if (seq < failedAt && !held) this.#rereadFrom = Math.min(this.#rereadFrom, seq);
  }

  #lineOf(key: string | null): Line {
    let line = key === null ? undefined : this.lines.get(key);
    if (!line) {
      line = { key, waiting: new Fifo(), moving: false, failedAt: undefined, rows: 0, bytes: 0 };
      if (key !== null) this.lines.set(key, line);
    }
    return line;
  }

  #remove(delivery: Delivery): Line {
    const { line } = this.#entries.get(delivery.seq) as { line: Line };
    this.#entries.delete(delivery.seq);
    this.#count(delivery, line, -1);
    if (line.rows === 0 && line.key !== null) this.lines.delete(line.key);
    return line;
  }

  #count({ event, held }: Delivery, line: Line, sign: 1 | -1): void {
    const bytes = sign * (event?.length ?? 0);
    this.rows += sign;
    this.bytes += bytes;
    line.rows += sign;
    line.bytes += bytes;
    if (held) this.held += sign;
  }
}

/** Passes over the lines that were emptied while they stood in the queue. */
function hasWork(queue: Fifo<Line>): boolean {
  while (queue.peek()?.waiting.size === 0) (queue.shift() as Line).moving = false;
  return queue.size > 0;
}
