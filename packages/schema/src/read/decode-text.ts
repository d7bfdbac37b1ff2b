import { isUtf8 } from 'node:buffer';
import { InputError } from './input-error.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const SIGNATURE_BYTES = 4;
const NOT_UTF_16 = 'it starts as UTF-16 text but is cut short or damaged; save it as UTF-8';

export const NOT_UTF_8 = 'is not UTF-8 text; it may be in a legacy code page, so save the file as UTF-8';

/** Without a byte-order mark, UTF-16 shows in the zero half of the ASCII character that every input starts with. */
export function encodingOf([first, second, third, fourth]: Uint8Array): Encoding {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new InputError('it is UTF-32 or not text at all; save it as UTF-8');
  }
  if (first === 0x1f && second === 0x8b) throw new InputError('it is compressed with gzip; unpack it first');
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** The text of a UTF-8 or UTF-16 file, with LF line ends and without byte-order or end-of-file marks. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    const lines = bytes.toString('latin1').split(/\r\n?|\n/);
    throw new InputError(`line ${lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1} ${NOT_UTF_8}`);
  }
  const text = strictly(() => new TextDecoder(encoding, { fatal: true }).decode(bytes));
  return (text.endsWith('\u001a') ? text.slice(0, -1) : text).replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Passes UTF-8 through, and converts UTF-16 to it. */
export async function* asUtf8(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let first = true;
  for await (const chunk of withWholeSignature(chunks)) {
    if (first && encodingOf(chunk) !== 'utf-8') decoder = new TextDecoder(encodingOf(chunk), { fatal: true });
    first = false;
    yield decoder ? Buffer.from(strictly(() => decoder?.decode(chunk, { stream: true }))) : chunk;
  }
  strictly(() => decoder?.decode());
}

async function* withWholeSignature(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (start) start = Buffer.concat([start, chunk]);
    if (start && start.length < SIGNATURE_BYTES) continue;
    yield start ?? chunk;
    start = undefined;
  }
  if (start?.length) yield start;
}

function strictly(decode: () => string | undefined): string {
  try {
    return decode() ?? '';
  } catch {
    throw new InputError(NOT_UTF_16);
  }
}
