import { Event, Field } from '@tidings/core';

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
