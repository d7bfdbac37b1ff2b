import {
  ConfigurationError,
  type Contract,
  type Envelope,
  type EnvelopeOptions,
  type EventData,
  type EventOf,
  EventPublisher,
  type EventPublisherOptions,
  type EventSubscriber,
  MemoryChannel,
  type PublishOptions,
} from '@tidings/core';
import { contractOf, isContract, readOptions, rule } from '@tidings/core/internal';
import { dataOf, isOf } from './read-event.js';
import { eventsOf, TestChannel } from './test-channel.js';

export interface TestPublisherOptions extends Partial<Omit<EventPublisherOptions, 'channels'>> {
  /** The names that routes, or the code under test, use. One channel, `test`, by default. */
  readonly channels?: readonly string[] | undefined;
  /** The time of events, or a clock. 2000-01-01T00:00:00Z by default. */
  readonly now?: Date | (() => Date) | undefined;
  /** Handles what the first channel takes, before the publish resolves. */
  readonly subscriber?: EventSubscriber | undefined;
}

const rules = {
  channels: rule.withDefault(rule.list(rule.string, { min: 1 }), ['test']),
  now: rule.withDefault(
    rule.either(rule.withMethods<Date>('a Date', 'getTime'), rule.function<() => Date>()),
    new Date('2000-01-01T00:00:00Z'),
  ),
};

/**
 * A real `EventPublisher` that keeps its events. Their time is fixed, and their ids count up from
 * `00000000-0000-7000-8000-000000000001`, so that every run gives the same envelopes.
 */
export class TestPublisher extends EventPublisher {
  readonly #channels: readonly TestChannel[];
  readonly #now: Date | (() => Date);
  #ids = 0;

  constructor({ channels: names, now, subscriber, ...options }: TestPublisherOptions = {}) {
    const settings = readOptions('TestPublisher', { channels: names, now }, rules);
    const bus = subscriber && new MemoryChannel({ subscriber, maxEvents: 0 });
    const channels = settings.channels.map(
      (name, at) => new TestChannel({ name, forwardTo: at === 0 ? bus : undefined }),
    );
    super({ ...options, source: options.source ?? '/test', channels });
    this.#channels = channels;
    this.#now = settings.now;
  }

  /** Every event that some channel took, oldest first. */
  get events(): readonly Envelope[] {
    return eventsOf(this.#channels);
  }

  /** The data of this contract's events, as a handler would get it. */
  published<C extends Contract>(contract: C): EventOf<C>[] {
    contractOf(contract);
    return this.events.filter((envelope) => isOf(contract, envelope)).map((envelope) => dataOf(contract, envelope));
  }

  /** A channel by name, or the first: to make it fail, or to see what it was sent. */
  channel(name?: string): TestChannel {
    const channel = this.#channels.find((each) => name === undefined || each.name === name);
    if (channel) return channel;
    throw new ConfigurationError('channels', `TestPublisher: there is no channel "${name}"; add it to "channels"`);
  }

  /** Forgets the events, ends all failures, and counts the ids from 1 again. */
  reset(): void {
    this.#ids = 0;
    for (const channel of this.#channels) {
      channel.clear();
      channel.recover();
    }
  }

  override publish<T extends object>(
    instance: T extends Contract ? never : T,
    options?: PublishOptions,
  ): Promise<Envelope>;
  override publish<C extends Contract>(contract: C, data: EventData<C>, options?: PublishOptions): Promise<Envelope>;
  override async publish(...call: unknown[]): Promise<Envelope> {
    return Reflect.apply(super.publish, this, this.#stamped(call));
  }

  override createEnvelope<T extends object>(
    instance: T extends Contract ? never : T,
    options?: EnvelopeOptions,
  ): Envelope;
  override createEnvelope<C extends Contract>(contract: C, data: EventData<C>, options?: EnvelopeOptions): Envelope;
  override createEnvelope(...call: unknown[]): Envelope {
    return Reflect.apply(super.createEnvelope, this, this.#stamped(call));
  }

  override async publishAll(events: Iterable<object>, options?: Omit<PublishOptions, 'id'>): Promise<Envelope[]> {
    const all = Symbol.iterator in Object(events) ? [...events] : events;
    return super.publishAll(this.#wrapAll(all, options), options);
  }

  /** `publishAll` takes no ids, so instances become envelopes first. */
  #wrapAll(events: Iterable<object>, options: EnvelopeOptions | undefined): Iterable<object> {
    try {
      return [...events].map((event) => (isContract(event.constructor) ? this.createEnvelope(event, options) : event));
    } catch {
      // The real method reports the faults of all events in one error.
      return events;
    }
  }

  #stamped([event, ...rest]: unknown[]): unknown[] {
    const subject = typeof event === 'function' || isContract(event) ? [event, rest.shift()] : [event];
    const [options = {}] = rest as [PublishOptions?];
    if (typeof options !== 'object' || options === null) return [...subject, options];
    const id = options.id ?? `00000000-0000-7000-8000-${String(++this.#ids).padStart(12, '0')}`;
    return [...subject, { ...options, id, time: options.time ?? this.#time() }];
  }

  #time(): Date {
    return typeof this.#now === 'function' ? this.#now() : this.#now;
  }
}
