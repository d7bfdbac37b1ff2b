import type { ValidationIssue } from '../errors/event-validation-error.js';
import { optionGroup } from '../options/read-options.js';
import { rule } from '../options/rules.js';

/** Bounds on one event. */
export interface Limits {
  /** Of the event in the JSON format. 1 MiB by default. */
  readonly maxBytes?: number | undefined;
  /** Levels of objects and arrays in its data. 64 by default. */
  readonly maxDepth?: number | undefined;
}

export interface FullLimits {
  readonly maxBytes: number;
  readonly maxDepth: number;
}

export const DEFAULT_LIMITS: FullLimits = { maxBytes: 1024 * 1024, maxDepth: 64 };

/** What no option can exceed. Validation recurses, so the call stack sets the ceiling on depth. */
export const WIDEST_LIMITS: FullLimits = { maxBytes: 2 ** 28, maxDepth: 512 };

export const limitsRule = optionGroup({
  maxBytes: rule.withDefault(rule.integer(1, WIDEST_LIMITS.maxBytes), DEFAULT_LIMITS.maxBytes),
  maxDepth: rule.withDefault(rule.integer(1, WIDEST_LIMITS.maxDepth), DEFAULT_LIMITS.maxDepth),
});

export function fullLimits(limits: Limits | undefined): FullLimits {
  if (!limits) return DEFAULT_LIMITS;
  return { maxBytes: limits.maxBytes ?? DEFAULT_LIMITS.maxBytes, maxDepth: limits.maxDepth ?? DEFAULT_LIMITS.maxDepth };
}

export function tooLarge({ maxBytes }: FullLimits): ValidationIssue {
  return { path: '', message: `is larger than the limit of ${maxBytes} bytes (limits.maxBytes)` };
}

export function tooDeep({ maxDepth }: FullLimits): string {
  return `is nested deeper than the limit of ${maxDepth} levels (limits.maxDepth)`;
}
