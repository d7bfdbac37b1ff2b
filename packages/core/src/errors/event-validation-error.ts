import { brandError, TidingsError } from './tidings-error.js';

/** One fault of an event. It never holds the faulty value. */
export interface ValidationIssue {
  /** Such as `lines[0].quantity`, or an attribute's name. Empty for the event as a whole. */
  readonly path: string;
  /** Continues a sentence that starts with the path: `must be at least 1`. */
  readonly message: string;
}

export const UNDECLARED = 'is not a declared field';
/** What a schema finds past this many is left out. */
export const MOST_ISSUES = 1000;
const ISSUES_IN_MESSAGE = 10;

/** A payload or an envelope is invalid. Nothing was sent, or handed to a handler. */
export class EventValidationError extends TidingsError {
  readonly issues: readonly ValidationIssue[];

  /** `subject` names what is invalid, such as `order.placed 1.0`. */
  constructor(subject: string, issues: readonly ValidationIssue[]) {
    const shown = issues.slice(0, ISSUES_IN_MESSAGE).map(describeIssue);
    if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`);
    super('ERR_TIDINGS_VALIDATION', `${subject} is invalid: ${shown.join('; ')}`);
    this.issues = issues;
  }

  static {
    brandError(EventValidationError, 'EventValidationError');
  }
}

function describeIssue({ path, message }: ValidationIssue): string {
  if (message === UNDECLARED && !path.includes('"')) return `"${path}" ${message}`;
  return `${path || 'it'} ${message}`;
}
