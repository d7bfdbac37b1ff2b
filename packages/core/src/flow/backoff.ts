export interface Backoff {
  readonly minDelayMs: number;
  readonly maxDelayMs: number;
}

/** The wait after `failures` failures in a row: it doubles up to the maximum, and its upper half is random. */
export function backoffDelay(failures: number, { minDelayMs, maxDelayMs }: Backoff): number {
  const ceiling = Math.min(maxDelayMs, minDelayMs * 2 ** Math.min(failures, 31));
  return Math.round(ceiling * (0.5 + Math.random() / 2));
}

/** Waits `ms`, or until one of `signals` aborts. Never rejects. */
export function pause(ms: number, ...signals: (AbortSignal | undefined)[]): Promise<void> {
  return new Promise((resolve) => {
    if (signals.some((signal) => signal?.aborted)) return resolve();
    const finish = (): void => {
      clearTimeout(timer);
      for (const signal of signals) signal?.removeEventListener('abort', finish);
      resolve();
    };
    const timer = setTimeout(finish, ms);
    for (const signal of signals) signal?.addEventListener('abort', finish);
  });
}
