import { defineEvent, Event, Field } from '@tidings/core';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import { z } from 'zod';

class OrderLine {
  @Field.string({ minLength: 1 }) sku!: string;
  @Field.integer({ minimum: 1 }) quantity!: number;
  @Field.number({ minimum: 0, multipleOf: 0.25 }) unitPrice!: number;
}

export const order = {
  orderId: '0194d2a6-5c1e-7b3a-9f10-2f6c8e4d7a01',
  currency: 'EUR',
  placedAt: '2025-03-01T10:00:00.000Z',
  lines: [{ sku: 'tea', quantity: 2, unitPrice: 4.5 }],
};

@Event('order.placed', '1.0', { description: 'A customer placed an order.', examples: [order] })
export class OrderPlaced {
  @Field.uuid({ key: true }) orderId!: string;
  @Field.string({ pattern: '^[A-Z]{3}$', description: 'ISO 4217.' }) currency!: string;
  @Field.dateTime() placedAt!: Date;
  @Field.array(
    Field.object(() => OrderLine),
    { minItems: 1 },
  )
  lines!: OrderLine[];
  @Field.string({ optional: true, deprecated: true }) notes?: string;
}

class Category {
  @Field.string() name!: string;
  @Field.array(Field.object(() => Category)) children!: Category[];
}

@Event('catalog.changed', '2.1', { deprecated: true })
export class CatalogChanged {
  @Field.object(() => Category, { description: 'The top of the tree.' }) root!: Category;
  @Field.object(() => Category, { optional: true, nullable: true }) featured?: Category | null;
}

export const EveryKind = defineEvent('every.kind', '1', {
  fields: {
    text: Field.string({ maxLength: 3, nullable: true }),
    email: Field.email({ optional: true }),
    uri: Field.uri({ optional: true }),
    count: Field.integer({ exclusiveMinimum: 0, maximum: 9, optional: true }),
    big: Field.bigint({ optional: true }),
    flag: Field.boolean({ optional: true }),
    day: Field.date({ optional: true }),
    bytes: Field.bytes({ optional: true }),
    size: Field.enum(['s', 'm', 3], { optional: true, nullable: true }),
    tags: Field.array(Field.string(), { uniqueItems: true, optional: true }),
    stock: Field.record(Field.integer(), { maxProperties: 1, optional: true }),
    either: Field.union([Field.uuid(), Field.number()], { optional: true }),
    anything: Field.json({ optional: true }),
  },
});

export const UserJoined = defineEvent('user.joined', '1.0', {
  key: 'id',
  schema: z.object({
    id: z.cuid(),
    joinedAt: z.date(),
    role: z.enum(['admin', 'guest']).default('guest'),
    address: z.object({ city: z.string().describe('Where they live.') }).optional(),
  }),
});

export const PointMoved = defineEvent('point.moved', '1.0', {
  schema: {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $id: 'https://shop.example.com/point.json',
    type: 'object',
    properties: { to: { $ref: 'point.json#/definitions/pair' }, from: { $ref: '#pair' }, next: { $ref: '#' } },
    required: ['to'],
    dependencies: { from: ['next'] },
    definitions: {
      pair: {
        $id: '#pair',
        type: 'array',
        items: [{ type: 'number' }, { type: 'number' }],
        minItems: 2,
        additionalItems: false,
      },
    },
  },
});

/** An Ajv as a consumer would set it up: strict, and with no setting of ours. */
export function freshAjv(draft: '2020-12' | 'draft-07' = '2020-12', options: object = {}): Ajv {
  const ajv = draft === '2020-12' ? new Ajv2020(options) : new Ajv(options);
  formats.default(ajv);
  return ajv;
}
