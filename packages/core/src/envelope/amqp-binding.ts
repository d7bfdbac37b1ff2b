import { fullLimits, type Limits } from '../json/limits.js';
import { fromBinaryParts, goesBinary, isStructured, toBinaryParts } from './binary-mode.js';
import type { ContentMode, Envelope } from './envelope.js';
import { fromStructured, toStructured } from './json-format.js';
import { STRUCTURED_TYPE } from './media-type.js';

const PREFIX = /^cloudEvents[_:]/i;

/**
 * The content type, application properties (headers, in AMQP 0-9-1) and body of the event, by the CloudEvents AMQP
 * binding. `time` travels as text, which keeps its precision and offset.
 */
export function toAmqp(
  envelope: Envelope,
  mode: ContentMode = 'structured',
): { contentType: string | undefined; properties: Record<string, string | number | boolean>; body: Buffer } {
  if (!goesBinary(envelope, mode))
    return { contentType: STRUCTURED_TYPE, properties: {}, body: toStructured(envelope) };
  const { contentType, attributes, body } = toBinaryParts(envelope);
  const properties: Record<string, string | number | boolean> = {};
  for (const [name, value] of attributes) properties[`cloudEvents_${name}`] = value;
  return { contentType, properties, body };
}

/** The event of an AMQP message in structured or binary mode, under either prefix, or an `EventValidationError`. */
export function fromAmqp(
  message: {
    readonly contentType?: string | undefined;
    readonly properties?: Readonly<Record<string, unknown>> | undefined;
    readonly body: Uint8Array;
  },
  limits?: Limits,
): Envelope {
  const { contentType, properties, body } = message;
  if (isStructured(contentType)) return fromStructured(body, limits);
  const attributes: Record<string, unknown> = Object.create(null);
  for (const [name, value] of Object.entries(properties ?? {})) {
    if (PREFIX.test(name)) attributes[name.replace(PREFIX, '')] = value;
  }
  return fromBinaryParts(attributes, contentType, body, fullLimits(limits));
}
