import type { Channel } from '../channel/channel.js';
import { ConsoleChannel } from '../channel/console-channel.js';
import { MemoryChannel } from '../channel/memory-channel.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { isObject } from '../json/json-value.js';
import { closest } from '../options/closest.js';
import { EventPublisher } from './event-publisher.js';
import { channelRule, type EventPublisherOptions } from './publisher-options.js';

/** A channel as plain data: its transport, and that channel's options. Numbers and booleans may be text. */
export interface ChannelConfig {
  readonly transport: string;
  readonly [option: string]: unknown;
}

/** A publisher's options, with channels as plain data. Ready channels may stand among them. */
export interface PublisherConfig extends Omit<EventPublisherOptions, 'channels'> {
  readonly channels: readonly (ChannelConfig | Channel)[];
}

/** A channel's class, as `createPublisher` finds it. */
export interface Transport {
  readonly transport: string;
  new (options: never): Channel;
}

/** The transports that have a package of their own, and the class to import from it. */
export const PACKAGED_TRANSPORTS = new Map([
  ['rabbitmq', 'RabbitMqChannel'],
  ['azure-service-bus', 'ServiceBusChannel'],
  ['webhook', 'WebhookChannel'],
]);

/** The channels that `configFromEnv` made, whose errors can then name the variable. */
export const fromEnvironment = new WeakSet<object>();

/** Builds a publisher from plain data. `transports` are the classes that it may name, beside `memory` and `console`. */
export function createPublisher(config: PublisherConfig, transports: readonly Transport[] = []): EventPublisher {
  const channels = Array.isArray(config?.channels) ? createChannels(config, transports) : config?.channels;
  return new EventPublisher({ ...config, channels } as EventPublisherOptions);
}

/** The channels of a configuration, for something other than a publisher to use, such as an outbox's relay. */
export function createChannels(
  { channels, logger }: Pick<PublisherConfig, 'channels' | 'logger'>,
  transports: readonly Transport[] = [],
): Channel[] {
  const known: readonly Transport[] = [...transports, MemoryChannel, ConsoleChannel];
  return channels.map((entry) => {
    if (channelRule.read(entry, '', '')) return entry as Channel;
    const { transport, ...options } = (isObject(entry) ? entry : {}) as ChannelConfig;
    const wanted = typeof transport === 'string' ? transport.trim().toLowerCase() : '';
    const type = known.find((each) => each?.transport === wanted);
    if (!type)
      throw unknownTransport(
        wanted,
        known.map((each) => each?.transport),
      );
    try {
      return new type({ ...(logger && { logger }), ...options } as never);
    } catch (error) {
      if (!(error instanceof ConfigurationError) || !fromEnvironment.has(entry)) throw error;
      const variable = error.option.replace(/\..*/, '').replace(/[A-Z]/g, '_$&').toUpperCase();
      throw new ConfigurationError(error.option, `${error.message} (TIDINGS_${variable} in the environment)`, error);
    }
  });
}

function unknownTransport(wanted: string, known: readonly string[]): ConfigurationError {
  const type = PACKAGED_TRANSPORTS.get(wanted);
  if (type) {
    const advice = `import it from @tidings/${wanted} and call createPublisher(config, [${type}])`;
    return new ConfigurationError('transport', `The "transport" ${wanted} needs ${type}: ${advice}`);
  }
  const meant = closest(wanted, [...known, ...PACKAGED_TRANSPORTS.keys()]);
  const fault = /^[\w-]+$/.test(wanted) ? `There is no "transport" ${wanted}` : 'Each channel needs a "transport"';
  return new ConfigurationError(
    'transport',
    `${fault}; ${meant ? `did you mean ${meant}?` : `choose from ${known.join(', ')}`}`,
  );
}
