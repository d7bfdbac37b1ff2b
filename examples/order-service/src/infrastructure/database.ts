import type { OutboxStore } from '@tidings/outbox';
import type { OrderRepository } from '../domain/order.js';
import type { InTransaction } from '../order-service.js';

export interface Database<Transaction> {
  readonly store: OutboxStore;
  readonly orders: OrderRepository<Transaction>;
  readonly inTransaction: InTransaction<Transaction>;
  close(): Promise<void>;
}

export const ORDERS_TABLE =
  'CREATE TABLE IF NOT EXISTS orders (id text PRIMARY KEY, version integer NOT NULL, details text NOT NULL)';
