import type { Channel, Health } from '../channel/channel.js';
import { CLOSED, channelError } from '../channel/failure.js';
import {
  type Contract,
  type ContractDefinition,
  contractOf,
  type EventData,
  isContract,
} from '../contract/contract.js';
import type { Envelope } from '../envelope/envelope.js';
import { issuesAt } from '../envelope/json-format.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { describeError } from '../errors/describe-error.js';
import { EventValidationError, type ValidationIssue } from '../errors/event-validation-error.js';
import { currentEventContext, type EventContext } from '../event-context.js';
import type { FullLimits } from '../json/limits.js';
import { createWarn } from '../options/logger.js';
import { readOptions } from '../options/read-options.js';
import { copiesByOriginal, missingCopies } from './copies.js';
import { type DownConverter, withCopies } from './down-converter.js';
import { EnvelopeFactory } from './envelope-factory.js';
import { asChannelError } from './fan-out.js';
import type { Delivery, Outgoing } from './outgoing.js';
import { checkEnvelope, Pipeline } from './pipeline.js';
import {
  checkCallOptions,
  DELIVERY_OPTIONS,
  type DeliveryOptions,
  type EnvelopeOptions,
  PUBLISH_OPTIONS,
  type PublishOptions,
} from './publish-options.js';
import { type EventPublisherOptions, publisherRules } from './publisher-options.js';
import { Router } from './router.js';

/** Healthy while the publisher is open and each of its channels is healthy. */
export interface PublisherHealth extends Health {
  readonly channels: Readonly<Record<string, Health>>;
}

/** An instance of a class marked `@Event`, as opposed to the contract itself. */
type Instance<T> = T extends Contract ? never : T;

const PLAIN_DELIVERY: Delivery = { channels: undefined, options: Object.freeze({}) };
const first = (sent: readonly Envelope[]): Envelope => sent[0] as Envelope;
const PUBLISH_ALL_OPTIONS = PUBLISH_OPTIONS.filter((name) => name !== 'id');
const PUBLISH_EVENT_OPTIONS = [...DELIVERY_OPTIONS, 'contract'];

// Node 20 has this symbol, but not inside every sandbox, such as Jest's.
(Symbol as { asyncDispose?: symbol }).asyncDispose ??= Symbol.for('nodejs.asyncDispose');

/**
 * Validates events, wraps them as CloudEvents and hands them to channels. A resolved publish means that every channel
 * of the event took it. The publishing methods reject, and never throw; they capture their data at the call.
 */
export class EventPublisher {
  readonly #channels: readonly Channel[];
  readonly #limits: FullLimits;
  readonly #envelopes: EnvelopeFactory;
  readonly #router: Router;
  readonly #pipeline: Pipeline;
  readonly #downConverters: readonly DownConverter[];
  #closing: Promise<void> | undefined;

  constructor(options: EventPublisherOptions) {
    const settings = readOptions('EventPublisher', options, publisherRules);
    this.#channels = settings.channels;
    this.#limits = settings.limits;
    this.#envelopes = new EnvelopeFactory(settings);
    this.#router = new Router(settings.channels, settings.routes);
    this.#pipeline = new Pipeline(settings.middleware, this.#router, settings.limits, createWarn(settings.logger));
    this.#downConverters = settings.downConverters;
  }

