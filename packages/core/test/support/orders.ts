import { Event, Field } from '@tidings/core';

export class OrderLine {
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

export const ORDER_ID = '0b0e6f0e-6a5b-4c52-9d0c-3f7d2b1a9c11';

export function order(changes: object = {}): OrderPlaced {
  return {
    orderId: ORDER_ID,
    amount: 143.48,
    currency: 'EUR',
    placedAt: new Date('2026-03-01T10:00:00.000Z'),
    lines: [{ sku: 'TEA-1', quantity: 2, unitPrice: 71.74 }],
    ...changes,
  };
}
