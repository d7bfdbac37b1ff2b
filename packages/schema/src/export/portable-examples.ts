import { createAjv } from '@tidings/core/internal';
import type { ContractFile } from '../contract-file.js';
import { without } from '../json-schema.js';

/**
 * The AsyncAPI parser checks a 2.x document's examples in binary floating point, where 143.48 is no multiple of 0.01,
 * and rejects the whole document for one. Such examples are left out.
 */
export function withPortableExamples(contract: ContractFile): ContractFile {
  const { schema } = contract;
  if (!Array.isArray(schema.examples) || !JSON.stringify(schema).includes('"multipleOf"')) return contract;
  const accepts = createAjv()
    .removeKeyword('multipleOf')
    .addKeyword({
      keyword: 'multipleOf',
      type: 'number',
      validate: (step: number, value: number) => Number.isInteger(value / step),
    })
    .compile(schema);
  const examples = schema.examples.filter((example) => accepts(example));
  return { ...contract, schema: examples.length > 0 ? { ...schema, examples } : without(schema, 'examples') };
}
