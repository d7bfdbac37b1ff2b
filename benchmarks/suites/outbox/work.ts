import { type Channel, type Envelope, EventPublisher } from '@tidings/core';
import { OutboxChannel, type OutboxStore } from '@tidings/outbox';
import type pg from 'pg';
import { OrderPlaced } from '../../workload/order-placed.js';
import { orderPool, SOURCE } from '../../workload/orders.js';

export const KEYS = 1000;
export const orderAt = orderPool({ size: KEYS });

export function outboxPublisher(store: OutboxStore): EventPublisher {
  return new EventPublisher({ source: SOURCE, channels: [new OutboxChannel({ store })] });
}

export async function inTransaction(pool: pg.Pool, work: (client: pg.PoolClient) => Promise<unknown>): Promise<void> {
  const client = await pool.connect();
  await client.query('BEGIN');
  await work(client);
  await client.query('COMMIT');
  client.release();
}

/** Publishes the orders from `first` on, in one transaction. */
export function writeOrders(pool: pg.Pool, publisher: EventPublisher, first: number, count: number): Promise<void> {
  const envelopes = Array.from({ length: count }, (_, n) => publisher.createEnvelope(OrderPlaced, orderAt(first + n)));
  return inTransaction(pool, (transaction) => publisher.publishAll(envelopes, { transaction }));
}

/** Counts to a goal. */
export class Tally {
  count = 0;
  #goal = 0;
  #reached = (): void => {};

  expect(goal: number): Promise<void> {
    this.count = 0;
    this.#goal = goal;
    return new Promise((resolve) => {
      this.#reached = resolve;
    });
  }

  add(): void {
    if (++this.count === this.#goal) this.#reached();
  }
}

export function channelOf(send: (envelope: Envelope) => Promise<void>): Channel {
  return { name: 'measured', send, close: async () => {} };
}
