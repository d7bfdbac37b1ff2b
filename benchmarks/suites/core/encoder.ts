import { deepStrictEqual, rejects } from 'node:assert/strict';
import type { Contender } from '../../harness/contender.js';
import { type Order, orderPool, SOURCE } from '../../workload/orders.js';

export interface EncoderParams {
  readonly lines: number;
  readonly poolSize: number;
}

type Publish = (order: Order) => Promise<unknown>;

/** Makes a contender of a publish function, which hands each encoded event to `sink`. All are held to one result. */
export async function encoder(
  params: EncoderParams,
  create: (sink: (bytes: Buffer) => void) => Publish,
): Promise<Contender> {
  const orderAt = orderPool({ lines: params.lines, size: params.poolSize });
  let count = 0;
  let last: Buffer | undefined;
  const publish = create((bytes) => {
    count++;
    last = bytes;
  });
  for (const fault of [{ amount: -1 }, { orderId: 'x' }, { lines: [{ sku: 'A', quantity: 1, unitPrice: 0.001 }] }]) {
    await rejects(publish({ ...orderAt(0), ...fault }), 'an invalid order must be refused');
  }

  return {
    prepare() {
      count = 0;
    },
    async run(events) {
      for (let index = 0; index < events; index++) await publish(orderAt(index));
    },
    arrived() {
      const order = orderAt(count - 1);
      const { id, time, ...rest } = JSON.parse(String(last));
      deepStrictEqual([id.length, Number.isNaN(Date.parse(time))], [36, false]);
      deepStrictEqual(rest, {
        specversion: '1.0',
        source: SOURCE,
        type: 'order.placed',
        datacontenttype: 'application/json',
        dataversion: '1.0',
        partitionkey: order.orderId,
        data: JSON.parse(JSON.stringify(order)),
      });
      return count;
    },
  };
}
