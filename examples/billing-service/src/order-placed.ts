// Written by "tidings generate". Edits are lost when it runs again.
import { Event, Field } from '@tidings/core';

export class OrderPlacedLine {
  @Field.string({ minLength: 1 })
  sku!: string;

  @Field.integer({ minimum: 1 })
  quantity!: number;

  @Field.number({ minimum: 0, multipleOf: 0.01 })
  unitPrice!: number;
}

/** A customer placed an order. */
@Event('order.placed', '1.0', { description: 'A customer placed an order.' })
export class OrderPlaced {
  @Field.uuid({ key: true })
  orderId!: string;

  @Field.number({ minimum: 0.01, maximum: 1000000 })
  amount!: number;

  @Field.string({ pattern: '^[A-Z]{3}$' })
  currency!: string;

  @Field.dateTime()
  placedAt!: Date;

  @Field.array(
    Field.object(() => OrderPlacedLine),
    { minItems: 1 },
  )
  lines!: OrderPlacedLine[];

  @Field.string({ optional: true })
  notes?: string;
}
