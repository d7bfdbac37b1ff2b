import { createAjv } from '@tidings/core/internal';
import { type Draft, isObject, without } from '../json-schema.js';
import type { SchemaDocument } from './schema-document.js';
import { interruptibly } from './work-limit.js';

// Ajv keeps all that it has compiled, so an instance is replaced before it grows large.
const SCHEMAS_PER_INSTANCE = 200;

// Each validator runs only a few times, so what counts is the time to compile it.
const OPTIONS = { meta: false, messages: false, ownProperties: true, code: { optimize: false } };

type Validate = (value: unknown) => boolean;

interface Compiler {
  readonly ajv: ReturnType<typeof createAjv>;
  readonly validators: Map<string, Validate | undefined>;
}

const compilers = new Map<Draft, Compiler>();

function validatorOf({ text, root, draft }: SchemaDocument): Validate | undefined {
  let compiler = compilers.get(draft);
  if (compiler?.validators.has(text)) return compiler.validators.get(text);
  if (!compiler || compiler.validators.size >= SCHEMAS_PER_INSTANCE) {
    compiler = { ajv: createAjv(draft, OPTIONS), validators: new Map() };
    compilers.set(draft, compiler);
  }
  const { ajv, validators } = compiler;
  try {
    validators.set(text, ajv.compile(isObject(root) ? without(root, '$schema', '$async') : root));
  } catch {
    // What Ajv cannot compile, it cannot vouch for: such a schema gets findings without examples.
    validators.set(text, undefined);
  }
  // Versions of one contract may share an $id.
  ajv.removeSchema();
  return validators.get(text);
}

/** Whether Ajv accepts the payload for the writer, and rejects it for the reader. */
export function showsBreak(payload: unknown, writer: SchemaDocument, reader: SchemaDocument): boolean {
  const [canSend, accepts] = [validatorOf(writer), validatorOf(reader)];
  if (!canSend || !accepts) return false;
  const check = (): boolean => {
    try {
      return canSend(payload) && !accepts(payload);
    } catch {
      // Ajv's own code throws under a few valid schemas.
      return false;
    }
  };
  const hasPatterns = [writer, reader].some(({ text }) => /"(pattern|patternProperties)":|"format":"url"/.test(text));
  return hasPatterns ? interruptibly(check) : check();
}
