import { type Contract, defineEvent, Field } from '@tidings/core';
import type { ContractFile } from '../../src/contract-file.js';
import { contractFileOf } from '../../src/export/to-json-schema.js';

const orderId = Field.uuid({ key: true, description: 'The order, for all of its life.' });
const currency = Field.string({ pattern: '^[A-Z]{3}$', examples: ['EUR'] });
const cents = Field.integer({ minimum: 1, description: 'With tax, in cents.', examples: [4980] });
const email = Field.email({ sensitive: true, description: 'Where the receipt goes.' });
const sku = Field.string({ minLength: 1, maxLength: 32, examples: ['TEA-042'] });
const lines = Field.array(Field.object({ sku, quantity: Field.integer({ minimum: 1, maximum: 99, examples: [2] }) }), {
  minItems: 1,
});
const channel = Field.enum(['web', 'app', 'store'], { optional: true });
const payment = Field.union(
  [
    Field.object({ method: Field.enum(['card']), last4: Field.string({ pattern: '^\\d{4}$', sensitive: true }) }),
    Field.object({ method: Field.enum(['transfer']), iban: Field.string({ maxLength: 34, sensitive: true }) }),
  ],
  { optional: true },
);

const placed = { orderId, total: cents, currency, email, lines };
const PLACED = 'A customer has checked out. Stock is reserved, and the payment is still to be captured.';

function event(type: string, version: string, description: string, fields: object, deprecated = false): Contract {
  return defineEvent(type, version, { description, deprecated, fields: fields as typeof placed });
}

/** The events of a small shop, as in the picture of the catalog. */
export const SHOP: ContractFile[] = [
  event('order.placed', '1.0', PLACED, { ...placed, total: Field.string({ examples: ['49.80'] }) }),
  event('order.placed', '2.0', PLACED, placed),
  event('order.placed', '2.1', PLACED, { ...placed, channel }),
  event('order.cancelled', '1.0', 'An order will not be fulfilled.', {
    orderId,
    reason: Field.enum(['customer', 'fraud', 'out-of-stock']),
  }),
  event('order.confirmed', '1.0', 'Replaced by payment.captured.', { orderId }, true),
  event('payment.captured', '1.0', 'The money for an order has arrived.', { orderId, amount: cents, currency }),
  event('payment.captured', '1.1', 'The money for an order has arrived.', {
    orderId,
    amount: cents,
    currency,
    paidBy: payment,
  }),
  event('payment.refunded', '1.0', 'All or part of a payment went back.', { orderId, amount: cents, currency }),
  event('customer.registered', '1.0', 'Somebody opened an account.', {
    customerId: Field.uuid({ key: true }),
    email,
    consents: Field.record(Field.boolean(), { description: 'By purpose.' }),
  }),
  event('customer.erased', '1.0', 'Delete all that you hold on this customer.', {
    customerId: Field.uuid({ key: true }),
  }),
  event('shipment.dispatched', '1.0', 'A parcel left the warehouse.', { orderId, trackingUrl: Field.uri(), lines }),
  event('shipment.delivered', '1.0', 'The carrier handed a parcel over.', { orderId, deliveredAt: Field.dateTime() }),
  event('stock.depleted', '1.0', 'The last unit of a product was reserved.', { sku }),
  event('stock.replenished', '1.0', 'A delivery was booked in.', { sku, units: Field.integer({ minimum: 1 }) }),
].map(contractFileOf);
