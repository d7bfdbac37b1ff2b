import type { ContractDefinition, Shape } from '../contract/contract.js';
import type { FieldSpec } from '../contract/field-spec.js';
import { shapeOf } from '../contract/shape.js';
import { formatDateTime } from '../json/date-time.js';
import type { JsonValue } from '../json/json-value.js';
import type { FullLimits } from '../json/limits.js';
import { quote } from '../json/quote.js';
import { Walk } from '../json/walk.js';
import { Snapshot } from './snapshot.js';

// The only code that we generate. A field's name is all of the user's that goes into it, and only through `literal`.

/** `Snapshot` and `JSON.stringify`, specialised for one contract. */
export interface FastPath {
  /** The snapshot of an ordinary value. Undefined at anything unusual, which `Snapshot` then handles and explains. */
  copy(value: unknown, limits: FullLimits): JsonValue | undefined;
  /** The JSON of a snapshot that has passed validation. */
  write(data: JsonValue): string;
}

const literal = (text: string): string => JSON.stringify(text);

/** Kinds whose valid values hold nothing that JSON escapes. */
const UNESCAPED = new Set(['uuid', 'bigint', 'date', 'bytes']);
const TEXT = new Set(['string', 'uuid', 'email', 'uri']);

export function compileFastPath(definition: ContractDefinition): FastPath {
  const strip = definition.undeclared === 'strip';
  const constants: unknown[] = [];
  const constant = (value: unknown): string => `constants[${constants.push(value) - 1}]`;
  const functions: string[] = [];
  const ids = new Map<Shape | FieldSpec, number>();

  /** The number of the pair of functions `copyN` and `writeN` for a shape or an array. */
  const idOf = (node: Shape | FieldSpec): number => {
    let id = ids.get(node);
    if (id === undefined) {
      id = ids.size;
      ids.set(node, id);
      functions.push('fields' in node ? objectCode(id, node) : arrayCode(id, node.item as FieldSpec));
    }
    return id;
  };

  /** Statements that turn the variable `v` into its copy, or return. */
  const copyCode = (spec: FieldSpec, v: string): string => {
    const other = `${v} = plain(${constant(spec)}, ${v}, depth); if (${v} === undefined) return;`;
    if (TEXT.has(spec.kind)) return `if (typeof ${v} === 'string') budget -= ${v}.length; else { ${other} }`;
    switch (spec.kind) {
      case 'number':
      case 'integer':
        return `if (typeof ${v} === 'number' && ${v} - ${v} === 0) ${v} += 0; else { ${other} }`;
      case 'boolean':
        return `if (typeof ${v} !== 'boolean') { ${other} }`;
      case 'enum':
        return `if (typeof ${v} !== 'string') { ${other} }`;
      case 'dateTime':
        return `if (${v} instanceof Date) { if ((${v} = formatDateTime(${v}.getTime())) === undefined) return; } else { ${other} }`;
      case 'array':
      case 'object':
        return `if (${v} !== null && (${v} = copy${idOf(spec.target ? shapeOf(spec) : spec)}(${v}, depth)) === undefined) return;`;
      default:
        return other;
    }
  };

  /** An expression for the JSON of `v`. */
  const writeCode = (spec: FieldSpec, v: string): string => {
    const orNull = (code: string): string => (spec.nullable ? `(${v} === null ? 'null' : ${code})` : code);
    if (UNESCAPED.has(spec.kind)) return orNull(`'"' + ${v} + '"'`);
    if (TEXT.has(spec.kind) || spec.kind === 'dateTime') return orNull(`quote(${v})`);
    if (spec.kind === 'number' || spec.kind === 'integer' || spec.kind === 'boolean') return v;
    if (spec.kind === 'array' || spec.kind === 'object')
      return orNull(`write${idOf(spec.target ? shapeOf(spec) : spec)}(${v})`);
    return `(typeof ${v} === 'string' ? quote(${v}) : JSON.stringify(${v}))`;
  };

  const arrayCode = (id: number, item: FieldSpec): string => `
    function copy${id}(value, depth) {
      if (!Array.isArray(value) || value.toJSON !== undefined || --depth < 0) return;
      const length = value.length;
      if ((budget -= length) < 0) return;
      const copy = [];
      for (let i = 0; i < length; i++) { let item = value[i]; ${copyCode(item, 'item')} copy.push(item); }
      return Object.freeze(copy);
    }
    function write${id}(data) {
      let json = '[';
      for (let i = 0; i < data.length; i++) { const item = data[i]; json += (i === 0 ? '' : ',') + ${writeCode(item, 'item')}; }
      return json + ']';
    }`;

  const objectCode = (id: number, shape: Shape): string => {
    const fields = [...shape.fields];
    if (fields.some(([name]) => name in Object.prototype || /^\d+$/.test(name))) {
      // Inherited names need an own-property check, and JavaScript reorders numeric ones.
      return `function copy${id}() {} function write${id}(data) { return JSON.stringify(data); }`;
    }
    const firstOptional = fields.findIndex(([, spec]) => spec.optional);
    const fixed = firstOptional < 0 ? fields.length : firstOptional;
    const reads = fields.map(([name, spec], i) => {
      const absent = spec.optional ? '{}' : 'return;';
      return `let f${i} = value[${literal(name)}]; if (f${i} === undefined) ${absent} else { ${copyCode(spec, `f${i}`)} }`;
    });
    const later = fields.map(([name], i) => `if (f${i} !== undefined) copy[${literal(name)}] = f${i};`).slice(fixed);
    const writes = fields.map(([name, spec], i) => {
      const key = `${literal(name)}:`;
      const lead =
        i > 0 && fixed === 0 ? `(json === '{' ? '' : ',') + ${literal(key)}` : literal(i > 0 ? `,${key}` : key);
      const guard = spec.optional ? `if (f${i} !== undefined)` : '';
      return `const f${i} = data[${literal(name)}]; ${guard} json += ${lead} + ${writeCode(spec, `f${i}`)};`;
    });
    const declared = fields.map(([name]) => `name !== ${literal(name)} && `).join('');
    return `
      function copy${id}(value, depth) {
        if (typeof value !== 'object' || value === null || --depth < 0 || (budget -= ${fixed}) < 0) return;
        if (value.constructor !== ${constant(shape.class ?? Object)} && value.constructor !== Object) return;
        if (value.toJSON !== undefined) return;
        ${strip ? '' : `for (const name in value) if (${declared}value[name] !== undefined) return;`}
        ${reads.join('\n')}
        const copy = { ${fields.slice(0, fixed).map(([name], i) => `${literal(name)}: f${i}`)} };
        ${later.join('\n')}
        return Object.freeze(copy);
      }
      function write${id}(data) { let json = '{'; ${writes.join('\n')} return json + '}'; }`;
  };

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

  idOf(definition);
  const source = `'use strict';
    let budget = 0;
    function plain(spec, value, depth) {
      const result = copyPlainly(spec, value, depth, budget);
      budget = result[1] ?? -1;
      return result[0];
    }
    ${functions.join('\n')}
    return {
      copy(value, limits) { budget = limits.maxBytes; const copy = copy0(value, limits.maxDepth); return budget < 0 ? undefined : copy; },
      write: write0,
    };`;
  const scope = { constants, copyPlainly, formatDateTime, quote };
  return new Function(...Object.keys(scope), source)(...Object.values(scope));
}
