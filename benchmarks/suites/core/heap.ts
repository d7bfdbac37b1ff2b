import { equal, ok } from 'node:assert/strict';
import { OrderPlaced } from '../../workload/order-placed.js';
import { orderPool } from '../../workload/orders.js';
import { sinkPublisher } from './sink-publisher.js';

/** The MiB in use, on the heap and in buffers, after each tenth of the publishes and a full collection. */
export default async function heapWhilePublishing({ events }: { events: number }): Promise<number[]> {
  ok(globalThis.gc, 'needs --expose-gc');
  const orderAt = orderPool();
  let arrived = 0;
  const publisher = sinkPublisher(() => arrived++);
  const samples: number[] = [];
  for (let index = 1; index <= events; index++) {
    // A key that never repeats shows anything that is kept for each key.
    await publisher.publish(OrderPlaced, orderAt(index), { key: `order-${index}` });
    if (index % (events / 10) !== 0) continue;
    // Buffers that one collection finds dead are only sure to be freed by the next.
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    samples.push((heapUsed + arrayBuffers) / 2 ** 20);
  }
  equal(arrived, events);
  return samples;
}
