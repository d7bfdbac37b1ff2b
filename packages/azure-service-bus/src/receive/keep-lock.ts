import { codeOf } from '../connection/faults.js';

const SHORTEST_WAIT_MS = 50;
/** The end of a lock is on the service's clock. These two hold where ours is behind it, and ahead of it. */
const LONGEST_WAIT_MS = 15_000;
const OVERDUE_WAIT_MS = 1000;

export function isLockLost(error: unknown): boolean {
  return codeOf(error) === 'MessageLockLost' || codeOf(error) === 'SessionLockLost';
}

/** Renews the lock of a message or a session halfway to its end, until it is lost or the function returned is called. */
export function keepLock(lockedUntil: Date | undefined, renew: () => Promise<Date>, onLost: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  let kept = true;

  const schedule = (until: Date | undefined): void => {
    if (!kept) return;
    const left = (until?.getTime() ?? 0) - Date.now();
    const wait = left > 0 ? Math.min(Math.max(left / 2, SHORTEST_WAIT_MS), LONGEST_WAIT_MS) : OVERDUE_WAIT_MS;
    const failed = (error: unknown): void => {
      if (!isLockLost(error)) schedule(until);
      else if (kept) onLost();
    };
    timer = setTimeout(() => renew().then(schedule, failed), wait);
  };

  schedule(lockedUntil);
  return () => {
    kept = false;
    clearTimeout(timer);
  };
}
