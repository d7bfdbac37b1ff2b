import { isObject, type JsonObject, type JsonValue } from '../json/json-value.js';
import type { PathSegment } from '../json/path.js';
import type { Validator } from './validator.js';

type Schema = Record<string, unknown>;

/**
 * Finds what a user's JSON Schema does not declare. JSON Schema allows any further property unless told otherwise;
 * a contract does not, wherever it lists `properties` and says nothing of the rest.
 */
export class DeclaredProperties {
  readonly #root: JsonObject;
  readonly #validator: Validator;
  readonly #pointers = new Map<unknown, string>();
  readonly #references = new Map<unknown, string>();
  readonly #byUri = new Map<string, unknown>();
  readonly #patterns = new Map<string, RegExp>();

  constructor(schema: JsonObject, validator: Validator) {
    this.#root = schema;
    this.#validator = validator;
    this.#index(schema, '', 'https://contract.invalid/', '');
  }

  /** A frozen copy of `data` without its undeclared properties, whose paths go to `found`. */
  strip(data: JsonValue, found?: (path: PathSegment[]) => void): JsonValue {
    const visit = (value: JsonValue, given: unknown[], path: PathSegment[]): JsonValue => {
      if (typeof value !== 'object' || value === null) return value;
      const schemas = [...this.#applicable(given, value, new Set())];
      if (schemas.length === 0) return value;
      if (Array.isArray(value)) {
        return Object.freeze(
          value.map((item, i) =>
            visit(
              item,
              schemas.map((each) => itemSchema(each, i)),
              [...path, i],
            ),
          ),
        );
      }
      const closed = schemas.some((each) => each.properties || each.patternProperties || restSchema(each) === false);
      const kept: [string, JsonValue][] = [];
      for (const [name, item] of Object.entries(value)) {
        const declaring = schemas.flatMap((each) => this.#propertySchemas(each, name));
        if (closed && declaring.length === 0) found?.([...path, name]);
        else kept.push([name, visit(item, declaring, [...path, name])]);
      }
      return Object.freeze(Object.fromEntries(kept));
    };
    return visit(data, [this.#root], []);
  }

  /** The schemas that speak of `value`: those given, and what they bring in. */
  #applicable(given: unknown[], value: object, found: Set<Schema>): Set<Schema> {
    const fits = (schema: unknown): boolean =>
      isObject(schema) ? this.#validator.acceptsAt(this.#pointers.get(schema) as string, value) : schema === true;
    for (const schema of given) {
      if (!isObject(schema) || found.has(schema)) continue;
      found.add(schema);
      const more = [this.#byUri.get(this.#references.get(schema) ?? ''), ...((schema.allOf as unknown[]) ?? [])];
      for (const branches of [schema.anyOf, schema.oneOf] as (unknown[] | undefined)[]) {
        const fitting = branches?.filter(fits) ?? [];
        more.push(...(fitting.length > 0 ? fitting : (branches ?? [])));
      }
      if (schema.if !== undefined) more.push(fits(schema.if) ? schema.then : schema.else);
      for (const [name, dependent] of Object.entries(schema.dependentSchemas ?? schema.dependencies ?? {})) {
        if (Object.hasOwn(value, name)) more.push(dependent);
      }
      this.#applicable(more, value, found);
    }
    return found;
  }

  #propertySchemas(schema: Schema, name: string): unknown[] {
    const found: unknown[] = [];
    if (isObject(schema.properties) && Object.hasOwn(schema.properties, name)) found.push(schema.properties[name]);
    for (const [pattern, each] of Object.entries(schema.patternProperties ?? {})) {
      if (!this.#patterns.has(pattern)) this.#patterns.set(pattern, new RegExp(pattern, 'u'));
      if (this.#patterns.get(pattern)?.test(name)) found.push(each);
    }
    if (found.length === 0 && restSchema(schema)) found.push(restSchema(schema));
    if (Array.isArray(schema.required) && schema.required.includes(name)) found.push(true);
    return found;
  }

  /** Notes each subschema under every URI that a `$ref` can name it by. */
  #index(node: unknown, pointer: string, outerBase: string, outerRelative: string): void {
    if (typeof node !== 'object' || node === null) return;
    const { $id, $anchor, $dynamicAnchor, $ref, $dynamicRef } = node as Schema;
    const resolve = (uri: string, from: string): string => (URL.canParse(uri, from) ? new URL(uri, from).href : uri);
    const rebased = typeof $id === 'string' && !$id.startsWith('#');
    const base = rebased ? resolve($id, outerBase).replace(/#$/, '') : outerBase;
    const relative = rebased ? '' : outerRelative;
    this.#pointers.set(node, pointer);
    const names = [relative, $anchor, $dynamicAnchor, typeof $id === 'string' && !rebased ? $id.slice(1) : undefined];
    for (const name of names) if (typeof name === 'string') this.#byUri.set(normal(`${base}#${name}`), node);
    const reference = $ref ?? $dynamicRef;
    if (typeof reference === 'string') this.#references.set(node, normal(resolve(reference, base)));
    for (const [key, child] of Object.entries(node)) {
      const step = `/${encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
      this.#index(child, pointer + step, base, relative + step);
    }
  }
}

const normal = (uri: string): string => decodeURIComponent(uri).replace(/#$/, '');

function restSchema(schema: Schema): unknown {
  return schema.additionalProperties ?? schema.unevaluatedProperties;
}

function itemSchema(schema: Schema, index: number): unknown {
  if (Array.isArray(schema.items)) return schema.items[index] ?? schema.additionalItems;
  return (schema.prefixItems as unknown[] | undefined)?.[index] ?? schema.items ?? schema.unevaluatedItems;
}
