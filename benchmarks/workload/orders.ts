import { randomUUID } from 'node:crypto';

export const SOURCE = 'https://shop.example.com/orders';

export interface Order {
  orderId: string;
  amount: number;
  currency: string;
  placedAt: Date;
  lines: { sku: string; quantity: number; unitPrice: number }[];
}

/** Gives the order for an event's index. They differ in id, time and amounts, so that no cache of one value helps. */
export function orderPool({ lines = 3, size = 1024 } = {}): (index: number) => Order {
  const orders = Array.from({ length: size }, (_, index) => ({
    orderId: randomUUID(),
    amount: (14_348 + index * 7) / 100,
    currency: index % 2 ? 'EUR' : 'USD',
    placedAt: new Date(Date.UTC(2026, 0, 1) + index * 61_003),
    lines: Array.from({ length: lines }, (_, line) => ({
      sku: `SKU-${10_000 + index + line}`,
      quantity: 1 + ((index + line) % 5),
      unitPrice: (1999 + index + line * 13) / 100,
    })),
  }));
  return (index) => orders[index % size] as Order;
}
