import { randomFillSync } from 'node:crypto';

// Ours, since the id is on the hot path: the libraries take several times as long to make one.

interface Clock {
  ms: number;
  /** 26 bits that rise within a millisecond (RFC 9562, section 6.2, method 1). */
  counter: number;
}

// Shared, so that ids also rise across two loaded copies of the package.
const CLOCK = Symbol.for('tidings.uuidv7');
const shared = globalThis as { [CLOCK]?: Clock };
shared[CLOCK] ??= { ms: 0, counter: 0 };
const clock = shared[CLOCK];

const HEX = Buffer.from('0123456789abcdef');
const text = Buffer.from('00000000-0000-7000-8000-000000000000');
const random = new Uint32Array(1024);
let randomUsed = random.length;
let writtenMs = 0;

function random32(): number {
  if (randomUsed === random.length) {
    randomFillSync(random);
    randomUsed = 0;
  }
  return random[randomUsed++] as number;
}

function writeHex(value: number, from: number, digits: number): void {
  for (let digit = 0; digit < digits; digit++)
    text[from + digits - 1 - digit] = HEX[(value >>> (digit * 4)) & 15] as number;
}

/** A UUIDv7 that sorts after every earlier one of this process, even where the clock steps back. */
export function uuidv7(now: number = Date.now()): string {
  if (now > clock.ms || ++clock.counter === 1 << 26) {
    clock.ms = Math.max(now, clock.ms + 1);
    clock.counter = random32() >>> 7;
  }
  if (writtenMs !== clock.ms) {
    writtenMs = clock.ms;
    writeHex(Math.floor(writtenMs / 0x10000), 0, 8);
    writeHex(writtenMs % 0x10000, 9, 4);
  }
  writeHex(clock.counter >>> 14, 15, 3);
  writeHex(0x8000 | (clock.counter & 0x3fff), 19, 4);
  writeHex(random32(), 24, 8);
  writeHex(random32(), 32, 4);
  return text.toString('latin1');
}
