import type { ServiceBusReceiver, ServiceBusReceiverOptions } from '@azure/service-bus';
import type { Limits } from '@tidings/core';
import type { DeliveryQueue, Warn } from '@tidings/core/internal';
import type { Connection } from '../connection/connection.js';

/** A queue, or a subscription of a topic. */
export interface Source {
  readonly entity: string;
  readonly subscription: string | undefined;
  /** For messages. */
  readonly path: string;
}

/** What taking messages over one connection needs. A fault ends the connection, and with it the reception. */
export interface Reception {
  readonly connection: Connection;
  readonly source: Source;
  readonly deliveries: DeliveryQueue;
  readonly prefetch: number;
  readonly limits: Limits | undefined;
  readonly warn: Warn;
  /** Aborts when no more messages are to be taken. */
  readonly stopping: AbortSignal;
  /** Aborts after that, when the handlers have finished or run out of time. */
  readonly drained: AbortSignal;
}

export const RECEIVER_OPTIONS = {
  skipParsingBodyAsJson: true,
  skipConvertingDate: true,
  // The SDK's renewal goes by message id, which duplicates share, gives up at its first error, and tells no handler.
  maxAutoLockRenewalDurationInMs: 0,
} as const;

export function createReceiver(
  { connection, source }: Reception,
  more?: ServiceBusReceiverOptions,
): ServiceBusReceiver {
  const options = { ...RECEIVER_OPTIONS, ...more };
  return source.subscription === undefined
    ? connection.client.createReceiver(source.entity, options)
    : connection.client.createReceiver(source.entity, source.subscription, options);
}

/** Resolves when one of `signals` aborts. */
export function untilAborted(...signals: AbortSignal[]): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      for (const signal of signals) signal.removeEventListener('abort', finish);
      resolve();
    };
    for (const signal of signals) signal.addEventListener('abort', finish);
    if (signals.some((signal) => signal.aborted)) finish();
  });
}
