import { ConfigurationError } from '@tidings/core';
import { type Draft, isObject, type JsonSchema, mapSubschemas, rewriteSchema, type Subschema } from '../json-schema.js';

const MAX_DEPTH = 256;
const MAX_VALUES = 200_000;
const ROOT_URI = 'tidings://schema/root';

function refuse(name: string, problem: string): never {
  throw new ConfigurationError(name, `The schema "${name}" ${problem}.`);
}

/** The JSON of a schema that is within the limits. */
export function schemaText(name: string, schema: unknown): string {
  if (!isObject(schema) && typeof schema !== 'boolean') refuse(name, 'is no JSON Schema: pass an object or a boolean');
  let values = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++values > MAX_VALUES) refuse(name, `holds more than ${MAX_VALUES} values`);
    if (typeof value === 'bigint' || typeof value === 'function')
      refuse(name, `is no JSON: it holds a ${typeof value}`);
    if (typeof value !== 'object' || value === null) return;
    if (depth > MAX_DEPTH) refuse(name, `is nested more than ${MAX_DEPTH} levels deep, or holds itself: use $ref`);
    for (const inner of Object.values(value)) visit(inner, depth + 1);
  };
  visit(schema, 1);
  return JSON.stringify(schema);
}

/** A private copy of a schema, in which references can be followed. Nothing is ever fetched. */
export class SchemaDocument {
  readonly text: string;
  readonly root: Subschema;
  readonly draft: Draft;
  readonly #name: string;
  readonly #baseUris = new Map<JsonSchema, string>();
  readonly #targets = new Map<string, Subschema>();
  readonly #dynamicAnchors: string[] = [];

  /** @param name What errors call this schema. */
  constructor(name: string, text: string) {
    this.#name = name;
    this.text = text;
    this.root = JSON.parse(this.text);
    const dialect = isObject(this.root) ? this.root.$schema : undefined;
    const isOld =
      dialect === undefined
        ? text.includes('"items":[') && hasOldTuple(this.root)
        : /draft-0[4-7]/.test(String(dialect));
    this.draft = isOld ? 'draft-07' : '2020-12';
    this.#targets.set(ROOT_URI, this.root);
    if (isObject(this.root) && /"\$(id|anchor|dynamicAnchor)":/.test(this.text)) this.#index(this.root, ROOT_URI);
  }

  refuse(problem: string): never {
    return refuse(this.#name, problem);
  }

  /** What the reference points to, seen from the schema that holds it. */
  resolve(reference: string, holder: JsonSchema): Subschema {
    const base = this.#baseUris.get(holder) ?? this.#baseUris.get(this.root as JsonSchema) ?? ROOT_URI;
    const [uri, fragment] = this.#locate(reference, base);
    let target: unknown = this.#targets.get(uri);
    if (target === undefined) {
      this.refuse(`refers to another document, ${shown(reference)}. Nothing is fetched: copy it into $defs`);
    }
    if (fragment.startsWith('/')) {
      for (const token of fragment.split('/').slice(1)) {
        const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
        const holds = typeof target === 'object' && target !== null && Object.hasOwn(target, key);
        target = holds ? (target as JsonSchema)[key] : undefined;
      }
    } else if (fragment !== '') {
      target = this.#targets.get(`${uri}#${fragment}`);
    }
    if (isObject(target) || typeof target === 'boolean') return target;
    return this.refuse(`refers to ${shown(reference)}, where there is no schema`);
  }

  /** Whether what a `$dynamicRef` means depends on the way by which it is reached. */
  isDynamic(reference: string): boolean {
    return this.#dynamicAnchors.filter((anchor) => reference.endsWith(`#${anchor}`)).length > 1;
  }

  #index(schema: JsonSchema, outerBase: string): JsonSchema {
    const [base, fragment] = typeof schema.$id === 'string' ? this.#locate(schema.$id, outerBase) : [outerBase, ''];
    if (base !== outerBase) this.#targets.set(base, schema);
    for (const anchor of [fragment, schema.$anchor, schema.$dynamicAnchor]) {
      if (anchor) this.#targets.set(`${base}#${anchor}`, schema);
    }
    if (typeof schema.$dynamicAnchor === 'string') this.#dynamicAnchors.push(schema.$dynamicAnchor);
    this.#baseUris.set(schema, base);
    return mapSubschemas(schema, (inner) => this.#index(inner, base));
  }

  #locate(reference: string, base: string): [uri: string, fragment: string] {
    const [address = '', ...fragment] = reference.split('#');
    try {
      return [address === '' ? base : new URL(address, base).href, decodeURIComponent(fragment.join('#'))];
    } catch {
      return this.refuse(`holds ${shown(reference)}, which is no URI reference`);
    }
  }
}

/** Without the parts of an address that may hold a secret. */
function shown(reference: string): string {
  return JSON.stringify(
    reference
      .replace(/\/\/[^/]*@/, '//')
      .replace(/\?[^#]*/, '')
      .slice(0, 200),
  );
}

function hasOldTuple(schema: Subschema): boolean {
  let found = false;
  if (isObject(schema)) {
    rewriteSchema(schema, (inner) => {
      found ||= Array.isArray(inner.items);
      return inner;
    });
  }
  return found;
}
