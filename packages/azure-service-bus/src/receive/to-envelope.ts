import type { ServiceBusReceivedMessage } from '@azure/service-bus';
import { type Envelope, fromAmqp, fromHttp, fromStructured, type Limits } from '@tidings/core';
import { essenceOf } from '@tidings/core/internal';

/** The event of a message in structured or binary mode, or an `EventValidationError`. */
export function toEnvelope(message: ServiceBusReceivedMessage, limits: Limits | undefined): Envelope {
  const { contentType, applicationProperties: properties = {} } = message;
  const body = bytesOf(message.body);
  if (Object.keys(properties).some((name) => /^cloudEvents[_:]specversion$/i.test(name))) {
    return fromAmqp({ contentType, properties, body }, limits);
  }
  // The CloudEvents SDK for JavaScript has no AMQP binding, so its users send its HTTP headers.
  if ('ce-specversion' in properties) {
    const texts = Object.entries(properties).map(([name, value]) => [name, String(value)]);
    const headers = { 'content-type': contentType, ...Object.fromEntries(texts) };
    const [envelope, ...more] = fromHttp({ headers, body }, limits);
    if (envelope && more.length === 0) return envelope;
  }
  // Azure's SDKs set no content type by themselves, so many producers send a structured event with none, or as JSON.
  const isPlain = !contentType || essenceOf(contentType) === 'application/json';
  return isPlain ? fromStructured(body, limits) : fromAmqp({ contentType, body }, limits);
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
