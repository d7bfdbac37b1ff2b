import { formatPath } from '@tidings/core/internal';
import type { Assertions, SchemaNode } from './schema-node.js';
import type { Shape } from './shape.js';

export type Cause =
  | keyof Assertions
  /** A field that the reader requires, and the writer does not declare. */
  | 'missing'
  /** A field that the reader forbids. */
  | 'forbidden'
  /** A field that the reader declares, where the writer may send anything under that name. */
  | 'claimed'
  /** Values that the writer lists, or could list, and the reader does not. */
  | 'values'
  /** A branch of a union that the reader lacks. */
  | 'alternative'
  /** A keyword that holds schemas, named by `reader`. */
  | 'applicator';

/** A reason why a reader is not known to accept all that a writer can send. */
export interface Gap {
  /** From the value at hand: steps such as `.name`, `.*`, `[]` and `[0]`. */
  readonly path: readonly string[];
  readonly cause: Cause;
  /** What each side says, if anything. */
  readonly writer?: unknown;
  readonly reader?: unknown;
  /** The gap is real even where no example is found. */
  readonly isCertain: boolean;
  /** It is there only where a condition of the reader's applies. */
  readonly isConditional?: boolean;
  /** Candidates for the value at hand that show the gap. */
  readonly witnesses: () => Iterable<unknown>;
}

/** The gaps between what a writer sends as a value inside the one at hand, and a reader's schema for it. */
export type InnerGaps = (writer: readonly Shape[], reader: SchemaNode) => readonly Gap[];

/** A gap of an inner value, seen from the value around it. */
export function under(step: string, gap: Gap, wrap: (witness: unknown) => Iterable<unknown>): Gap {
  return {
    ...gap,
    path: [step, ...gap.path],
    *witnesses() {
      for (const witness of gap.witnesses()) yield* wrap(witness);
    },
  };
}

export function stepTo(name: string): string {
  const text = formatPath([name]);
  return text.startsWith('[') ? text : `.${text}`;
}

export function pathText(path: readonly string[]): string {
  return path.join('').replace(/^\./, '');
}
