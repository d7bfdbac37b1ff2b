import { isAnnotation, type JsonSchema } from '../json-schema.js';
import { noted } from './noted.js';

export const KINDS = ['string', 'number', 'boolean', 'object', 'array', 'null'] as const;

/** The kinds of JSON value. An integer is a number. */
export type Kind = (typeof KINDS)[number];

/** The keywords that hold no schema. `const` is an `enum` of one, and the schema `false` has an empty `type`. */
export interface Assertions {
  type?: string[];
  enum?: unknown[];
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: true;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;
}

export interface Union {
  readonly keyword: 'anyOf' | 'oneOf';
  readonly branches: readonly SchemaNode[];
}

/** `if`, or one entry of `dependentRequired`, `dependentSchemas` or `dependencies`. */
export interface Condition {
  readonly when: SchemaNode;
  readonly consequence: SchemaNode;
  readonly otherwise: SchemaNode;
}

/** A schema of either draft in one form, with its references followed: a graph, which may have cycles. */
export interface SchemaNode {
  readonly id: number;
  /** For annotations. */
  readonly source: JsonSchema;
  assertions: Assertions;
  properties?: ReadonlyMap<string, SchemaNode>;
  patternProperties?: ReadonlyMap<string, SchemaNode>;
  additionalProperties?: SchemaNode;
  propertyNames?: SchemaNode;
  prefixItems: readonly SchemaNode[];
  items?: SchemaNode;
  contains?: { readonly node: SchemaNode; readonly min: number; readonly max: number };
  /** The target of `$ref` is one of these. */
  allOf: SchemaNode[];
  unions: Union[];
  conditions: Condition[];
  not?: SchemaNode;
  /** A keyword that cannot be reasoned about. It is known to mean the same only where all of this is the same. */
  opaque: { readonly keyword: string; readonly meaning: unknown; readonly node?: SchemaNode }[];
}

type Settable =
  'source' | 'assertions' | 'unions' | 'prefixItems' | 'items' | 'properties' | `${'pattern' | 'additional'}Properties`;

let lastId = 0;

export function createNode(parts: Partial<Pick<SchemaNode, Settable>> = {}): SchemaNode {
  // All nodes have all members, which keeps the code that reads them fast.
  return {
    id: ++lastId,
    source: parts.source ?? {},
    assertions: parts.assertions ?? {},
    properties: parts.properties,
    patternProperties: parts.patternProperties,
    additionalProperties: parts.additionalProperties,
    propertyNames: undefined,
    prefixItems: parts.prefixItems ?? [],
    items: parts.items,
    contains: undefined,
    allOf: [],
    unions: parts.unions ?? [],
    conditions: [],
    not: undefined,
    opaque: [],
  };
}

export const ANYTHING = createNode();
export const NOTHING = createNode({ assertions: { type: [] } });

export function kindOf(value: unknown): Kind {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : (typeof value as Kind);
}

/** The schemas that may apply to the same value as `node`, one step away. */
export function inPlaceOf({ allOf, unions, conditions }: SchemaNode): SchemaNode[] {
  return [
    ...allOf,
    ...unions.flatMap(({ branches }) => branches),
    ...conditions.flatMap(({ when, consequence, otherwise }) => [when, consequence, otherwise]),
  ];
}

/** The nodes, and all that `step` leads to from them. */
export function closureOf(nodes: Iterable<SchemaNode>, step: (node: SchemaNode) => SchemaNode[]): SchemaNode[] {
  const found = new Set(nodes);
  for (const node of found) for (const next of step(node)) found.add(next);
  return [...found];
}

/** The node, and all that apply whenever it does. */
export function conjunctsOf(node: SchemaNode): SchemaNode[] {
  return node.allOf.length === 0 ? [node] : closureOf([node], ({ allOf }) => allOf);
}

/** Whether the node is a `$ref` and at most some words about it. */
export function isAlias({ source }: SchemaNode): boolean {
  return '$ref' in source && Object.keys(source).every((keyword) => keyword === '$ref' || isAnnotation(keyword));
}

/** The same text for equal JSON values, whatever their key order. */
export function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  const entries = Object.entries(value).map(([name, inner]) => `${JSON.stringify(name)}:${canonical(inner)}`);
  return `{${entries.sort()}}`;
}

export function listOf(node: SchemaNode | undefined): SchemaNode[] {
  return node ? [node] : [];
}

export function hasKind({ assertions: { type } }: SchemaNode, kind: Kind): boolean {
  return !type || type.includes(kind) || (kind === 'number' && type.includes('integer'));
}

/** The kinds of value that the schema may accept. */
export const kindsOf: (node: SchemaNode) => readonly Kind[] = noted((node: SchemaNode) =>
  KINDS.filter((kind) => {
    const fits = (inner: SchemaNode): boolean => kindsOf(inner).includes(kind);
    return (
      hasKind(node, kind) &&
      (node.assertions.enum?.some((value) => kindOf(value) === kind) ?? true) &&
      node.allOf.every(fits) &&
      node.unions.every(({ branches }) => branches.some(fits))
    );
  }),
);
