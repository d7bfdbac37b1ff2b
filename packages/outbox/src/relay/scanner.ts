import type { KeyFilter, Position, Reader, RelayStorage } from '../store/storage.js';
import type { Line, Window } from './window.js';

/** With the page being read, a window holds three: one to record, one to send, and the next. */
const PAGES_BEFORE_A_READ = 2;
const MOST_CROWDED_KEYS = 8;

interface Cursor {
  position: Position;
  /** There may be rows past it. */
  behind: boolean;
}

/**
 * Fills a window from the table. It moves forward, so that rows which are held back, taken already or dead cost one
 * look and not one for each read. A key that crowds the window gets a cursor of its own, and the others pass it.
 */
export class Scanner {
  /** Whether the latest read reached the end of the table. */
  atEnd = false;
  readonly #main: Cursor = { position: { after: 0 }, behind: true };
  readonly #crowded = new Map<string, Cursor>();

  constructor(
    private readonly storage: RelayStorage,
    private readonly window: Window,
  ) {}

  /** New rows may have been committed. */
  notify(): void {
    this.#main.behind = true;
  }

  /** Starts again from the first row. */
  reset(): void {
    this.#crowded.clear();
    this.#main.position = { after: 0 };
    this.#main.behind = true;
  }

  /** Reads a page for each cursor that has room. False where there was nothing to do. */
  async fill(reader: Reader): Promise<boolean> {
    this.#rewind(this.window.takeReread());
    let didRead = false;
    if (this.#main.behind && this.#makeRoom(reader)) {
      await this.#read(reader, this.#main, { except: [...this.#crowded.keys()] });
      didRead = true;
    }
    for (const [key, cursor] of this.#crowded) {
      const line = this.window.lines.get(key);
      if (line && share(line, reader) >= 0.5) continue;
      await this.#read(reader, cursor, { only: key });
      didRead = true;
      // It has caught up, and under the later snapshot: what it has not seen, the main cursor has yet to see.
      if (!cursor.behind || cursor.position.after >= this.#main.position.after) {
        this.#crowded.delete(key);
        this.#main.behind = true;
      }
    }
    return didRead;
  }

  async #read(reader: Reader, cursor: Cursor, keys: KeyFilter): Promise<void> {
    cursor.behind = false;
    const { deliveries, position, more } = await this.storage.readPage(reader, cursor.position, keys);
    cursor.position = position;
    cursor.behind ||= more;
    this.atEnd = !more;
    for (const delivery of deliveries) this.window.admit(delivery);
  }

  #rewind(seq: number): void {
    if (seq === Number.POSITIVE_INFINITY) return;
    for (const cursor of [this.#main, ...this.#crowded.values()]) {
      cursor.position = { ...cursor.position, after: Math.min(cursor.position.after, seq - 1) };
      cursor.behind = true;
    }
  }

  #makeRoom(reader: Reader): boolean {
    if (this.#hasRoom(reader)) return true;
    for (const [key, line] of this.window.lines) {
      if (this.#crowded.size === MOST_CROWDED_KEYS) break;
      if (line.waiting.size > 1 && share(line, reader) >= 0.25 && !this.#crowded.has(key)) {
        this.#crowded.set(key, { ...this.#main });
      }
    }
    return this.#hasRoom(reader);
  }

  #hasRoom(reader: Reader): boolean {
    let { rows, bytes } = this.window;
    for (const key of this.#crowded.keys()) {
      rows -= this.window.lines.get(key)?.rows ?? 0;
      bytes -= this.window.lines.get(key)?.bytes ?? 0;
    }
    return rows <= PAGES_BEFORE_A_READ * reader.rows && bytes <= PAGES_BEFORE_A_READ * reader.bytes;
  }
}

/** How much of a page a line fills. */
function share(line: Line, reader: Reader): number {
  return Math.max(line.rows / reader.rows, line.bytes / reader.bytes);
}
