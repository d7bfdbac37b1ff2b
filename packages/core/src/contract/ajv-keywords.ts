import { _, type Ajv, type CodeKeywordDefinition, type KeywordCxt, Name, str } from 'ajv';
import { isObject } from '../json/json-value.js';
import { multipleOf } from './multiple-of.js';

// Where Ajv 8.20's own keywords give a wrong answer, or can take unbounded time on a message from the network.

/** Judges `multipleOf` in decimal. */
export function useDecimalMultipleOf(ajv: Ajv): void {
  ajv.removeKeyword('multipleOf').addKeyword({
    keyword: 'multipleOf',
    type: 'number',
    schemaType: 'number',
    error: { message: ({ schemaCode }) => str`must be a multiple of ${schemaCode}` },
    code(context: KeywordCxt) {
      context.pass(_`${context.gen.scopeValue('func', { ref: multipleOf(context.schema) })}(${context.data})`);
    },
  });
}

/** Ajv compares every pair of objects, and calls a property named `valueOf`. */
export function useLinearUniqueItems(ajv: Ajv): void {
  const allDiffer = (items: unknown[]): boolean => new Set(items.map(canonical)).size === items.length;
  ajv.removeKeyword('uniqueItems').addKeyword({
    keyword: 'uniqueItems',
    type: 'array',
    schemaType: 'boolean',
    error: { message: 'must hold no item twice' },
    code(context: KeywordCxt) {
      if (context.schema) context.pass(_`${context.gen.scopeValue('func', { ref: allDiffer })}(${context.data})`);
    },
  });
}

function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (!isObject(value)) return JSON.stringify(value);
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)}}`;
}

/** After an array that is shorter than its tuple, Ajv skips the keywords that follow, such as `contains`. */
export function closeTuples(ajv: Ajv): void {
  for (const keyword of ['prefixItems', 'items']) wrap(ajv, keyword, (context, code) => context.gen.block(code));
}

/**
 * Remembers what each `$ref` said of each object, which must be deeply frozen. Otherwise alternatives that both lead
 * back into a recursive type take time that doubles with each level.
 */
export function rememberReferences(ajv: Ajv): void {
  const errors = new Name('errors');
  const verdicts = new Map<string, WeakMap<object, boolean>>();
  wrap(ajv, '$ref', (context, code) => {
    const { gen, data, it } = context;
    const reference = `${it.baseId} ${context.schema}`;
    verdicts.set(reference, verdicts.get(reference) ?? new WeakMap());
    const known = gen.scopeValue('obj', { ref: verdicts.get(reference) });
    const verdict = gen.const('verdict', _`${known}.get(${data})`);
    const before = gen.const('before', errors);
    // Where all faults are wanted, an invalid object is looked at again.
    gen.if(it.opts.allErrors ? _`!${verdict}` : _`${verdict} === undefined`);
    gen.block(code);
    gen.if(_`typeof ${data} === "object" && ${data} !== null`, _`${known}.set(${data}, ${errors} === ${before})`);
    gen.elseIf(_`!${verdict}`);
    context.error();
    gen.endIf();
  });
}

function wrap(ajv: Ajv, keyword: string, around: (context: KeywordCxt, code: () => void) => unknown): void {
  // Each Ajv holds a copy of its own.
  const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition | false;
  if (!definition) return;
  const { code } = definition;
  definition.code = (context, type) => void around(context, () => code(context, type));
}
