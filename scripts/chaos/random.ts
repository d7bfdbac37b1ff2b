import { createHash } from 'node:crypto';

/** Choices that follow from a seed. Each scenario has its own, so that it runs alone as it does among the others. */
export class Random {
  #draws = 0;

  constructor(private readonly seed: string) {}

  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number {
    const digest = createHash('sha256')
      .update(`${this.seed} ${this.#draws++}`)
      .digest();
    return min + (digest.readUInt32BE() % (max - min + 1));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.between(0, rest.length - 1), 1));
  }
}
