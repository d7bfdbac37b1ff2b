// #region compare
import { compareSchemas } from '@tidings/schema';
// #endregion
import { expect, test } from 'vitest';

test('the comparison in the manual gives the result that it shows', () => {
  // #region compare
  const order = (maximum: number) => ({
    type: 'object',
    properties: { quantity: { type: 'integer', maximum } },
    required: ['quantity'],
  });

  expect(compareSchemas(order(100), order(50))).toEqual({
    backward: false,
    forward: true,
    changes: [
      {
        path: 'quantity',
        description: 'maximum changed from 100 to 50',
        breaks: 'new-readers',
        advice: 'Keep the earlier rule, or make this a new major version.',
        example: { quantity: 51 },
        undecidable: false,
      },
    ],
  });
  // #endregion
});
