import { MAX_FILE_MIB } from '../read/read-document.js';

/** The bytes of what should be one event, or why they could not be had. */
export interface EventText {
  readonly line: number;
  /** The place in its batch, from 0. */
  readonly index?: number;
  readonly bytes?: Buffer;
  readonly problem?: string;
}

const [LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = [0x0a, 0x0d, 0x20, 0x22, 0x2c, 0x5c];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

interface OpenEvent {
  readonly line: number;
  readonly parts: Uint8Array[];
  size: number;
  /** 0 for text that is no object or array, which runs to the end of its line or batch entry. */
  depth: number;
  inString: boolean;
  escaped: boolean;
  /** Whether it is laid out as JSON Lines, with more than its bracket on its first line. */
  compact: boolean;
}

/**
 * Cuts a UTF-8 stream into events, holding one at a time: JSON objects, batches, JSON Lines, or any mix. Streaming
 * JSON parsers stop at the first syntax error; this one gives up the broken line only, and counts lines.
 */
export class EventSplitter {
  #line = 1;
  #previous = LF;
  #open: OpenEvent | undefined;
  #batch: { line: number; count: number; last: 'start' | 'entry' | 'comma' } | undefined;
  #found: EventText[] = [];

  push(chunk: Uint8Array): EventText[] {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number;
      if (this.#open && this.#endsBefore(this.#open, byte)) this.#close(chunk.subarray(start, at));
      if (!this.#open) {
        start = at;
        this.#between(byte);
      } else if (this.#endsWith(this.#open, byte)) {
        this.#close(chunk.subarray(start, at + 1));
      }
      if (byte === CR || (byte === LF && this.#previous !== CR)) this.#line++;
      this.#previous = byte;
    }
    if (this.#open) this.#keep(this.#open, chunk.subarray(start));
    return this.#found.splice(0);
  }

  end(): EventText[] {
    this.#close(new Uint8Array());
    if (this.#batch) this.#found.push({ line: this.#batch.line, problem: 'is a batch with no closing ]' });
    return this.#found.splice(0);
  }

  #between(byte: number): void {
    if (byte <= SPACE || BYTE_ORDER_MARK.includes(byte)) return;
    const batch = this.#batch;
    if (!batch && byte === OPEN_ARRAY) {
      this.#batch = { line: this.#line, count: 0, last: 'start' };
    } else if (batch && (byte === COMMA || byte === CLOSE_ARRAY)) {
      if (batch.last === 'comma' || (batch.last === 'start' && byte === COMMA)) {
        this.#found.push({ line: this.#line, problem: 'is not valid JSON: the batch has a comma too many' });
      }
      batch.last = 'comma';
      if (byte === CLOSE_ARRAY) this.#batch = undefined;
    } else {
      if (batch?.last === 'entry')
        this.#found.push({ line: this.#line, problem: 'is not valid JSON: the batch lacks a comma' });
      const depth = byte === OPEN_OBJECT || byte === OPEN_ARRAY ? 1 : 0;
      const inString = byte === QUOTE;
      this.#open = { line: this.#line, parts: [], size: 0, depth, inString, escaped: false, compact: false };
    }
  }

  #endsBefore(open: OpenEvent, byte: number): boolean {
    const lineEnds = byte === LF || byte === CR;
    if (open.depth === 0) {
      return lineEnds || (this.#batch !== undefined && !open.inString && (byte === COMMA || byte === CLOSE_ARRAY));
    }
    if (this.#batch || !open.compact) return false;
    return (lineEnds && open.inString) || (byte === OPEN_OBJECT && (this.#previous === LF || this.#previous === CR));
  }

  #endsWith(open: OpenEvent, byte: number): boolean {
    if (byte > SPACE && open.line === this.#line) open.compact = true;
    if (open.inString) {
      open.inString = byte !== LF && (open.escaped || byte !== QUOTE);
      open.escaped = !open.escaped && byte === BACKSLASH;
    } else if (byte === QUOTE) {
      open.inString = true;
    } else if (open.depth > 0) {
      if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) open.depth++;
      if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) return --open.depth === 0;
    }
    return false;
  }

  #keep(open: OpenEvent, part: Uint8Array): boolean {
    open.size += part.length;
    const fits = open.size <= MAX_FILE_MIB * 2 ** 20;
    if (fits) open.parts.push(part);
    return fits;
  }

  #close(last: Uint8Array): void {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    const place = { line: open.line, ...(this.#batch && { index: this.#batch.count++ }) };
    if (this.#batch) this.#batch.last = 'entry';
    if (this.#keep(open, last)) this.#found.push({ ...place, bytes: Buffer.concat(open.parts) });
    else this.#found.push({ ...place, problem: `is larger than the limit of ${MAX_FILE_MIB} MiB` });
  }
}
