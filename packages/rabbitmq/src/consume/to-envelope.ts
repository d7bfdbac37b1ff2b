import { type Envelope, fromStructured, type Limits } from '@tidings/core';
import { fromBrokerMessage, STRUCTURED_TYPE } from '@tidings/core/internal';
import type { Message } from 'amqplib';

/** The event in a message, or an `EventValidationError`. */
export function toEnvelope(
  { properties: { contentType, headers }, content: body }: Message,
  limits: Limits | undefined,
): Envelope {
  if (contentType === STRUCTURED_TYPE) return fromStructured(body, limits);
  const properties = Object.fromEntries(
    Object.entries(headers ?? {}).map(([name, value]) => [name, attributeOf(value)]),
  );
  return fromBrokerMessage({ contentType, properties, body }, limits);
}

/** amqplib gives an AMQP timestamp, which counts seconds, as a tagged value. */
function attributeOf(header: unknown): unknown {
  const { '!': type, value } = Object(header);
  return type === 'timestamp' ? (new Date(value * 1000).toJSON() ?? header) : header;
}
