import type { ContractDefinition } from '../contract/contract.js';
import type { Envelope } from '../envelope/envelope.js';
import { topicPattern, typeMatcher } from '../envelope/type-pattern.js';
import { familyOf, identityOf, majorOf, topicOf } from '../envelope/version.js';
import { ConfigurationError } from '../errors/configuration-error.js';

export interface Upcaster {
  readonly from: ContractDefinition;
  readonly to: ContractDefinition;
  readonly convert: (event: unknown) => unknown;
}

export interface Subscription<Handler> {
  /** A contract, or a type pattern. */
  readonly target: ContractDefinition | string;
  readonly filter: ((envelope: Envelope) => boolean) | undefined;
  readonly handler: Handler;
}

/** A handler that takes an event, after these upcasters. */
export interface Match<Handler> extends Subscription<Handler> {
  readonly upcasters: readonly Upcaster[];
}

export interface Selection<Handler> {
  /** In the order in which they were added, before their filters. */
  readonly matches: readonly Match<Handler>[];
  /** Where the type is known and the event's major is not: the majors that are. */
  readonly otherMajors: readonly number[] | undefined;
}

// Types come from the network, so the cache needs a bound.
const CACHED_TYPES = 1000;

/** Which handlers take which events. */
export class HandlerTable<Handler> {
  readonly #subscriptions: Subscription<Handler>[] = [];
  readonly #upcasters = new Map<string, Upcaster>();
  readonly #cache = new Map<string, Map<string | undefined, Selection<Handler>>>();
  #cached = 0;

  add(subscription: Subscription<Handler>): void {
    this.#subscriptions.push(subscription);
    this.#forget();
  }

  addUpcaster(upcaster: Upcaster): void {
    const { from, to } = upcaster;
    if (from.major >= to.major)
      throw new ConfigurationError('to', `upcast: ${to.label} must have a higher major than ${from.label}`);
    if (this.#upcasters.has(from.identity))
      throw new ConfigurationError('from', `upcast: ${from.label} has an upcaster already`);
    this.#upcasters.set(from.identity, upcaster);
    this.#forget();
  }

  select(envelope: Envelope): Selection<Handler> {
    const { type, dataversion } = envelope;
    let selection = this.#cache.get(type)?.get(dataversion);
    if (selection) return selection;
    selection = this.#find(envelope);
    if (type.length + (dataversion?.length ?? 0) > 512) return selection;
    if (++this.#cached > CACHED_TYPES) this.#forget();
    this.#cache.set(type, (this.#cache.get(type) ?? new Map()).set(dataversion, selection));
    return selection;
  }

  topics(): string[] {
    const patterns = this.#subscriptions.flatMap(({ target }) =>
      typeof target === 'string' ? [topicPattern(target)] : [],
    );
    return [
      ...new Set([
        ...this.#accepted().map(({ type, version }) => topicOf({ type, dataversion: version })),
        // From major 2 on a topic has one more word, and a pattern takes every major.
        ...patterns.flatMap((pattern) => (pattern.endsWith('#') ? [pattern] : [pattern, `${pattern}.*`])),
      ]),
    ];
  }

  #find(envelope: Envelope): Selection<Handler> {
    const way = this.#wayFrom(identityOf(envelope.type, majorOf(envelope)));
    const matches = this.#subscriptions.flatMap((subscription): Match<Handler>[] => {
      const { target } = subscription;
      if (typeof target === 'string') return typeMatcher(target)(envelope) ? [{ ...subscription, upcasters: [] }] : [];
      return target.identity === way?.end ? [{ ...subscription, upcasters: way.upcasters }] : [];
    });
    const relatives = way ? [] : this.#accepted().filter(({ type }) => familyOf(type) === familyOf(envelope.type));
    return {
      matches,
      otherMajors: relatives.length > 0 ? [...new Set(relatives.map(({ major }) => major))].sort() : undefined,
    };
  }

  /** The upcasters from one major to the first that has a handler: none, where it has one itself. */
  #wayFrom(start: string): { end: string; upcasters: Upcaster[] } | undefined {
    const upcasters: Upcaster[] = [];
    for (let end = start; ; ) {
      if (this.#subscriptions.some(({ target }) => typeof target !== 'string' && target.identity === end))
        return { end, upcasters };
      const next = this.#upcasters.get(end);
      if (!next) return undefined;
      upcasters.push(next);
      end = next.to.identity;
    }
  }

  /** The contracts that reach a handler. */
  #accepted(): ContractDefinition[] {
    const handled = this.#subscriptions.flatMap(({ target }) => (typeof target === 'string' ? [] : [target]));
    const upcast = [...this.#upcasters.values()].map(({ from }) => from).filter((from) => this.#wayFrom(from.identity));
    return [...handled, ...upcast];
  }

  #forget(): void {
    this.#cache.clear();
    this.#cached = 0;
  }
}
