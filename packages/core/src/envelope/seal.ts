import type { Envelope } from './envelope.js';

// A constructor that returns its argument lets a subclass put a private field on a plain object. Unlike a symbol it
// stays out of copies and comparisons, and unlike a WeakMap it costs next to nothing.
const Adopt = function (this: unknown, target: object): object {
  return target;
} as unknown as new (
  target: object,
) => object;

class Sealed extends Adopt {
  readonly #json: string;

  constructor(envelope: object, json: string) {
    super(envelope);
    this.#json = json;
  }

  static jsonOf(value: object): string | undefined {
    return #json in value ? value.#json : undefined;
  }
}

/** Freezes a checked envelope, whose data is frozen already, and lets it remember its JSON format. */
export function seal(envelope: object, json: string): Envelope {
  return Object.freeze(new Sealed(envelope, json)) as object as Envelope;
}

/** The JSON format of an envelope that `seal` made; undefined for any other object. */
export const sealedJson: (envelope: object) => string | undefined = Sealed.jsonOf;
