import { canonical } from './schema-node.js';
import { spend } from './work-limit.js';

const MAX_MISSES = 60;

/** The first `count` different candidates that fit. Gives up after a number of misses. */
export function pick<T>(candidates: Iterable<T>, fits: (value: T) => boolean, count: number): T[] {
  const picked = new Map<string, T>();
  let misses = 0;
  for (const candidate of candidates) {
    const text = canonical(candidate);
    spend(1 + (text.length >> 4));
    if (!picked.has(text) && fits(candidate)) picked.set(text, candidate);
    else misses++;
    if (picked.size >= count || misses > MAX_MISSES + count) break;
  }
  return [...picked.values()];
}
