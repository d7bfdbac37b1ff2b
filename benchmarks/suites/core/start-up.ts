import { equal } from 'node:assert/strict';
import { orderPool, SOURCE } from '../../workload/orders.js';

export interface StartUp {
  readonly importMs: number;
  readonly declareMs: number;
  readonly publishMs: number;
}

export default async function startUp({ contracts }: { contracts: number }): Promise<StartUp> {
  const order = orderPool({ size: 1 })(0);
  const start = performance.now();
  const { Event, EventPublisher, Field, MemoryChannel, toStructured } = await import('@tidings/core');
  const imported = performance.now();

  const declare = (type: string) => {
    class OrderLine {
      @Field.string({ minLength: 1 }) sku!: string;
      @Field.integer({ minimum: 1 }) quantity!: number;
      @Field.number({ minimum: 0, multipleOf: 0.01 }) unitPrice!: number;
    }
    @Event(type, '1.0')
    class OrderPlaced {
      @Field.uuid({ key: true }) orderId!: string;
      @Field.number({ minimum: 0.01, maximum: 1_000_000 }) amount!: number;
      @Field.string({ pattern: '^[A-Z]{3}$' }) currency!: string;
      @Field.dateTime() placedAt!: Date;
      @Field.array(
        Field.object(() => OrderLine),
        { minItems: 1 },
      )
      lines!: OrderLine[];
      @Field.string({ optional: true }) notes?: string;
    }
    return OrderPlaced;
  };
  for (let index = 1; index < contracts; index++) declare(`order.kind${index}`);
  const OrderPlaced = declare('order.placed');
  const declared = performance.now();

  const publisher = new EventPublisher({ source: SOURCE, channels: [new MemoryChannel()] });
  const bytes = toStructured(await publisher.publish(OrderPlaced, order));
  const published = performance.now();

  equal(JSON.parse(String(bytes)).data.orderId, order.orderId);
  return { importMs: imported - start, declareMs: declared - imported, publishMs: published - declared };
}
