import type { ServiceBusReceivedMessage } from '@azure/service-bus';
import type { Envelope, Limits } from '@tidings/core';
import { fromBrokerMessage } from '@tidings/core/internal';

/** The event of a message in structured or binary mode, or an `EventValidationError`. */
export function toEnvelope(message: ServiceBusReceivedMessage, limits: Limits | undefined): Envelope {
  const { contentType, applicationProperties: properties, body } = message;
  return fromBrokerMessage({ contentType, properties, body: bytesOf(body) }, limits);
}

/** Other AMQP clients may split a body into several data sections, or send it as a value. */
function bytesOf(body: unknown): Uint8Array {
  if (body instanceof Uint8Array) return body;
  if (body === undefined || body === null) return Buffer.alloc(0);
  if (Array.isArray(body) && body.length > 0 && body.every((part) => part instanceof Uint8Array)) {
    return Buffer.concat(body);
  }
  return Buffer.from(typeof body === 'string' ? body : JSON.stringify(body));
}
