import { type Envelope, EventSubscriber } from '@tidings/core';
import { until } from '../../../../scripts/test-support/until.js';

/** A subscriber to `order.*` that runs `work`, and notes what it started and what it finished. */
export function recorder(work: (envelope: Envelope, signal: AbortSignal) => unknown = () => {}) {
  const started: Envelope[] = [];
  const handled: Envelope[] = [];
  const warnings: string[] = [];
  const logger = { warn: (message: string) => void warnings.push(message) };
  const subscriber = new EventSubscriber({ logger }).on('order.*', async (_, { envelope, signal }) => {
    started.push(envelope);
    await work(envelope, signal as AbortSignal);
    handled.push(envelope);
  });
  const untilHandled = (count: number) => until(`${count} are handled`, () => handled.length >= count);
  const untilStarted = (count: number) => until(`${count} are started`, () => started.length >= count);
  return { subscriber, logger, started, handled, warnings, untilHandled, untilStarted };
}

/** What handlers can wait for until the test opens it. */
export function gate(): { readonly opened: Promise<void>; open(): void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
