/**
 * Computes something once for each object, and notes it on that object. A WeakMap would do, but with so many
 * short-lived keys it makes garbage collection the largest cost of a comparison.
 */
export function noted<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const slot = Symbol();
  return (key) => {
    const holder = key as { [slot]?: T };
    holder[slot] ??= compute(key);
    return holder[slot];
  };
}
