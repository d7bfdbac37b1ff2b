// Pieces of JSON, written into one reused buffer. Joining as many small strings takes over twice as long. Each function
// takes the position to write at, and gives the next. No code of the user's runs between the first write and `textUpTo`.

const USUAL_SIZE = 64 * 1024;
/** Past this, a native call is quicker than a loop. */
const LONG_TEXT = 96;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ZERO = 0x30;

let bytes = Buffer.allocUnsafeSlow(USUAL_SIZE);
let view = new DataView(bytes.buffer);
let capacity = USUAL_SIZE;

/** Makes sure of `count` bytes from `at` on. The view is good until the next call. */
export function reserve(at: number, count: number): DataView {
  if (at + count > capacity) replaceBuffer((at + count) * 2, at);
  return view;
}

function replaceBuffer(size: number, kept: number): void {
  const next = Buffer.allocUnsafeSlow(size);
  bytes.copy(next, 0, 0, kept);
  [bytes, view, capacity] = [next, new DataView(next.buffer), size];
}

export function putBytes(at: number, ready: Uint8Array): number {
  reserve(at, ready.length);
  bytes.set(ready, at);
  return at + ready.length;
}

export function putJson(at: number, value: unknown): number {
  const json = JSON.stringify(value);
  reserve(at, json.length * 3);
  return at + bytes.write(json, at);
}

export function putString(at: number, text: string): number {
  const { length } = text;
  if (length > LONG_TEXT) return putJson(at, text);
  reserve(at, length + 2);
  const target = bytes;
  let next = at;
  target[next++] = QUOTE;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) return putJson(at, text);
    target[next++] = code;
  }
  target[next++] = QUOTE;
  return next;
}

/** Counts and prices, which most numbers are, need no general conversion. */
export function putNumber(at: number, value: number): number {
  const hundredths = Math.round(value * 100);
  if (!(hundredths >= 0 && hundredths < 2 ** 31 && hundredths / 100 === value)) return putAscii(at, String(value));
  reserve(at, 12);
  const target = bytes;
  let whole = (hundredths / 100) | 0;
  const fraction = (hundredths | 0) - whole * 100;
  let next = at + 1;
  for (let bound = 10; bound <= whole; bound *= 10) next++;
  for (let digit = next - 1; digit >= at; digit--) {
    target[digit] = ZERO + (whole % 10);
    whole = (whole / 10) | 0;
  }
  if (fraction === 0) return next;
  target[next++] = 0x2e;
  target[next++] = ZERO + ((fraction / 10) | 0);
  if (fraction % 10 !== 0) target[next++] = ZERO + (fraction % 10);
  return next;
}

export function putAscii(at: number, text: string): number {
  reserve(at, text.length);
  const target = bytes;
  for (let index = 0; index < text.length; index++) target[at + index] = text.charCodeAt(index);
  return at + text.length;
}

/** What was written. It ends the use of the buffer, which does not stay huge after one huge event. */
export function textUpTo(end: number): string {
  const text = bytes.toString('utf8', 0, end);
  if (capacity > 64 * USUAL_SIZE) replaceBuffer(USUAL_SIZE, 0);
  return text;
}
