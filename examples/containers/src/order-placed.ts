import { defineEvent, Field } from '@tidings/core';

export const OrderPlaced = defineEvent('order.placed', '1.0', { fields: { amount: Field.number({ minimum: 0.01 }) } });
