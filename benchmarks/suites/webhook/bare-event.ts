import { randomUUID } from 'node:crypto';
import { orderPool, SOURCE } from '../../workload/orders.js';

export interface WebhookParams {
  readonly url: string;
  readonly width: number;
}

export const HEADERS = ['content-type', 'application/cloudevents+json; charset=utf-8'];

const orderAt = orderPool();

/** The CloudEvent that we publish for this index, with no validation. */
export function bareEvent(index: number) {
  const order = orderAt(index);
  return {
    specversion: '1.0',
    id: randomUUID(),
    source: SOURCE,
    type: 'order.placed',
    time: new Date().toISOString(),
    datacontenttype: 'application/json',
    dataversion: '1.0',
    partitionkey: order.orderId,
    data: order,
  };
}
