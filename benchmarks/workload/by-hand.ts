import { randomUUID } from 'node:crypto';
import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { type Order, SOURCE } from './orders.js';

const ajv = new Ajv({ multipleOfPrecision: 6 });
formats.default(ajv, { mode: 'fast' });

export const validate = ajv.compile({
  type: 'object',
  required: ['orderId', 'amount', 'currency', 'placedAt', 'lines'],
  additionalProperties: false,
  properties: {
    orderId: { type: 'string', format: 'uuid' },
    amount: { type: 'number', minimum: 0.01, maximum: 1_000_000 },
    currency: { type: 'string', pattern: '^[A-Z]{3}$' },
    placedAt: { type: 'string', format: 'date-time' },
    lines: {
      type: 'array',
      minItems: 1,
      items: {
        type: 'object',
        required: ['sku', 'quantity', 'unitPrice'],
        additionalProperties: false,
        properties: {
          sku: { type: 'string', minLength: 1 },
          quantity: { type: 'integer', minimum: 1 },
          unitPrice: { type: 'number', minimum: 0, multipleOf: 0.01 },
        },
      },
    },
    notes: { type: 'string' },
  },
});

/** The order as JSON values, checked by Ajv against the rules of `OrderPlaced`. */
export function validatedByAjv(order: Order): object {
  const data = { ...order, placedAt: order.placedAt.toISOString() };
  if (!validate(data)) throw new Error(ajv.errorsText(validate.errors));
  return data;
}

/** What a careful programmer writes without a library: the same CloudEvent that we publish. */
export function envelopeByHand(order: Order) {
  return {
    specversion: '1.0',
    id: randomUUID(),
    source: SOURCE,
    type: 'order.placed',
    time: new Date().toISOString(),
    datacontenttype: 'application/json',
    dataversion: '1.0',
    partitionkey: order.orderId,
    data: validatedByAjv(order),
  };
}
