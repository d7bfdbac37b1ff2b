import querystring from 'node:querystring';
import { isObject } from '@tidings/core/internal';
import { type JsonSchema, mapSubschemas, type Subschema, without } from './json-schema.js';

/** A parsed document, and the address against which its references resolve. */
export interface SourceDocument {
  readonly uri: string;
  readonly value: unknown;
}

/**
 * Resolves `$ref` among documents that are already in memory: pointers, anchors and `$id`. Written here because the
 * libraries for this fetch what they cannot find, or work asynchronously.
 */
export class References {
  readonly #byUri = new Map<string, unknown>();
  readonly #baseOf = new WeakMap<object, string>();
  readonly #open: ((uri: string) => unknown) | undefined;

  /** `open` may supply a document that is referred to and not among `documents`. */
  constructor(documents: readonly SourceDocument[], open?: (uri: string) => unknown) {
    this.#open = open;
    for (const { uri, value } of documents) this.#byUri.set(uri, value);
    for (const { uri, value } of documents) this.#index(value, uri);
  }

  /** What the `$ref` of `from` points to. Throws if that is not in the documents. */
  resolve(from: JsonSchema): unknown {
    const ref = String(from.$ref);
    const [address = '', fragment = ''] = (absolute(ref, this.#baseOf.get(from)) ?? ref).split('#');
    if (!this.#byUri.has(address)) this.#add(address, ref);
    const isPointer = fragment === '' || /^(\/|%2f)/i.test(fragment);
    const target = isPointer ? follow(this.#byUri.get(address), fragment) : this.#byUri.get(`${address}#${fragment}`);
    if (target === undefined) throw new Error(`$ref "${ref}" points to nothing`);
    return target;
  }

  /** The value itself, or what its chain of `$ref` ends at. */
  dereference(value: unknown): unknown {
    const seen = new Set<unknown>();
    let current = value;
    while (isObject(current) && typeof current.$ref === 'string') {
      if (seen.has(current)) throw new Error(`$ref "${current.$ref}" leads only to itself`);
      seen.add(current);
      current = this.resolve(current);
    }
    return current;
  }

  /** Copies a schema with all that it refers to, so that each `$ref` is `#` or `#/$defs/<name>`. */
  extract(root: JsonSchema): JsonSchema {
    const names = new Map<Subschema, string>();
    const taken = new Set<string>();
    const copy = (schema: JsonSchema): JsonSchema => {
      const result = mapSubschemas(without(schema, '$defs', 'definitions', '$id', '$anchor', '$schema'), copy);
      if (typeof schema.$ref !== 'string') return result;
      this.dereference(schema);
      const target = this.resolve(schema);
      if (!isObject(target) && typeof target !== 'boolean') throw new Error(`$ref "${schema.$ref}" is not a schema`);
      if (target === root) return { ...result, $ref: '#' };
      if (!names.has(target)) names.set(target, uniqueName(definitionName(schema.$ref), taken));
      return { ...result, $ref: `#/$defs/${names.get(target)}` };
    };
    const result = copy(root);
    const definitions: [string, Subschema][] = [];
    // The map grows while it is walked.
    for (const [target, name] of names) definitions.push([name, isObject(target) ? copy(target) : target]);
    return definitions.length > 0 ? { ...result, $defs: Object.fromEntries(definitions) } : result;
  }

  #add(uri: string, ref: string): void {
    const value = this.#open?.(uri);
    if (value === undefined) {
      const remote = ref.replace(/\/\/[^/]*@|\?[^#]*/g, (secret) => (secret.startsWith('?') ? '' : '//'));
      throw new Error(
        `$ref "${remote}" points to another document, and nothing is fetched; copy its target into $defs`,
      );
    }
    this.#byUri.set(uri, value);
    this.#index(value, uri);
  }

  #index(value: unknown, outerBase: string): void {
    if (typeof value !== 'object' || value === null || this.#baseOf.has(value)) return;
    const { $id, $anchor } = value as JsonSchema;
    const id = typeof $id === 'string' ? absolute($id, outerBase)?.replace(/#$/, '') : undefined;
    const base = id?.split('#')[0] ?? outerBase;
    this.#baseOf.set(value, base);
    if (id && !this.#byUri.has(id)) this.#byUri.set(id, value);
    if (typeof $anchor === 'string') this.#byUri.set(`${base}#${$anchor}`, value);
    for (const inner of Object.values(value)) this.#index(inner, base);
  }
}

/** `References.extract` for a schema that stands alone. */
export function selfContained(schema: JsonSchema): JsonSchema {
  return new References([{ uri: 'tidings:/schema', value: schema }]).extract(schema);
}

/** What a `$ref` in a self-contained schema points to. */
export function targetOf(ref: string, root: JsonSchema): Subschema {
  return follow(root, ref.slice(1)) as Subschema;
}

/** `wanted`, or `wanted` with a number if that is taken in any letter case. Adds the result to `taken`. */
export function uniqueName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${wanted}_${count}`;
  taken.add(name.toLowerCase());
  return name;
}

function definitionName(ref: string): string {
  const last = ref.split(/[/#]/).findLast(Boolean) ?? '';
  return last.replace(/\.(json|ya?ml)$/i, '').replace(/[^\w.-]+|^__proto__$/g, '_') || 'root';
}

function absolute(ref: string, base: string | undefined): string | undefined {
  return URL.canParse(ref, base) ? new URL(ref, base).href : undefined;
}

function follow(document: unknown, pointer: string): unknown {
  let value = document;
  for (const segment of querystring.unescape(pointer).split('/').slice(1)) {
    const name = segment.replaceAll('~1', '/').replaceAll('~0', '~');
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, name)) return undefined;
    value = (value as Record<string, unknown>)[name];
  }
  return value;
}
