import { Event, Field } from '@tidings/core';

@Event('order.placed', '1.0', { description: 'A customer placed an order.' })
export class OrderPlaced {
  @Field.uuid({ key: true }) orderId!: string;
  @Field.number({ minimum: 0.01 }) amount!: number;
  @Field() placedAt!: Date;
}
