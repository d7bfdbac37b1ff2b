import { isUtf8 } from 'node:buffer';
import { asBuffer } from '../json/base64.js';
import type { FullLimits } from '../json/limits.js';
import { checkSize, jsonText, parseJson, unreadable } from '../json/parse-json.js';
import type { AttributeValue } from './attributes.js';
import type { ContentMode, Envelope } from './envelope.js';
import { essenceOf, holdsJson, holdsUtf8Text, STRUCTURED_TYPE } from './media-type.js';
import { receivedEnvelope } from './read-envelope.js';

/** An event taken apart for binary mode, before a protocol names and encodes its attributes. */
export interface BinaryParts {
  readonly contentType: string | undefined;
  readonly attributes: readonly (readonly [name: string, value: AttributeValue])[];
  readonly body: Buffer;
}

/** In binary mode, an event whose data is itself a CloudEvent would be read as that one. It goes structured instead. */
export function goesBinary({ datacontenttype }: Envelope, mode: ContentMode): boolean {
  return mode === 'binary' && !essenceOf(datacontenttype ?? '').startsWith('application/cloudevents');
}

export function toBinaryParts(envelope: Envelope): BinaryParts {
  const { data, data_base64: base64, datacontenttype, ...rest } = envelope;
  const attributes = Object.entries(rest).filter(
    (entry): entry is [string, AttributeValue] => entry[1] !== undefined && entry[1] !== null,
  );
  if (base64 !== undefined || data === undefined) {
    return { contentType: datacontenttype, attributes, body: Buffer.from(base64 ?? '', 'base64') };
  }
  const text = holdsJson(datacontenttype) ? JSON.stringify(data) : String(data);
  return { contentType: datacontenttype ?? 'application/json', attributes, body: Buffer.from(text) };
}

/** Puts an event together again. `attributes` has no prototype, and is taken over. */
export function fromBinaryParts(
  attributes: Record<string, unknown>,
  contentType: string | undefined,
  body: Uint8Array,
  limits: FullLimits,
): Envelope {
  if (attributes.specversion === undefined) {
    throw unreadable(`is no CloudEvent: its content type is not ${STRUCTURED_TYPE}, and no header gives a specversion`);
  }
  for (const member of ['data', 'data_base64']) {
    if (member in attributes) throw unreadable('must be in the body, not in a header', member);
  }
  checkSize(body, limits);
  if (contentType) attributes.datacontenttype = contentType;
  if (contentType && holdsJson(contentType)) {
    if (body.length > 0) attributes.data = parseJson(jsonText(body), 'data');
  } else if (contentType && holdsUtf8Text(contentType) && isUtf8(body)) {
    attributes.data = asBuffer(body).toString();
  } else if (body.length > 0) {
    attributes.data_base64 = asBuffer(body).toString('base64');
  }
  return receivedEnvelope(attributes, limits);
}

/** Whether the content type announces the JSON format. Any other CloudEvents format is refused. */
export function isStructured(contentType: string | undefined): boolean {
  const essence = essenceOf(contentType ?? '');
  if (essence === STRUCTURED_TYPE) return true;
  if (essence.startsWith('application/cloudevents')) throw unreadable(`is in another format than ${STRUCTURED_TYPE}`);
  return false;
}
