import {
  ConfigurationError,
  type Contract,
  type Envelope,
  type EventContext,
  type EventData,
  type EventPublisher,
  TidingsError,
  withEventContext,
} from '@tidings/core';
import { contractOf, currentEventContext, readOptions, rule } from '@tidings/core/internal';
import type { AggregateRoot, Recorded } from './aggregate-root.js';

/** The events of an aggregate, or of a union of aggregates, as they are recorded. */
export type EventsOf<Aggregate extends AggregateRoot> = Aggregate['pendingEvents'][number];

/** An event's class, or its `type`. */
type Selector<Event> =
  (abstract new (...args: never[]) => object) | (Event extends { type: infer T } ? T & string : never);

type Selected<Event, S> = S extends abstract new (
  ...args: never[]
) => infer Instance
  ? Extract<Event, Instance>
  : Extract<Event, { type: S }>;

export interface DomainEventDispatcherOptions {
  /** Where translations are published. Not needed without them. */
  readonly publisher?: EventPublisher | undefined;
}

interface Handler {
  matches(event: object): boolean;
  handle(event: never, context: EventContext): unknown;
}

interface Translation {
  matches(event: object): boolean;
  readonly contract: Contract;
  toData(event: never): unknown;
  /** A dispatch that is tried again publishes under the same ids, so that receivers can tell a duplicate. */
  readonly ids: WeakMap<object, string>;
}

interface Translated {
  readonly contract: Contract;
  readonly envelope: Envelope;
}

const MAX_FOLLOW_UPS = 1000;

/** Hands the domain events of `Aggregate` to handlers in this process. Only those with a translation leave it. */
export class DomainEventDispatcher<Aggregate extends AggregateRoot = AggregateRoot> {
  readonly #publisher: EventPublisher | undefined;
  readonly #handlers: Handler[] = [];
  readonly #translations: Translation[] = [];
  readonly #busy = new WeakSet<object>();

  constructor(options: DomainEventDispatcherOptions = {}) {
    const publisher = rule.withMethods<EventPublisher>('an EventPublisher', 'createEnvelope', 'publishEvent');
    this.#publisher = readOptions('DomainEventDispatcher', options, { publisher }).publisher;
  }

  /** Adds a handler. Its context holds the caller's transaction, which whatever it publishes joins too. */
  on<S extends Selector<EventsOf<Aggregate>>>(
    selector: S,
    handler: (event: Selected<EventsOf<Aggregate>, S>, context: EventContext) => unknown,
  ): this {
    this.#handlers.push({ matches: matcherOf(selector), handle: checkFunction('handler', handler) });
    return this;
  }

  /** Publishes such events as `contract`, keyed by the aggregate's id. Where `toData` gives `undefined`, none is. */
  translate<S extends Selector<EventsOf<Aggregate>>, C extends Contract>(
    selector: S,
    contract: C,
    toData: (event: Selected<EventsOf<Aggregate>, S>) => EventData<C> | undefined,
  ): this {
    if (!this.#publisher) {
      throw new ConfigurationError('publisher', 'DomainEventDispatcher: a translation needs the option "publisher"');
    }
    contractOf(contract);
    const matches = matcherOf(selector);
    this.#translations.push({ matches, contract, toData: checkFunction('toData', toData), ids: new WeakMap() });
    return this;
  }

  /**
   * Takes the events in the order of their recording, and for each awaits its handlers in the order of their
   * registration. Then it validates all translations, and publishes them in order. The first failure ends it, and rejects with that very
   * error. An aggregate gives up its events only on success, along with those that handlers made it record.
   */
  async dispatch(source: Aggregate | readonly EventsOf<Aggregate>[], context: EventContext = {}): Promise<void> {
    const pending = pendingEventsOf(source);
    if (this.#busy.has(source)) {
      const message =
        'These events are being dispatched already. Await that call; a handler must not dispatch its own aggregate';
      throw new TidingsError('ERR_TIDINGS_DISPATCH', message);
    }
    this.#busy.add(source);
    try {
      const dispatched = await withEventContext(context, () => this.#run(pending));
      // Events that were recorded while the translations were on their way stay pending.
      if ('pullEvents' in source) source.pullEvents(pending().filter((event) => dispatched.has(event)).length);
    } finally {
      this.#busy.delete(source);
    }
  }

  async #run(pending: () => readonly Recorded<object>[]): Promise<Set<object>> {
    const context = { ...currentEventContext() };
    const events = new Set(pending());
    const limit = events.size + MAX_FOLLOW_UPS;
    for (let done = 0; done < events.size; ) {
      if (events.size > limit) {
        const message = `Handlers recorded over ${MAX_FOLLOW_UPS} more events in one dispatch: look for a loop among them`;
        throw new TidingsError('ERR_TIDINGS_DISPATCH', message);
      }
      for (const event of [...events].slice(done)) {
        for (const { matches, handle } of this.#handlers) if (matches(event)) await handle(event as never, context);
        done++;
      }
      for (const event of pending()) events.add(event);
    }
    const translated = [...events].flatMap((event) => this.#translate(event));
    // One by one, so that no event overtakes one that failed.
    for (const { contract, envelope } of translated) await this.#publisher?.publishEvent(envelope, { contract });
    return events;
  }

  /** Validates as it goes, so that nothing is published unless all is valid. */
  #translate(event: Recorded<object>): Translated[] {
    return this.#translations.flatMap(({ matches, contract, toData, ids }) => {
      const data = matches(event) ? toData(event as never) : undefined;
      if (data === undefined || !this.#publisher) return [];
      const options = { id: ids.get(event), time: event.occurredAt, key: keyOf(event.aggregateId) };
      const envelope = this.#publisher.createEnvelope(contract, data as never, options);
      ids.set(event, envelope.id);
      return [{ contract, envelope }];
    });
  }
}

/** A value object that serves as an id has no text of its own, and `[object Object]` would give all one key. */
function keyOf(id: unknown): string {
  if (typeof id !== 'object' || String(id) !== '[object Object]') return String(id);
  const json = JSON.stringify(id);
  return json.startsWith('"') ? JSON.parse(json) : json;
}

function pendingEventsOf(source: AggregateRoot | readonly Recorded<object>[]): () => readonly Recorded<object>[] {
  if ('pullEvents' in Object(source)) return () => (source as AggregateRoot).pendingEvents;
  if (Array.isArray(source) && source.every((event) => event?.aggregateId !== undefined)) return () => source;
  throw new TypeError('dispatch() takes an aggregate, or the events that its pullEvents() gave');
}

function matcherOf(selector: unknown): (event: object) => boolean {
  if (typeof selector === 'function') return (event) => event instanceof selector;
  if (typeof selector === 'string') return (event) => 'type' in event && event.type === selector;
  throw new ConfigurationError('selector', 'DomainEventDispatcher: select an event by its class, or by its type');
}

function checkFunction<T>(name: string, value: T): T {
  if (typeof value === 'function') return value;
  throw new ConfigurationError(name, `DomainEventDispatcher: "${name}" must be a function`);
}
