import { defineEvent, Field } from '@tidings/core';
import { keyOf, textOf } from '../workload.js';

export const Counted = defineEvent('chaos.counted', '1.0', {
  fields: {
    n: Field.integer({ minimum: 0 }),
    key: Field.string({ key: true }),
    text: Field.string(),
    ballast: Field.string({ optional: true }),
  },
});

export const dataOf = (n: number) => ({ n, key: keyOf(n), text: textOf(n) });
