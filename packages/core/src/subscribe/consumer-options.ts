import { ConfigurationError } from '../errors/configuration-error.js';
import { type Limits, limitsRule } from '../json/limits.js';
import type { Logger } from '../options/logger.js';
import { optionGroup } from '../options/read-options.js';
import { rule } from '../options/rules.js';
import type { EventSubscriber } from './event-subscriber.js';

/** What every broker's consumer takes. */
export interface ConsumerOptions {
  readonly subscriber: EventSubscriber;
  /** How many events are handled at a time; those with one key never overlap. 16 by default. */
  readonly concurrency?: number | undefined;
  /** How a failing handler is tried again before its event is dead-lettered. Later events of its key wait. */
  readonly retry?:
    | {
        /** Counting the first. 5 by default. */
        readonly attempts?: number | undefined;
        /** The least first wait, which then doubles. 500 by default. */
        readonly minDelayMs?: number | undefined;
        /** 30,000 by default. */
        readonly maxDelayMs?: number | undefined;
      }
    | undefined;
  /** How long `stop()` waits for running handlers, whose events then go back to the broker. 30 s by default. */
  readonly stopTimeoutMs?: number | undefined;
  readonly limits?: Limits | undefined;
  readonly logger?: Logger | undefined;
}

/** The rules of `ConsumerOptions`. */
export const consumerRules = {
  subscriber: rule.required(rule.withMethods<EventSubscriber>('an EventSubscriber', 'dispatch', 'topics')),
  concurrency: rule.withDefault(rule.integer(1), 16),
  retry: optionGroup({
    attempts: rule.withDefault(rule.integer(1), 5),
    minDelayMs: rule.withDefault(rule.milliseconds(), 500),
    maxDelayMs: rule.withDefault(rule.milliseconds(), 30_000),
  }),
  stopTimeoutMs: rule.withDefault(rule.milliseconds(), 30_000),
  limits: limitsRule,
  logger: rule.logger,
};

/** The error for a subscriber that would acknowledge every event unhandled; undefined for one that has handlers. */
export function lackOfHandlers(owner: string, subscriber: EventSubscriber): ConfigurationError | undefined {
  if (subscriber.topics().length > 0) return undefined;
  const fault = 'has no handler, so every event would be dropped; add the handlers first';
  return new ConfigurationError('subscriber', `${owner}: the "subscriber" ${fault}`);
}
