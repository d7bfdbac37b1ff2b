import { ConfigurationError, type ConsumerOptions, type Limits } from '@tidings/core';
import {
  channelRules,
  consumerRules,
  createWarn,
  type DeliveryQueue,
  readOptions,
  rule,
  type Warn,
} from '@tidings/core/internal';
import {
  type ConnectionSettings,
  connectionRules,
  connectionSettings,
  fitsShortString,
  nameRule,
  type RabbitMqConnectionOptions,
} from '../connection/connection-options.js';
import type { Topology } from './topology.js';

export interface RabbitMqConsumerOptions extends ConsumerOptions, RabbitMqConnectionOptions {
  /** One for each service. All of its processes share the queue. */
  readonly queue: string;
  /** `quorum` by default. */
  readonly queueType?: 'quorum' | 'classic' | undefined;
  /** Further arguments of the queue, such as `x-max-length`. They win over ours. */
  readonly queueArguments?: Readonly<Record<string, unknown>> | undefined;
  /** The broker delivers to one process at a time, which keeps the order by key across processes. */
  readonly singleActiveConsumer?: boolean | undefined;
  /** `<queue>.dead-letter` by default. */
  readonly deadLetterQueue?: string | undefined;
  /** Binding keys beside those of the handlers, for producers that route by something other than the topic. */
  readonly bindings?: readonly string[] | undefined;
  /** How many unacknowledged messages the consumer holds. Eight times `concurrency` by default. */
  readonly prefetch?: number | undefined;
  /** How long `start()` waits for the broker, and a dead letter for its confirm. 30 s by default. */
  readonly timeoutMs?: number | undefined;
}

export const OWNER = 'RabbitMqConsumer';
const MAX_PREFETCH = 65_535;

const rules = {
  ...connectionRules,
  ...consumerRules,
  queue: rule.required(nameRule),
  queueType: rule.withDefault(rule.oneOf('quorum', 'classic'), 'quorum'),
  queueArguments: rule.object<Record<string, unknown>>(),
  singleActiveConsumer: rule.withDefault(rule.boolean, false),
  deadLetterQueue: nameRule,
  bindings: rule.withDefault(rule.list(nameRule, { separator: /\s*,\s*/ }), []),
  prefetch: rule.integer(1, MAX_PREFETCH),
  timeoutMs: channelRules.timeoutMs,
};

export interface ConsumerSettings {
  readonly connection: ConnectionSettings;
  readonly topology: Topology;
  readonly handling: ConstructorParameters<typeof DeliveryQueue>[0];
  readonly prefetch: number;
  readonly bindings: readonly string[];
  readonly limits: Limits | undefined;
  readonly warn: Warn;
}

export function consumerSettings(options: RabbitMqConsumerOptions): ConsumerSettings {
  const read = readOptions(OWNER, options, rules);
  const { declare, exchange, queue, queueType, queueArguments, singleActiveConsumer } = read;
  const deadLetterQueue = read.deadLetterQueue ?? `${queue}.dead-letter`;
  if (deadLetterQueue === queue || !fitsShortString(deadLetterQueue)) {
    const fault = `must be ${nameRule.expected}, and differ from "queue"`;
    throw new ConfigurationError('deadLetterQueue', `${OWNER}: the option "deadLetterQueue" ${fault}`);
  }
  const topology: Topology = {
    declare,
    exchange,
    queue,
    deadLetterQueue,
    queueType,
    queueArguments,
    singleActiveConsumer,
  };
  const { subscriber, concurrency, retry, stopTimeoutMs, bindings, limits } = read;
  return {
    connection: connectionSettings(OWNER, `${queue} consumer`, read),
    topology,
    handling: { subscriber, concurrency, retry, stopTimeoutMs },
    prefetch: read.prefetch ?? Math.min(MAX_PREFETCH, concurrency * 8),
    bindings,
    limits,
    warn: createWarn(read.logger),
  };
}
