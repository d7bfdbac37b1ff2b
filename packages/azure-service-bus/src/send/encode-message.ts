import type { ServiceBusMessage } from '@azure/service-bus';

// The SDK takes several times as long to encode a message as we take to validate and wrap its event, and the next batch
// waits for all of it. This writes the usual message directly. A property test holds it to the SDK's very bytes.

const NULL = 0x40;
const [BINARY, STRING, SYMBOL] = [0xa0, 0xa1, 0xa3];
/** Turns the code of a type with a one-byte length into that of its four-byte form. */
const WIDE = 0x10;
const [LIST32, MAP32] = [0xd0, 0xd1];
const [ANNOTATIONS, PROPERTIES, DATA] = [0x72, 0x73, 0x75];
const EMPTY_HEADER = 0x00537045;
const CONTENT_TYPE_AT = 6;
const PARTITION_KEY = 'x-opt-partition-key';

/** The AMQP 1.0 encoding of what `toMessage` gives. Undefined where that has properties, an expiry or a schedule. */
export function encodeMessage(message: ServiceBusMessage): Buffer | undefined {
  if (message.applicationProperties || message.timeToLive || message.scheduledEnqueueTimeUtc) return undefined;
  const { messageId, subject, correlationId, contentType, sessionId, partitionKey } = message;
  const body: Buffer = message.body;
  const annotations = partitionKey === undefined ? [] : [PARTITION_KEY, partitionKey];
  const _ = undefined;
  const properties = [messageId, _, _, subject, _, correlationId, contentType, _, _, _, sessionId] as (
    | string
    | undefined
  )[];
  while (properties.length > 0 && properties.at(-1) === undefined) properties.pop();

  const size = 4 + sizeOf(annotations) + sizeOf(properties) + 3 + lengthBytes(body.length) + body.length;
  const bytes = Buffer.allocUnsafe(size);
  let at = bytes.writeUInt32BE(EMPTY_HEADER);
  at = putSection(bytes, at, ANNOTATIONS, MAP32, annotations, 0);
  at = putSection(bytes, at, PROPERTIES, LIST32, properties, CONTENT_TYPE_AT);
  bytes.set(body, putLength(bytes, putDescriptor(bytes, at, DATA), BINARY, body.length));
  return bytes;
}

type Items = readonly (string | undefined)[];

const lengthBytes = (length: number): number => (length > 255 ? 5 : 2);

function sizeOf(items: Items): number {
  let size = 12;
  for (const item of items) {
    const length = item === undefined ? undefined : Buffer.byteLength(item);
    size += length === undefined ? 1 : lengthBytes(length) + length;
  }
  return size;
}

function putDescriptor(bytes: Buffer, at: number, section: number): number {
  return bytes.writeUIntBE(0x005300 | section, at, 3);
}

function putLength(bytes: Buffer, at: number, type: number, length: number): number {
  if (length <= 255) return bytes.writeUInt16BE((type << 8) | length, at);
  return bytes.writeUInt32BE(length, bytes.writeUInt8(type | WIDE, at));
}

/** A list or a map of strings, but for the one symbol at `symbolAt`. */
function putSection(
  bytes: Buffer,
  from: number,
  section: number,
  type: number,
  items: Items,
  symbolAt: number,
): number {
  const sizeAt = bytes.writeUInt8(type, putDescriptor(bytes, from, section));
  let at = bytes.writeUInt32BE(items.length, sizeAt + 4);
  for (const [index, item] of items.entries()) {
    if (item === undefined) bytes[at++] = NULL;
    else {
      at = putLength(bytes, at, index === symbolAt ? SYMBOL : STRING, Buffer.byteLength(item));
      at += bytes.write(item, at);
    }
  }
  bytes.writeUInt32BE(at - sizeAt - 4, sizeAt);
  return at;
}
