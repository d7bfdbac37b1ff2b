import { readFileSync, statSync } from 'node:fs';
import { parseAllDocuments } from 'yaml';
import { decodeText } from './decode-text.js';
import { fileError, InputError, within } from './input-error.js';
import { findJsonFault } from './json-fault.js';

export const MAX_FILE_MIB = 16;
const MAX_DEPTH = 256;
const MAX_VALUES = 1_000_000;
const MAX_ALIASES = 10_000;

/** What copying from a page or a merge leaves in a line, which the YAML parser reports as something else. */
const PASTED: readonly [RegExp, string][] = [
  [/^```/, 'it is inside a Markdown code fence; remove that'],
  [/^(<{7}|={7}|>{7})/, 'a merge conflict is not resolved'],
  [/(^ *|:)\u00a0/, 'it has a no-break space where a plain space belongs'],
];

export const DOCUMENT_EXTENSION = /\.(json|ya?ml)$/i;
export const YAML_EXTENSION = /\.ya?ml$/i;

/** Reads a text file in any encoding that marks itself. */
export function readText(path: string): string {
  let bytes: Buffer | undefined;
  try {
    if (statSync(path).size <= MAX_FILE_MIB * 2 ** 20) bytes = readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
  return within(path, () => {
    if (!bytes) throw new InputError(`it is larger than the limit of ${MAX_FILE_MIB} MiB`);
    return decodeText(bytes);
  });
}

/** Reads the one JSON or YAML value in a file. */
export function readDocument(path: string): unknown {
  const values = parseDocuments(readText(path), path);
  if (values.length === 1) return values[0];
  throw new InputError(
    `${path}: ${values.length ? `it holds ${values.length} YAML documents, not one` : 'it is empty'}`,
  );
}

/** Parses a JSON value, or each document of a YAML text. The content decides which, not the name alone. */
export function parseDocuments(text: string, name: string): unknown[] {
  return within(name, () => {
    const values = /^\s*[{[]/.test(text) && !YAML_EXTENSION.test(name) ? [parseJson(text)] : parseYaml(text);
    checkLimits(values);
    return values;
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const { line, column, problem } = findJsonFault(text);
    throw new InputError(`it is not valid JSON at line ${line}, column ${column}: ${problem}`);
  }
}

function parseYaml(text: string): unknown[] {
  const documents = parseAllDocuments(text, { merge: true, prettyErrors: false, logLevel: 'silent' });
  const values = documents.map((document): unknown => {
    const [fault] = document.errors;
    if (fault?.code === 'RESOURCE_EXHAUSTION') throw tooDeep();
    if (fault) {
      const line = text.slice(0, fault.pos[0]).split('\n').length;
      const pasted = PASTED.find(([pattern]) => pattern.test(text.split('\n')[line - 1] ?? ''))?.[1];
      // The library quotes the offending text after a colon.
      throw new InputError(`it is not valid YAML at line ${line}: ${pasted ?? fault.message.split(/: (?=\S)/)[0]}`);
    }
    try {
      return document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep();
      if (!/alias count/i.test(String(error))) throw error;
      throw new InputError(`its YAML aliases expand more than ${MAX_ALIASES.toLocaleString('en-US')} times`);
    }
  });
  return values.filter((value) => value !== null);
}

/** Counts a shared value each time it appears, so aliases that multiply or loop run into a limit. */
function checkLimits(documents: unknown[]): void {
  let values = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++values > MAX_VALUES) {
      throw new InputError(`it holds more than the limit of ${MAX_VALUES.toLocaleString('en-US')} values`);
    }
    if (typeof value !== 'object' || value === null) return;
    if (depth > MAX_DEPTH) throw tooDeep();
    for (const inner of Object.values(value)) visit(inner, depth + 1);
  };
  visit(documents, 0);
}

function tooDeep(): InputError {
  return new InputError(`it is nested deeper than the limit of ${MAX_DEPTH} levels`);
}
