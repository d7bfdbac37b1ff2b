import { EventValidationError, type ValidationIssue } from '../errors/event-validation-error.js';
import { type FullLimits, tooDeep, tooLarge } from './limits.js';
import { formatPath, type PathSegment } from './path.js';

/** One pass over a user's value: where it stands, what it found wrong, and how much it may still read. */
export class Walk {
  readonly issues: ValidationIssue[] = [];
  readonly #path: PathSegment[] = [];
  readonly #ancestors: object[] = [];
  #budget: number;

  constructor(
    readonly subject: string,
    readonly limits: FullLimits,
  ) {
    this.#budget = limits.maxBytes;
  }

  /** The bytes that the value may still take. */
  get budget(): number {
    return this.#budget;
  }

  /** Notes a fault of the current value, and gives a stand-in for it. */
  report(message: string): null {
    this.issues.push({ path: formatPath(this.#path), message });
    return null;
  }

  /** Counts bytes that the value takes at least, and ends the walk at once where the event cannot fit. */
  spend(bytes: number): void {
    this.#budget -= bytes;
    if (this.#budget < 0) throw new EventValidationError(this.subject, [tooLarge(this.limits)]);
  }

  at<T>(segment: PathSegment, visit: () => T): T {
    this.spend(1);
    this.#path.push(segment);
    const result = visit();
    this.#path.pop();
    return result;
  }

  /** Visits what `container` holds, unless it holds itself or lies too deep. */
  inside<T>(container: object, visit: () => T): T | null {
    if (this.#ancestors.includes(container)) return this.report('must not contain itself');
    if (this.#ancestors.length >= this.limits.maxDepth) return this.report(tooDeep(this.limits));
    this.#ancestors.push(container);
    const result = visit();
    this.#ancestors.pop();
    return result;
  }

  /** The result of `visit`, where it reports nothing and is `accepted`. Otherwise the walk is as it was before. */
  attempt<T>(visit: () => T, accepted: (result: T) => boolean): T | undefined {
    const { length } = this.issues;
    const budget = this.#budget;
    const result = visit();
    if (this.issues.length === length && accepted(result)) return result;
    this.issues.length = length;
    this.#budget = budget;
    return undefined;
  }

  throwIfInvalid(): void {
    if (this.issues.length > 0) throw new EventValidationError(this.subject, this.issues);
  }
}
