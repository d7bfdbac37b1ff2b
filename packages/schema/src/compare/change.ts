/** One difference between two schemas. A difference that breaks both sides is listed once for each. */
export interface Change {
  /** Where in the payload, as in `lines[].quantity`, `point[0]` or `labels.*`. Empty for the payload itself. */
  readonly path: string;
  /** What changed from `before` to `after`, as in `maximum changed from 100 to 50`. */
  readonly description: string;
  /**
   * `new-readers` may reject what was written under `before`, so the change is not backward compatible.
   * `old-readers` may reject what is written under `after`, so it is not forward compatible.
   */
  readonly breaks: 'new-readers' | 'old-readers' | 'nobody';
  /** What to do about it. Absent where nobody breaks. */
  readonly advice?: string;
  /** A whole payload that Ajv accepted for the writer and rejected for the broken reader, where one could be built. */
  readonly example?: unknown;
  /** The change could be shown neither to be safe nor to break. It counts as breaking, and the description says so. */
  readonly undecidable: boolean;
}

/** The verdict on two schemas. Writers send only declared properties, and readers ignore undeclared ones. */
export interface Comparison {
  /** A reader on `after` accepts all that a writer on `before` can send. */
  readonly backward: boolean;
  /** A reader on `before` accepts all that a writer on `after` can send. */
  readonly forward: boolean;
  /** Breaking changes first. Changes to wording, examples and key order are not listed. */
  readonly changes: readonly Change[];
}
