import { defineEvent, Event, Field } from '@tidings/core';

class OrderLine {
  @Field.string({ minLength: 1 }) sku!: string;
  @Field.integer({ minimum: 1 }) quantity!: number;
}

@Event('order.placed', '1.0')
export class OrderPlaced {
  @Field.string({ key: true }) orderId!: string;
  @Field.dateTime() placedAt!: Date;
  @Field.array(Field.object(() => OrderLine)) lines!: OrderLine[];
}

// With `declaration` on, their inferred types must name nothing that the package keeps to itself.
export const money = Field.object({ cents: Field.integer(), note: Field.string({ optional: true }) });
export const OrderPaid = defineEvent('order.paid', '1.0', { fields: { amounts: Field.array(money) } });
