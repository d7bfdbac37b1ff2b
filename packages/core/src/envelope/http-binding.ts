import { fullLimits, type Limits } from '../json/limits.js';
import { unreadable } from '../json/parse-json.js';
import { formatPath } from '../json/path.js';
import { fromBinaryParts, goesBinary, isStructured, toBinaryParts } from './binary-mode.js';
import type { ContentMode, Envelope } from './envelope.js';
import { fromBatch, fromStructured, toStructured } from './json-format.js';
import { BATCH_TYPE, essenceOf, STRUCTURED_TYPE } from './media-type.js';

/** The headers and body of the event, by the CloudEvents HTTP binding. */
export function toHttp(
  envelope: Envelope,
  mode: ContentMode = 'structured',
): { headers: Record<string, string>; body: Buffer } {
  if (!goesBinary(envelope, mode)) {
    return { headers: { 'content-type': `${STRUCTURED_TYPE}; charset=utf-8` }, body: toStructured(envelope) };
  }
  const { contentType, attributes, body } = toBinaryParts(envelope);
  const headers: Record<string, string> = contentType === undefined ? {} : { 'content-type': contentType };
  for (const [name, value] of attributes)
    headers[`ce-${name}`] = String(value).replace(/[^!#$&-~]+/g, encodeURIComponent);
  return { headers, body };
}

/**
 * The events of an HTTP message in structured, batch or binary mode, or an `EventValidationError`. Headers carry no
 * types, so in binary mode every extension arrives as a string.
 */
export function fromHttp(
  message: {
    readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
    readonly body: Uint8Array | string;
  },
  limits?: Limits,
): Envelope[] {
  const { headers, body } = message;
  const names = Object.keys(headers).filter((name) => headers[name] !== undefined);
  const typeHeader = names.find((name) => name.toLowerCase() === 'content-type');
  const contentType = typeHeader && String(headers[typeHeader]);
  if (essenceOf(contentType ?? '') === BATCH_TYPE) return fromBatch(body, limits);
  if (isStructured(contentType)) return [fromStructured(body, limits)];

  const attributes: Record<string, unknown> = Object.create(null);
  for (const header of names) {
    if (!/^ce-/i.test(header)) continue;
    const name = header.slice(3).toLowerCase();
    attributes[name] = decodeHeader(name, String(headers[header]));
  }
  return [
    fromBinaryParts(attributes, contentType, typeof body === 'string' ? Buffer.from(body) : body, fullLimits(limits)),
  ];
}

function decodeHeader(name: string, value: string): string {
  const quoted = value.length >= 2 && value.startsWith('"') && value.endsWith('"');
  const text = quoted ? value.slice(1, -1).replace(/\\(.)/g, '$1') : value;
  try {
    // A percent sign that starts no escape stays: the JavaScript SDK, for one, does not encode its headers.
    return text.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent);
  } catch {
    throw unreadable('is percent-encoded, but not as UTF-8', formatPath([name]));
  }
}
