import { Logger } from '@nestjs/common';
import {
  type Channel,
  ConfigurationError,
  createPublisher,
  type EventPublisher,
  EventSubscriber,
  type EventSubscriberOptions,
  type Health,
  type PublisherConfig,
} from '@tidings/core';
import { channelError, closest, type OptionsFrom, readOptions, rule } from '@tidings/core/internal';
import type { BackgroundService, TidingsOptions } from './module-options.js';
import { shutDown } from './shut-down.js';

const service = rule.withMethods<BackgroundService>('an object with start() and stop()', 'start', 'stop');
const services = rule.withDefault(rule.list(service), []);
const rules = {
  subscriber: rule.object<EventSubscriber | EventSubscriberOptions>(),
  consumers: rule.function<(subscriber: EventSubscriber) => unknown>(),
  relays: services,
  close: rule.withDefault(rule.list(rule.withMethods<{ close(): unknown }>('an object with close()', 'close')), []),
  connect: rule.boolean,
};

/** Stands in where an application only receives, so that a publish fails and says why. */
const NO_CHANNEL: Channel = {
  name: 'none',
  async send({ id }) {
    const message = 'TidingsModule has no "channels", so it cannot publish';
    throw channelError('none', id, { message, reason: 'unsupported', retryable: false, scope: 'channel' });
  },
  async close() {},
};

function isMemory(channel: unknown): boolean {
  return /^\s*memory\s*$/i.test(Object(channel).transport);
}

/** What one `forRoot` makes. It closes only the publisher that it made, never one that a test put in its place. */
export class Registration {
  consumers: readonly BackgroundService[] = [];
  readonly relays: readonly BackgroundService[];
  readonly #own: OptionsFrom<typeof rules>;
  readonly #publishing: Omit<TidingsOptions, keyof typeof rules>;
  #publisher: EventPublisher | undefined;
  #closing: Promise<void> | undefined;

  constructor(
    readonly name: string | undefined,
    options: TidingsOptions,
  ) {
    if (typeof options !== 'object' || options === null) {
      throw new ConfigurationError(
        'options',
        'TidingsModule: the options must be an object; does the factory return them?',
      );
    }
    if ('name' in options) {
      throw new ConfigurationError('name', 'TidingsModule: "name" belongs beside the factory, not in what it returns');
    }
    const { subscriber, consumers, relays, close, connect, ...publishing } = options;
    // The publisher checks the other options, but cannot tell a slip in one of these.
    const slips = Object.entries(publishing).filter(([key]) => closest(key, Object.keys(rules)));
    this.#own = readOptions(
      'TidingsModule',
      { ...Object.fromEntries(slips), subscriber, consumers, relays, close, connect },
      rules,
    );
    this.#publishing = { ...publishing, logger: publishing.logger ?? new Logger('Tidings') };
    this.relays = this.#own.relays;
  }

  createSubscriber(): EventSubscriber {
    const { subscriber } = this.#own;
    if (subscriber && 'dispatch' in subscriber) return subscriber;
    return new EventSubscriber({ logger: this.#publishing.logger, ...subscriber });
  }

  createPublisher(subscriber: EventSubscriber): EventPublisher {
    const { transports = [], channels, ...options } = this.#publishing;
    // So that the handlers still run where the environment swaps the broker for memory.
    const wired = channels?.map((each) => (isMemory(each) ? { subscriber, ...each } : each));
    const config = wired ? { ...options, channels: wired } : { source: '/', ...options, channels: [NO_CHANNEL] };
    this.#publisher = createPublisher(config as PublisherConfig, transports);
    return this.#publisher;
  }

  createConsumers(subscriber: EventSubscriber): void {
    const consumers = this.#own.consumers ? (this.#own.consumers(subscriber) ?? null) : [];
    this.consumers = readOptions('TidingsModule', { consumers }, { consumers: services }).consumers;
  }

  async connect(): Promise<void> {
    if (this.#own.connect) await this.#publisher?.connect();
  }

  /** Each part by a name that is unique in the application. */
  probes(): [string, () => Health | Promise<Health> | undefined][] {
    const prefix = this.name === undefined ? '' : `${this.name}.`;
    const list = (
      kind: string,
      parts: readonly BackgroundService[],
    ): [string, () => Health | Promise<Health> | undefined][] =>
      parts.map((part, index) => [`${prefix}${kind}[${index}]`, () => part.health?.()]);
    return [
      [`${prefix}publisher`, () => this.#publisher?.health()],
      ...list('consumers', this.consumers),
      ...list('relays', this.relays),
    ];
  }

  close(): Promise<void> {
    this.#closing ??= shutDown([() => this.#publisher?.close()]).then(() =>
      shutDown(this.#own.close.map((each) => () => each.close())),
    );
    return this.#closing;
  }
}
