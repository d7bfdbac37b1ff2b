import type { Delivery, Settlement } from './storage.js';

// Outcomes go to either database as JSON, so that one statement takes any number of them.

export function holdsJson(failed: Settlement['failed']): string {
  return JSON.stringify(
    failed.map(({ delivery: { seq, key, attempts, error }, retryInMs }) => ({
      seq,
      key,
      state: retryInMs === null ? 'parked' : 'retrying',
      attempts,
      error,
      wait: retryInMs,
    })),
  );
}

export function logJson(done: readonly Delivery[]): string {
  return JSON.stringify(
    done.map(({ seq, event, attempts, error }) => ({
      seq,
      state: event === null ? 'discarded' : 'delivered',
      attempts,
      error,
    })),
  );
}
