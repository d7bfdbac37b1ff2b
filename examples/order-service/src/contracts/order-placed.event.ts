import { Event, Field } from '@tidings/core';

class OrderLine {
  @Field.string({ minLength: 1 }) sku!: string;
  @Field.integer({ minimum: 1 }) quantity!: number;
  @Field.number({ minimum: 0, multipleOf: 0.01 }) unitPrice!: number;
}

@Event('order.placed', '1.0', { description: 'A customer placed an order.' })
export class OrderPlaced {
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
