import { createHash } from 'node:crypto';
import { type ContentMode, type Envelope, toAmqp, topicOf } from '@tidings/core';
import { type Failure, isObject, type Rule, rule } from '@tidings/core/internal';
import { fitsShortString, SHORT_STRING_BYTES } from '../connection/connection-options.js';
import { eventFault, type Outgoing, tableBytes } from './outgoing.js';

/** The same for every event, or worked out for each. `undefined` leaves the default. */
type PerEvent<T> = T | ((envelope: Envelope) => T | undefined) | undefined;

type Headers = Readonly<Record<string, string | number | boolean | undefined>>;

/** How an event is to be routed and queued. */
export interface MessageOptions {
  /** `topicOf(envelope)` by default. */
  readonly routingKey?: PerEvent<string>;
  /** From 0 to 255, for queues that have priorities. */
  readonly priority?: PerEvent<number>;
  /** How long the message may wait in a queue before the broker expires it. */
  readonly expiresInMs?: PerEvent<number>;
  /** Further AMQP headers. */
  readonly headers?: PerEvent<Headers>;
}

/** RabbitMQ closes the channel over a longer expiry: ten years. */
const MAX_EXPIRY_MS = 315_360_000_000;
/** The broker routes by the first two, and closes the channel unless they are arrays. */
const RESERVED_HEADER = /^(CC$|BCC$|[cC]loud[eE]vents[_:])/;

const headersRule: Rule<Headers> = {
  expected: 'an object of strings, finite numbers and booleans, none named CC, BCC or cloudEvents_…',
  read(given, owner, option) {
    const headers = rule.object<Headers>().read(given, owner, option);
    const fits = ([name, value]: [string, unknown]): boolean =>
      fitsShortString(name) &&
      !RESERVED_HEADER.test(name) &&
      (value === undefined || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value));
    const isPlain = isObject(headers) && Object.prototype.toString.call(headers) === '[object Object]';
    return isPlain && Object.entries(headers).every(fits) ? { ...headers } : undefined;
  },
};

const valueRules = {
  routingKey: rule.where<string>(
    `a string of at most ${SHORT_STRING_BYTES} bytes`,
    (value) => typeof value === 'string' && fitsShortString(value),
  ),
  priority: rule.integer(0, 255),
  expiresInMs: rule.integer(0, MAX_EXPIRY_MS),
  headers: headersRule,
};

const perEvent = <T>(value: Rule<T>): Rule<PerEvent<T>> => rule.either(rule.function<PerEvent<T>>(), value);

export const messageRules = {
  routingKey: perEvent(valueRules.routingKey),
  priority: perEvent(valueRules.priority),
  expiresInMs: perEvent(valueRules.expiresInMs),
  headers: perEvent(valueRules.headers),
};

class Unsendable {
  constructor(readonly failure: Failure) {}
}

/** The message for an event, or why there can be none. Nothing that passes makes the broker close the channel. */
export function toOutgoing(envelope: Envelope, mode: ContentMode, options: MessageOptions): Outgoing | Failure {
  try {
    const routingKey = choose('routingKey', options.routingKey, envelope) ?? topicOf(envelope);
    if (!fitsShortString(routingKey)) return routingKeyTooLong();
    const { contentType, properties: attributes, body } = toAmqp(envelope, mode);
    const own = choose('headers', options.headers, envelope);
    const headers = own ? { ...own, ...attributes } : mode === 'binary' ? attributes : undefined;
    const properties = {
      mandatory: true,
      persistent: true,
      contentType,
      messageId: messageIdOf(envelope.id),
      headers,
      priority: choose('priority', options.priority, envelope),
      expiration: choose('expiresInMs', options.expiresInMs, envelope),
    };
    return { routingKey, body, properties, headerBytes: headers ? tableBytes(headers) : 0 };
  } catch (error) {
    return error instanceof Unsendable ? error.failure : eventFault('rejected', 'the event cannot be encoded', error);
  }
}

function choose<T>(name: keyof MessageOptions, option: PerEvent<T>, envelope: Envelope): T | undefined {
  if (typeof option !== 'function') return option;
  let given: unknown;
  try {
    given = (option as (envelope: Envelope) => unknown)(envelope);
  } catch (error) {
    throw new Unsendable(eventFault('rejected', `the function given as "${name}" threw`, error));
  }
  if (given === undefined) return undefined;
  const { read, expected } = valueRules[name];
  const value = read(given, '', name);
  if (value !== undefined) return value as T;
  if (name === 'routingKey' && typeof given === 'string') throw new Unsendable(routingKeyTooLong());
  throw new Unsendable(eventFault('rejected', `the function given as "${name}" must return ${expected}`));
}

function routingKeyTooLong(): Failure {
  return eventFault('too-large', `the routing key is longer than the ${SHORT_STRING_BYTES} bytes that AMQP allows`);
}

/** The event carries its whole id in any case. */
function messageIdOf(id: string): string {
  return fitsShortString(id) ? id : createHash('sha256').update(id).digest('hex');
}
