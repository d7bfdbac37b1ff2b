import { TidingsError } from './tidings-error.js';

const REFUSAL = Symbol.for('tidings.refusal');

/** Marks `error` as the subscriber's verdict on the event itself. */
export function asRefusal<T>(error: T): T {
  return Object.defineProperty(error, REFUSAL, { value: true, configurable: true });
}

/** What a handler throws is no verdict on its own event, even where it is another dispatch's verdict on another. */
export function asHandlerFailure(error: unknown): unknown {
  if (isRefusal(error)) Reflect.deleteProperty(error, REFUSAL);
  return error;
}

/**
 * Whether a dispatch failed because of the event itself (it is invalid, or of an unknown major), so that a retry cannot
 * help. An `EventValidationError` alone does not say so: a handler that publishes may throw one too.
 */
export function isRefusal(error: unknown): error is TidingsError {
  return Object(error)[REFUSAL] === true;
}

/** Why a dispatch failed, fit for a log. A handler's own message may quote the payload, so its place stands for it. */
export function describeFailure(error: unknown): string {
  if (isRefusal(error)) return error.message;
  if (error instanceof TidingsError) return `a handler failed: ${error.message}`;
  const { name, code, message, stack } = Object(error) as Record<string, unknown>;
  const kind = [name, code].filter((word) => typeof word === 'string').join(' ') || 'something other than an Error';
  const frames = typeof stack === 'string' ? stack.replace(String(message), '') : '';
  return `a handler threw ${kind}${/\n {3}( at .*)/.exec(frames)?.[1] ?? ''}`;
}
