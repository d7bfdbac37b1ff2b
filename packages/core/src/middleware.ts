import type { Envelope } from './envelope/envelope.js';

/** Runs around the sending or the handling of one event. It calls `next` with the envelope, or with a changed copy. */
export type Middleware = (envelope: Envelope, next: (envelope: Envelope) => Promise<void>) => Promise<void>;

/**
 * Passes `envelope` through `middleware` to `last`. An envelope that a middleware replaced goes through `recheck`
 * before anything else sees it. Nothing waits between the steps, so call order holds unless a middleware waits.
 */
export function runMiddleware(
  middleware: readonly Middleware[],
  envelope: Envelope,
  recheck: (replaced: Envelope, before: Envelope) => Envelope,
  last: (envelope: Envelope) => Promise<void>,
): Promise<void> {
  const step = (index: number, given: Envelope, before: Envelope): Promise<void> => {
    try {
      const current = given === before ? given : recheck(given, before);
      const each = middleware[index];
      if (!each) return last(current);
      return Promise.resolve(each(current, (next = current) => watched(step(index + 1, next, current))));
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return step(0, envelope, envelope);
}

/** A middleware that forgets to wait for `next` must not crash the process with an unhandled rejection. */
function watched(promise: Promise<void>): Promise<void> {
  promise.catch(() => {});
  return promise;
}
