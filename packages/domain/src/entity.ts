import { sameValue } from './value-semantics.js';

/** A typed id, or any other whose `toString()` tells it from the rest. */
export type EntityId = string | number | bigint | { toString(): string };

/** Equal to any other of its class with the same id, whatever its state. */
export abstract class Entity<Identity extends EntityId = EntityId> {
  readonly id: Identity;

  constructor(id: Identity) {
    if (id === undefined || id === null || id === '') throw new TypeError(`${new.target.name} needs an id`);
    this.id = id;
  }

  equals(other: Entity | null | undefined): boolean {
    return other?.constructor === this.constructor && sameValue(this.id, other.id);
  }
}
