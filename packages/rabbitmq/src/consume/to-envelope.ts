import { type Envelope, fromAmqp, fromHttp, fromStructured, type Limits } from '@tidings/core';
import { essenceOf, STRUCTURED_TYPE } from '@tidings/core/internal';
import type { Message } from 'amqplib';

const SPECVERSION_HEADER = /^cloudEvents[_:]specversion$/i;

/**
 * The event in a message, or an `EventValidationError`. The JavaScript SDK has no AMQP binding, so its users send its
 * JSON under a plain content type, or its HTTP headers. Both are read too.
 */
export function toEnvelope({ properties, content: body }: Message, limits: Limits | undefined): Envelope {
  const contentType: string | undefined = properties.contentType;
  if (contentType === STRUCTURED_TYPE) return fromStructured(body, limits);

  const headers = Object.entries(properties.headers ?? {});
  if (!headers.some(([name]) => SPECVERSION_HEADER.test(name))) {
    if (headers.some(([name]) => name === 'ce-specversion')) {
      const texts = Object.fromEntries(headers.map(([name, value]) => [name, textOf(attributeOf(value))]));
      const [envelope, ...more] = fromHttp({ headers: { 'content-type': contentType, ...texts }, body }, limits);
      if (envelope && more.length === 0) return envelope;
    } else if (!contentType || essenceOf(contentType) === 'application/json') {
      return fromStructured(body, limits);
    }
  }
  const attributes = Object.fromEntries(headers.map(([name, value]) => [name, attributeOf(value)]));
  return fromAmqp({ contentType, properties: attributes, body }, limits);
}

/** amqplib gives an AMQP timestamp, which counts seconds, as a tagged value. */
function attributeOf(header: unknown): unknown {
  const { '!': type, value } = Object(header);
  return type === 'timestamp' ? (new Date(value * 1000).toJSON() ?? header) : header;
}

function textOf(header: unknown): string | undefined {
  return typeof header === 'object' && !Buffer.isBuffer(header) ? undefined : String(header);
}
