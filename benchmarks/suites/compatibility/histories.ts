import { compareSchemas } from '@tidings/schema';

const VERSIONS = 5;

/** No two contracts have the same schema. */
function schemaOf(contract: number, minor: number, breaks: boolean): object {
  const object = (properties: object, addedIn?: number): object => ({
    type: 'object',
    properties: { ...properties, ...(addedIn && minor >= addedIn && { [`added${addedIn}`]: { type: 'string' } }) },
    required: Object.keys(properties),
  });
  const text = { type: 'string', minLength: 1, maxLength: 100 + contract };
  const line = { sku: text, quantity: { type: 'integer', minimum: 1, maximum: breaks ? 50 : 100 } };
  const card = object({ method: { const: 'card' }, last4: { type: 'string', pattern: '^\\d{4}$' } }, 3);
  const transfer = object({ method: { const: 'transfer' }, iban: text });
  const fields = {
    [`id${contract}`]: { type: 'string', format: 'uuid' },
    at: { type: 'string', format: 'date-time' },
    amount: { type: 'number', minimum: 0.01, multipleOf: 0.01 },
    currency: { type: 'string', pattern: '^[A-Z]{3}$' },
    status: { enum: ['open', 'paid', 'shipped'] },
    address: { anyOf: [object({ street: text, city: text }), { type: 'null' }] },
    lines: { type: 'array', items: object(line, 2), minItems: 1 },
    payment: { anyOf: [card, transfer] },
    category: { $ref: '#/$defs/category' },
  };
  const category = object({ name: text, children: { type: 'array', items: { $ref: '#/$defs/category' } } }, 4);
  return { ...object(fields, 1), $defs: { category } };
}

/** The seconds that it takes to compare all pairs of versions. */
export default function histories({ contracts, breakEvery }: { contracts: number; breakEvery: number }): number {
  const breaks = (contract: number, minor: number): boolean => minor === VERSIONS - 1 && contract % breakEvery === 0;
  const all = Array.from({ length: contracts }, (_, contract) =>
    Array.from({ length: VERSIONS }, (_, minor) => schemaOf(contract, minor, breaks(contract, minor))),
  );
  const start = performance.now();
  for (const [contract, versions] of all.entries()) {
    for (const [minor, after] of versions.entries()) {
      for (const before of versions.slice(0, minor)) {
        const { backward, forward, changes } = compareSchemas(before, after);
        const isRight = breaks(contract, minor) ? !backward && changes[0]?.example !== undefined : backward;
        if (!isRight || !forward) throw new Error(`Wrong verdict on contract ${contract}: ${JSON.stringify(changes)}`);
      }
    }
  }
  return (performance.now() - start) / 1000;
}
