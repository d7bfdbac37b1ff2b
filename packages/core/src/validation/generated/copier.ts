import type { ContractDefinition, Shape } from '../../contract/contract.js';
import type { FieldSpec } from '../../contract/field-spec.js';
import { formatDateTime } from '../../json/date-time.js';
import type { JsonValue } from '../../json/json-value.js';
import type { FullLimits } from '../../json/limits.js';
import { Walk } from '../../json/walk.js';
import { Snapshot } from '../snapshot.js';
import { hasAwkwardNames, literal, Program } from './program.js';

/** The snapshot of an ordinary value. Undefined at anything unusual, which `Snapshot` then handles and explains. */
export type Copier = (value: unknown, limits: FullLimits) => JsonValue | undefined;

/** `Snapshot`, specialised for one contract. */
export function compileCopier(definition: ContractDefinition): Copier {
  const strip = definition.undeclared === 'strip';
  const program = new Program({ parameters: 'value, depth', array, object: (shape, own) => object(shape, own, strip) });

  /** One value by way of `Snapshot`, and what is left of the budget. */
  const copyPlainly = (spec: FieldSpec, value: unknown, maxDepth: number, maxBytes: number): [JsonValue?, number?] => {
    const walk = new Walk(definition.label, { maxBytes, maxDepth });
    try {
      const copy = new Snapshot(walk, strip).field(spec, value);
      return walk.issues.length === 0 ? [copy, walk.budget] : [];
    } catch {
      // The plain pass over the whole value meets this again, and reports it under the real limits.
      return [];
    }
  };

  const main = `
    var budget = 0;
    function plain(spec, value, depth) {
      const result = copyPlainly(spec, value, depth, budget);
      budget = result[1] ?? -1;
      return result[0];
    }
    return (value, limits) => {
      budget = limits.maxBytes;
      const copy = ${program.functionFor(definition)}(value, limits.maxDepth);
      return budget < 0 ? undefined : copy;
    };`;
  return program.run(main, { copyPlainly, formatDateTime });
}

function object(shape: Shape, program: Program, strip: boolean): string {
  if (hasAwkwardNames(shape)) return '';
  const fields = [...shape.fields].map(([name, spec], index) => ({ key: literal(name), spec, v: `field${index}` }));
  const firstOptional = fields.findIndex(({ spec }) => spec.optional);
  const fixed = firstOptional < 0 ? fields.length : firstOptional;
  const undeclared = fields.map(({ key }) => `name !== ${key} && `).join('');
  const reads = fields.map(
    ({ key, spec, v }) =>
      `let ${v} = value[${key}]; if (${v} !== undefined) { ${copy(spec, v, program)} } ${spec.optional ? '' : 'else return;'}`,
  );
  return `
    if (typeof value !== 'object' || value === null || --depth < 0 || (budget -= ${fixed}) < 0) return;
    if (value.constructor !== Object && value.constructor !== ${program.constant(shape.class ?? Object)}) return;
    if (value.toJSON !== undefined) return;
    ${strip ? '' : `for (const name in value) if (${undeclared}value[name] !== undefined) return;`}
    ${reads.join('\n')}
    const copy = { ${fields.slice(0, fixed).map(({ key, v }) => `${key}: ${v}`)} };
    ${fields
      .slice(fixed)
      .map(({ key, v }) => `if (${v} !== undefined) { copy[${key}] = ${v}; budget--; }`)
      .join('\n')}
    return Object.freeze(copy);`;
}

function array(item: FieldSpec, program: Program): string {
  return `
    if (!Array.isArray(value) || value.toJSON !== undefined || --depth < 0) return;
    const length = value.length;
    if ((budget -= length) < 0) return;
    const copy = [];
    for (let i = 0; i < length; i++) { let item = value[i]; ${copy(item, 'item', program)} copy.push(item); }
    return Object.freeze(copy);`;
}

/** Statements that turn the variable `v` into its copy, or return. */
function copy(spec: FieldSpec, v: string, program: Program): string {
  const assign = (expression: string): string => `{ if ((${v} = ${expression}) === undefined) return; }`;
  if (spec.kind === 'array' || spec.kind === 'object') {
    return `if (${v} !== null) ${assign(`${program.functionFor(spec)}(${v}, depth)`)}`;
  }
  const other = assign(`plain(${program.constant(spec)}, ${v}, depth)`);
  switch (spec.kind) {
    case 'string':
    case 'uuid':
    case 'email':
    case 'uri':
    case 'date':
    case 'enum':
      return `if (typeof ${v} === 'string') budget -= ${v}.length; else ${other}`;
    case 'number':
    case 'integer':
      return `if (typeof ${v} === 'number' && ${v} - ${v} === 0) ${v} += 0; else ${other}`;
    case 'boolean':
      return `if (typeof ${v} !== 'boolean') ${other}`;
    case 'dateTime':
      return `if (${v} instanceof Date) ${assign(`formatDateTime(${v}.getTime())`)} else ${other}`;
    default:
      return other;
  }
}
