import type { ContractDefinition, Shape } from '../../contract/contract.js';
import type { FieldKind, FieldSpec } from '../../contract/field-spec.js';
import { putAscii, putJson, putNumber, putString, reserve } from '../../json/json-bytes.js';
import type { JsonValue } from '../../json/json-value.js';
import { hasAwkwardNames, literal, Program } from './program.js';

/** `JSON.stringify`, specialised for the snapshots of one contract that have passed validation. */
export function compileWriter(definition: ContractDefinition): (at: number, data: JsonValue) => number {
  const program = new Program({ parameters: 'at, data', object, array });
  const main = `return ${program.functionFor(definition)};`;
  return program.run(main, { putAscii, putJson, putNumber, putString, reserve });
}

function object(shape: Shape, program: Program): string {
  if (hasAwkwardNames(shape)) return 'return putJson(at, data);';
  const fields = [...shape.fields];
  const members = fields.map(
    ([name, spec]) => `
    value = data[${literal(name)}];
    ${spec.optional ? 'if (value !== undefined)' : ''} { ${text(`,${literal(name)}:`)} ${value(spec, program)} }`,
  );
  return enclosed('{', members.join(''), '}');
}

function array(item: FieldSpec, program: Program): string {
  const loop = `for (let i = 0; i < data.length; i++) { value = data[i]; ${text(',')} ${value(item, program)} }`;
  return enclosed('[', loop, ']');
}

/** Every member is written with a comma in front, and the opening bracket then takes the place of the first. */
function enclosed(opening: string, members: string, closing: string): string {
  return `
    const start = at;
    let view, value;
    ${members}
    if (at === start) at++;
    ${text(closing)}
    view.setUint8(start, ${opening.charCodeAt(0)});
    return at;`;
}

const STRINGS: readonly FieldKind[] = ['string', 'uuid', 'email', 'uri', 'bigint', 'dateTime', 'date', 'bytes'];

/** Statements that write the variable `value`. */
function value(spec: FieldSpec, program: Program): string {
  let put = `typeof value === 'string' ? putString(at, value) : putJson(at, value)`;
  if (STRINGS.includes(spec.kind)) put = 'putString(at, value)';
  else if (spec.kind === 'number' || spec.kind === 'integer') put = 'putNumber(at, value)';
  else if (spec.kind === 'boolean') put = `putAscii(at, value ? 'true' : 'false')`;
  else if (spec.kind === 'array' || spec.kind === 'object') put = `${program.functionFor(spec)}(at, value)`;
  return `at = ${spec.nullable ? `value === null ? putAscii(at, 'null') : ` : ''}${put};`;
}

/** Statements that write fixed text, as numbers of four bytes each. */
function text(fixed: string): string {
  const length = Buffer.byteLength(fixed);
  const padded = Buffer.alloc(Math.ceil(length / 4) * 4);
  padded.write(fixed);
  let code = `view = reserve(at, ${padded.length});`;
  for (let offset = 0; offset < length; offset += 4)
    code += `view.setInt32(at + ${offset}, ${padded.readInt32LE(offset)}, true);`;
  return `${code} at += ${length};`;
}
