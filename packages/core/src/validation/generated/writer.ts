import type { ContractDefinition, Shape } from '../../contract/contract.js';
import type { FieldKind, FieldSpec } from '../../contract/field-spec.js';
import { putAscii, putJson, putNumber, putString, putWord, reserve, textUpTo } from '../../json/json-bytes.js';
import type { JsonValue } from '../../json/json-value.js';
import { hasAwkwardNames, literal, Program } from './program.js';

/** `JSON.stringify`, specialised for the snapshots of one contract that have passed validation. */
export function compileWriter(definition: ContractDefinition): (data: JsonValue) => string {
  const program = new Program({ parameters: 'at, data', object, array });
  const main = `return (data) => textUpTo(${program.functionFor(definition)}(0, data));`;
  return program.run(main, { putAscii, putJson, putNumber, putString, putWord, reserve, textUpTo });
}

// Every member is written with a comma behind it, and the closing bracket then takes the place of the last comma.
const closing = (bracket: string): string => `if (at > start) at--; ${text(bracket)} return at;`;

function object(shape: Shape, program: Program): string {
  if (hasAwkwardNames(shape)) return 'return putJson(at, data);';
  const members = [...shape.fields].map(
    ([name, spec]) => `{
      const value = data[${literal(name)}];
      ${spec.optional ? 'if (value !== undefined)' : ''} { ${text(`${literal(name)}:`)} ${value(spec, program)} }
    }`,
  );
  return `${text('{')} const start = at; ${members.join('\n')} ${closing('}')}`;
}

function array(item: FieldSpec, program: Program): string {
  return `
    ${text('[')} const start = at;
    for (let i = 0; i < data.length; i++) { const value = data[i]; ${value(item, program)} }
    ${closing(']')}`;
}

const STRINGS: readonly FieldKind[] = ['string', 'uuid', 'email', 'uri', 'bigint', 'dateTime', 'date', 'bytes'];

/** Statements that write the variable `value`, and a comma. */
function value(spec: FieldSpec, program: Program): string {
  let put = `typeof value === 'string' ? putString(at, value) : putJson(at, value)`;
  if (STRINGS.includes(spec.kind)) put = 'putString(at, value)';
  else if (spec.kind === 'number' || spec.kind === 'integer') put = 'putNumber(at, value)';
  else if (spec.kind === 'boolean') put = `putAscii(at, value ? 'true' : 'false')`;
  else if (spec.kind === 'array' || spec.kind === 'object') put = `${program.functionFor(spec)}(at, value)`;
  return `at = ${spec.nullable ? `value === null ? putAscii(at, 'null') : ` : ''}${put}; ${text(',')}`;
}

/** Statements that write fixed text, as numbers of four bytes each. */
function text(fixed: string): string {
  const length = Buffer.byteLength(fixed);
  const padded = Buffer.alloc(Math.ceil(length / 4) * 4);
  padded.write(fixed);
  let code = `reserve(at, ${padded.length});`;
  for (let offset = 0; offset < length; offset += 4) code += `putWord(at + ${offset}, ${padded.readUInt32LE(offset)});`;
  return `${code} at += ${length};`;
}
