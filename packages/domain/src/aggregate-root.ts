import { Entity, type EntityId } from './entity.js';
import { isPlainObject } from './value-semantics.js';

/** A domain event with what its aggregate added to it. */
export type Recorded<Event, Identity = EntityId> = Event & {
  readonly aggregateId: Identity;
  /** The aggregate's version once this event had happened. The first event of a new aggregate has 1. */
  readonly aggregateVersion: number;
  readonly occurredAt: Date;
};

/** An entity that records what happens to it. `Event` is the union of its events: classes, or objects with a `type`. */
export abstract class AggregateRoot<
  Identity extends EntityId = EntityId,
  Event extends object = object,
> extends Entity<Identity> {
  #version: number;
  readonly #events: Recorded<Event, Identity>[] = [];

  /** A repository passes the version that it stored. */
  constructor(id: Identity, version = 0) {
    super(id);
    if (!Number.isSafeInteger(version) || version < 0) {
      throw new TypeError(`The version of ${new.target.name} must be a whole number of at least 0`);
    }
    this.#version = version;
  }

  /** Rises by one with each event. */
  get version(): number {
    return this.#version;
  }

  /** The version before the pending events: the one that optimistic locking expects to find stored. */
  get savedVersion(): number {
    return this.#version - this.#events.length;
  }

  /** The events that have not been given up yet, oldest first. */
  get pendingEvents(): readonly Recorded<Event, Identity>[] {
    return [...this.#events];
  }

  /** Gives up the pending events, oldest first: all, or the first `count`. */
  pullEvents(count: number = this.#events.length): Recorded<Event, Identity>[] {
    return this.#events.splice(0, count);
  }

  /** Adds the aggregate's id, its next version and the time to `event`, freezes it, and keeps it as pending. */
  protected record(event: Event, occurredAt: Date = new Date()): void {
    const stamp = { aggregateId: this.id, aggregateVersion: this.#version + 1, occurredAt };
    this.#events.push(Object.freeze(Object.assign(stampable(event), stamp)));
    this.#version++;
  }
}

/** An object is copied, so that a constant can be recorded again. An instance is not: its private fields would be lost. */
function stampable<Event extends object>(event: Event): Event {
  if (isPlainObject(event) && typeof event.type === 'string') return { ...event };
  if (typeof event !== 'object' || event === null || Array.isArray(event) || isPlainObject(event)) {
    throw new TypeError('A domain event must be an instance of a class, or an object whose "type" is a string');
  }
  if (Object.isExtensible(event)) return event;
  throw new TypeError(`This ${event.constructor.name} is frozen, or was recorded before: record a new instance`);
}
