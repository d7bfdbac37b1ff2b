import type { Backoff, Warn } from '@tidings/core/internal';
import type { RelayStorage } from '../store/storage.js';

/** A relay's options, checked, as its parts see them. */
export interface Settings {
  readonly storage: RelayStorage;
  readonly channelNames: readonly string[];
  readonly batchSize: number;
  readonly concurrency: number;
  readonly pollIntervalMs: number;
  readonly leaseMs: number;
  readonly keepDeliveredMs: number;
  readonly retry: Backoff;
  readonly warn: Warn;
}
