import { setTimeout as sleep } from 'node:timers/promises';
import { type Envelope, EventValidationError } from '@tidings/core';
import type { OutboxRelay } from '@tidings/outbox';
import { startApp } from './app.js';

const PATIENCE_MS = 30_000;

/** Places the orders, waits until their events are delivered, and prints those. Gives the number of invalid orders. */
export async function placeOrders(requests: readonly unknown[]): Promise<number> {
  const published: Envelope[] = [];
  const app = await startApp('memory', [(envelope, next) => next(envelope).then(() => void published.push(envelope))]);
  try {
    // A run that ends by itself should not take orders that it cannot deliver.
    await Promise.all(app.channels.map((channel) => channel.connect?.()));
    let invalid = 0;
    for (const [index, request] of requests.entries()) {
      try {
        const { isNew } = await app.service.place(request);
        if (!isNew) console.error(`Order ${index + 1} was placed before, and is not published again.`);
      } catch (error) {
        if (!(error instanceof EventValidationError)) throw error;
        console.error(`Order ${index + 1} was refused: ${error.message}`);
        invalid++;
      }
    }
    await delivered(app.relay);
    const names = app.channels.map(({ name }) => name);
    if (!names.includes('console')) for (const envelope of published) console.log(JSON.stringify(envelope));
    console.error(`Published ${published.length} of ${requests.length} orders to ${names.join(' and ')}.`);
    return invalid;
  } finally {
    await app.close();
  }
}

async function delivered(relay: OutboxRelay): Promise<void> {
  let least = Number.POSITIVE_INFINITY;
  for (let deadline = 0; ; await sleep(20)) {
    const { backlog, parked } = await relay.stats();
    if (backlog === 0 && parked === 0) return;
    if (backlog < least) [least, deadline] = [backlog, Date.now() + PATIENCE_MS];
    if (backlog === 0 || Date.now() > deadline) {
      const kept = 'They stay in the outbox where DATABASE_URL or SQLITE_FILE is set';
      throw new Error(
        `${backlog + parked} events were not delivered: ${relay.health().problem ?? 'they were refused'}. ${kept}.`,
      );
    }
  }
}