  // The compiler reports on the last overload only, so the usual one comes last.
  publish<T extends object>(instance: Instance<T>, options?: PublishOptions): Promise<Envelope>;
  publish<C extends Contract>(contract: C, data: EventData<C>, options?: PublishOptions): Promise<Envelope>;
  publish(event: unknown, second?: unknown, third?: PublishOptions): Promise<Envelope> {
    try {
      const byContract = !isInstance(event);
      const options = byContract ? third : (second as PublishOptions | undefined);
      const definition = contractOf(byContract ? event : event?.constructor);
      checkCallOptions('publish', options, PUBLISH_OPTIONS);
      const context = currentEventContext();
      const events = this.#wrap(definition, byContract ? second : event, options, context);
      return this.#pipeline.deliver(events, this.#delivery(options, context), first);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Publishes instances and ready envelopes together, in order. Unless all are valid, none is sent. */
  async publishAll(events: Iterable<object>, options?: Omit<PublishOptions, 'id'>): Promise<Envelope[]> {
    checkCallOptions('publishAll', options, PUBLISH_ALL_OPTIONS);
    if (typeof events?.[Symbol.iterator] !== 'function') {
      throw new ConfigurationError('events', 'publishAll needs a list of event instances or envelopes');
    }
    const context = currentEventContext();
    const issues: (readonly ValidationIssue[])[] = [];
    const list = [...events];
    const given = new Set(list);
    const groups = list.map((event, index): Outgoing[] => {
      try {
        const isReady = !isContract(event?.constructor) && 'specversion' in Object(event);
        if (isReady) return this.#ready(event, undefined, given);
        return this.#wrap(contractOf(event?.constructor), event, options, context);
      } catch (error) {
        if (!(error instanceof EventValidationError)) throw error;
        issues.push(issuesAt(index, error));
        return [];
      }
    });
    if (issues.length > 0) throw new EventValidationError('The list of events', issues.flat());
    const originals = groups.flatMap((group) => group.map((_, index) => index === 0));
    return this.#pipeline.deliver(groups.flat(), this.#delivery(options, context), (sent) =>
      sent.filter((_, index) => originals[index]),
    );
  }

  /**
   * Publishes a ready CloudEvent, the SDK's too, as it is and under its own id. Its attributes and size are checked,
   * and its data too where `contract` is given.
   */
  async publishEvent(
    event: Pick<Envelope, 'specversion' | 'id' | 'source' | 'type'> | Envelope,
    options?: DeliveryOptions & { readonly contract?: Contract | undefined },
  ): Promise<Envelope> {
    checkCallOptions('publishEvent', options, PUBLISH_EVENT_OPTIONS);
    const definition = options?.contract === undefined ? undefined : contractOf(options.contract);
    const events = this.#ready(event, definition);
    return this.#pipeline.deliver(events, this.#delivery(options, currentEventContext()), first);
  }

  /**
   * Validates and wraps, without middleware or sending, and throws where `publish` would reject. Its down-converted
   * copies go along when the envelope is later published, or written to an outbox.
   */
  createEnvelope<T extends object>(instance: Instance<T>, options?: EnvelopeOptions): Envelope;
  createEnvelope<C extends Contract>(contract: C, data: EventData<C>, options?: EnvelopeOptions): Envelope;
  createEnvelope(event: unknown, second?: unknown, third?: EnvelopeOptions): Envelope {
    const byContract = !isInstance(event);
    const options = byContract ? third : (second as EnvelopeOptions | undefined);
    const definition = contractOf(byContract ? event : event?.constructor);
    checkCallOptions('createEnvelope', options as PublishOptions | undefined, PUBLISH_OPTIONS);
    const [original, ...copies] = this.#wrap(definition, byContract ? second : event, options, currentEventContext());
    const { envelope } = original as Outgoing;
    if (copies.length > 0) copiesByOriginal.set(envelope, copies);
    return envelope;
  }

  /** Connects every channel now rather than on first use. Rejects with the `ChannelError` of the first that cannot. */
  connect(): Promise<void> {
    return this.#eachChannel((channel) => {
      if (this.#pipeline.closed) throw channelError(channel.name, undefined, CLOSED);
      return channel.connect?.();
    });
  }

  /** Never rejects. */
  async health(): Promise<PublisherHealth> {
    const entries = await Promise.all(this.#channels.map(async (each) => [each.name, await healthOf(each)] as const));
    const problems = entries
      .filter(([, { healthy }]) => !healthy)
      .map(([name, { problem }]) => `${name}: ${problem ?? 'unhealthy'}`);
    const problem = this.#pipeline.closed ? 'the publisher is closed' : problems.join('; ');
    return { healthy: problem === '', ...(problem && { problem }), channels: Object.fromEntries(entries) };
  }

  /** Refuses further events, waits for those in flight, and closes the channels. Safe to call twice. */
  close(): Promise<void> {
    this.#closing ??= this.#pipeline.close().then(() => this.#eachChannel((channel) => channel.close()));
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** The event, followed by its down-converted copies. */
  #wrap(
    definition: ContractDefinition,
    value: unknown,
    options: EnvelopeOptions | undefined,
    context: EventContext | undefined,
  ): Outgoing[] {
    const original = this.#envelopes.create(definition, value, options, context);
    const event = { envelope: original, definition };
    if (this.#downConverters.length === 0) return [event];
    return withCopies(event, this.#downConverters, (older, data, own) =>
      this.#envelopes.create(
        older,
        data,
        { ...options, ...own, extensions: { ...options?.extensions, ...own.extensions } },
        context,
      ),
    );
  }

  /** A ready envelope, followed by the copies that `createEnvelope` made with it and the call does not hold already. */
  #ready(event: object, definition: ContractDefinition | undefined, beside?: ReadonlySet<object>): Outgoing[] {
    return [{ envelope: checkEnvelope(event, this.#limits, definition), definition }, ...missingCopies(event, beside)];
  }

  #delivery(options: DeliveryOptions | undefined, context: EventContext | undefined): Delivery {
    const transaction = (options?.transaction === undefined ? context : options)?.transaction ?? undefined;
    if (options === undefined && transaction === undefined) return PLAIN_DELIVERY;
    return {
      channels: options?.channels && this.#router.named(options.channels, 'channels'),
      options: { signal: options?.signal, deliverAt: options?.deliverAt && new Date(options.deliverAt), transaction },
    };
  }

  /** Gives every channel its turn, whatever the others do. */
  async #eachChannel(action: (channel: Channel) => Promise<void> | undefined): Promise<void> {
    const results = await Promise.allSettled(this.#channels.map(async (channel) => action(channel)));
    for (const [index, result] of results.entries()) {
      if (result.status === 'rejected')
        throw asChannelError(result.reason, this.#channels[index] as Channel, undefined);
    }
  }
}

function isInstance(event: unknown): boolean {
  return typeof event === 'object' && !isContract(event);
}

async function healthOf(channel: Channel): Promise<Health> {
  try {
    return (await channel.health?.()) ?? { healthy: true };
  } catch (error) {
    return { healthy: false, problem: describeError(error) };
  }
}
