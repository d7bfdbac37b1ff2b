import type { Envelope } from '../envelope/envelope.js';
import type { Outgoing } from './outgoing.js';

// Shared, so that a store built on another loaded copy of the package finds them too.
const COPIES = Symbol.for('tidings.copies');
const shared = globalThis as { [COPIES]?: WeakMap<object, readonly Outgoing[]> };
shared[COPIES] ??= new WeakMap();

/** The down-converted copies that `createEnvelope` made with an envelope. They go wherever it goes. */
export const copiesByOriginal: WeakMap<object, readonly Outgoing[]> = shared[COPIES];

/** Each envelope, followed by its copies, and none twice. */
export function alongWithCopies(envelopes: readonly Envelope[]): Envelope[] {
  const given = new Set(envelopes);
  return envelopes.flatMap((original) => [original, ...missingCopies(original, given).map(({ envelope }) => envelope)]);
}

/** The copies of `original` that are not among the `given` events already. */
export function missingCopies(original: object, given?: ReadonlySet<object>): Outgoing[] {
  return copiesByOriginal.get(original)?.filter(({ envelope }) => !given?.has(envelope)) ?? [];
}
