import { frozenCopy, sameValue } from './value-semantics.js';

type Immutable<T> = T extends Date | { equals(other: never): boolean } | ((...args: never[]) => unknown)
  ? T
  : { readonly [K in keyof T]: Immutable<T[K]> };

/** Immutable, and equal to any other of its class with the same value. In an event's data it stands for its value. */
export abstract class ValueObject<Value> {
  /** A deeply frozen copy of what the constructor got. A property that was `undefined` is absent. */
  readonly value: Immutable<Value>;

  constructor(value: Value) {
    this.value = frozenCopy(value) as Immutable<Value>;
    Object.defineProperty(this, 'value', { writable: false, configurable: false });
  }

  equals(other: ValueObject<unknown> | null | undefined): boolean {
    return other?.constructor === this.constructor && sameValue(this.value, other.value);
  }

  toJSON(): Immutable<Value> {
    return this.value;
  }
}
