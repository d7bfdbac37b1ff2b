import type { Limits } from '../json/limits.js';
import { fromAmqp } from './amqp-binding.js';
import type { Envelope } from './envelope.js';
import { fromHttp } from './http-binding.js';
import { fromStructured } from './json-format.js';
import { essenceOf } from './media-type.js';

/**
 * `fromAmqp`, and what producers send beside the binding. The JavaScript SDK has no AMQP binding, so its users send its
 * HTTP headers, or its JSON under a plain content type; and broker clients set no content type by themselves.
 */
export function fromBrokerMessage(message: Parameters<typeof fromAmqp>[0], limits: Limits | undefined): Envelope {
  const { contentType, properties = {}, body } = message;
  const names = Object.keys(properties);
  if (names.some((name) => /^cloudEvents[_:]specversion$/i.test(name))) return fromAmqp(message, limits);
  if (names.includes('ce-specversion')) {
    const headers = Object.fromEntries(names.map((name) => [name, textOf(properties[name])]));
    const [envelope, ...more] = fromHttp({ headers: { 'content-type': contentType, ...headers }, body }, limits);
    if (envelope && more.length === 0) return envelope;
  }
  const isPlain = !contentType || essenceOf(contentType) === 'application/json';
  return isPlain ? fromStructured(body, limits) : fromAmqp(message, limits);
}

function textOf(property: unknown): string | undefined {
  if (property instanceof Date) return property.toJSON() ?? undefined;
  return typeof property === 'object' && !Buffer.isBuffer(property) ? undefined : String(property);
}
