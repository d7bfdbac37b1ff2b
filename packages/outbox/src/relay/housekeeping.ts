import { describeError, pause } from '@tidings/core/internal';
import type { Settings } from './settings.js';

const SWEEP_INTERVAL_MS = 10_000;
const SWEPT_AT_ONCE = 5000;

/** Until `signal` aborts: releases scheduled events as they fall due, and clears away what has expired. */
export async function keepHouse(settings: Settings, wake: () => void, signal: AbortSignal): Promise<void> {
  const { storage, batchSize, channelNames, pollIntervalMs, keepDeliveredMs, warn } = settings;
  const sweepIntervalMs = Math.min(SWEEP_INTERVAL_MS, keepDeliveredMs || SWEEP_INTERVAL_MS);
  let sweepAt = 0;
  let failing = false;
  while (!signal.aborted) {
    let more = false;
    try {
      const released = await storage.releaseScheduled(batchSize);
      if (released > 0) wake();
      more = released === batchSize;
      if (performance.now() >= sweepAt) {
        if ((await storage.sweep(channelNames, SWEPT_AT_ONCE)) === SWEPT_AT_ONCE) more = true;
        else sweepAt = performance.now() + sweepIntervalMs;
      }
      failing = false;
    } catch (error) {
      if (!failing) warn('database', `The outbox relay cannot see to scheduled events: ${describeError(error)}`);
      failing = true;
    }
    if (!more) await pause(pollIntervalMs, signal);
  }
}
