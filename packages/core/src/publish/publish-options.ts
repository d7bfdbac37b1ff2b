import { types } from 'node:util';
import type { Extensions } from '../envelope/envelope.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { unknownOption } from '../options/read-options.js';

/** What goes into the envelope. */
export interface EnvelopeOptions {
  /** A new UUIDv7 by default. */
  readonly id?: string | undefined;
  /** Now by default. */
  readonly time?: Date | string | undefined;
  readonly subject?: string | undefined;
  /** The ordering key, in place of the contract's key field. */
  readonly key?: string | undefined;
  readonly correlationId?: string | undefined;
  readonly causationId?: string | undefined;
  readonly tenantId?: string | undefined;
  readonly extensions?: Extensions | undefined;
}

/** How the envelope travels. */
export interface DeliveryOptions {
  /** The names of the channels to use, in place of the routes. */
  readonly channels?: readonly string[] | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Not before this time. A channel that cannot schedule refuses the event. */
  readonly deliverAt?: Date | undefined;
  /** The transaction for an outbox to join, in place of the ambient one. `null` means to send outside of any. */
  readonly transaction?: unknown;
}

export interface PublishOptions extends EnvelopeOptions, DeliveryOptions {}

export const DELIVERY_OPTIONS = ['channels', 'signal', 'deliverAt', 'transaction'];
export const PUBLISH_OPTIONS = [
  ...['id', 'time', 'subject', 'key', 'correlationId', 'causationId', 'tenantId', 'extensions'],
  ...DELIVERY_OPTIONS,
];

/** Checks the options of one call. Those that become attributes are checked as such, with the envelope. */
export function checkCallOptions(method: string, options: DeliveryOptions | undefined, known: readonly string[]): void {
  if (options === undefined) return;
  const wrong = (name: string, expected: string): Error =>
    new ConfigurationError(name, `${method}: "${name}" must be ${expected}`);
  if (typeof options !== 'object' || options === null) throw wrong('options', 'an object');
  for (const name in options) {
    if (!known.includes(name) && options[name as 'signal'] !== undefined) throw unknownOption(method, name, known);
  }
  const { channels, signal, deliverAt } = options;
  if (channels !== undefined && !(Array.isArray(channels) && channels.length > 0)) {
    throw wrong('channels', 'a non-empty list of channel names');
  }
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') throw wrong('signal', 'an AbortSignal');
  if (deliverAt !== undefined && !(types.isDate(deliverAt) && !Number.isNaN(deliverAt.getTime()))) {
    throw wrong('deliverAt', 'a valid Date');
  }
}
