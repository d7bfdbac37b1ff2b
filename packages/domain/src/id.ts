import { uuidv7 } from '@tidings/core/internal';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/**
 * A typed id: with `class OrderId extends Id<'order'> {}`, the compiler takes no other kind of id for an `OrderId`.
 * In an event's data it stands for its text.
 */
export abstract class Id<Kind extends string = string> {
  /** Only for the compiler, which tells types apart by their members. */
  declare protected readonly kind: Kind;
  /** The UUID, in lower case. */
  readonly value: string;

  /** Takes any UUID, and throws a `TypeError` for anything else. */
  constructor(value: string) {
    if (typeof value !== 'string' || !UUID.test(value)) {
      throw new TypeError(`${new.target.name} must be a UUID; for a new id, call ${new.target.name}.generate()`);
    }
    this.value = value.toLowerCase();
    Object.defineProperty(this, 'value', { writable: false, configurable: false });
  }

  /** A new UUIDv7, which sorts after those that this process made before. */
  static generate<T extends Id>(this: new (value: string) => T): T {
    return new this(uuidv7());
  }

  equals(other: this | null | undefined): boolean {
    return other?.constructor === this.constructor && other.value === this.value;
  }

  toString(): string {
    return this.value;
  }

  toJSON(): string {
    return this.value;
  }
}
