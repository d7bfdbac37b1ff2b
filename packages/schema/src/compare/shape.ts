import { mayAccept, schemasOfItem, surelyAccepts } from './evaluate.js';
import { type NumberRange, numbersOf, rangeOf } from './number-range.js';
import { type Assertions, hasKind, KINDS, type Kind, kindOf, type SchemaNode } from './schema-node.js';
import { conjoin, keyOf, NO_TERMS, type Terms } from './terms.js';
import { spend } from './work-limit.js';

const MAX_LISTED_NUMBERS = 32;
const SIZE_KEYWORDS = {
  string: ['minLength', 'maxLength'],
  array: ['minItems', 'maxItems'],
  object: ['minProperties', 'maxProperties'],
} as const;

/** What the shapes of one comparison share. Equal terms give the very same shapes. */
interface Family {
  readonly shapes: Map<string, Shape[]>;
  readonly cases: Map<string, SchemaNode>;
}

/**
 * Values of one kind that a writer can send, with every union decided. A schema is a list of shapes. Whatever a
 * shape tells of its values holds for all of them; it may tell less than the schema does, never more.
 */
export class Shape {
  readonly kind: Kind;
  readonly terms: Terms;
  /** The schemas that every value meets. */
  readonly parts: readonly SchemaNode[];
  /** All the values, where they are few. */
  readonly values: readonly unknown[] | undefined;
  readonly range: NumberRange | undefined;
  /** In characters, items or properties. */
  readonly minSize: number = 0;
  readonly maxSize: number = Number.POSITIVE_INFINITY;
  readonly #family: Family;

  /** All that a writer on this schema can send. */
  static of(root: SchemaNode): Shape[] {
    return Shape.#build({ shapes: new Map(), cases: new Map() }, NO_TERMS, { rules: [root] });
  }

  static #build(family: Family, base: Terms, added: Partial<Terms>, kinds: readonly Kind[] = KINDS): Shape[] {
    spend();
    const key = kinds === KINDS ? keyOf(added) : `${kinds} ${keyOf(base)}/${keyOf(added)}`;
    const known = family.shapes.get(key);
    if (known) return known;
    const shapes: Shape[] = [];
    for (const terms of conjoin(base, added)) {
      for (const kind of kinds) {
        const shape = allowsKind(terms, kind) && new Shape(family, kind, terms);
        if (shape && shape.values?.length !== 0 && shape.minSize <= shape.maxSize) shapes.push(shape);
      }
    }
    family.shapes.set(key, shapes);
    return shapes;
  }

  private constructor(family: Family, kind: Kind, terms: Terms) {
    spend(4);
    this.#family = family;
    this.kind = kind;
    this.terms = terms;
    this.parts = [...terms.rules, ...terms.tests];
    let values = this.all('enum')[0];
    if (kind === 'null') values = [null];
    else if (kind === 'boolean') values = [true, false];
    else if (kind === 'number') {
      this.range = rangeOf(this.parts.map(({ assertions }) => assertions));
      values ??= this.range ? numbersOf(this.range, MAX_LISTED_NUMBERS) : [];
    } else {
      const [min, max] = SIZE_KEYWORDS[kind];
      this.minSize = Math.max(0, ...this.all(min));
      this.maxSize = Math.min(...this.all(max));
    }
    spend(values?.length ?? 0);
    this.values = values?.filter((value) => this.admits(value));
  }

  /** What the parts say under one keyword. */
  all<Keyword extends keyof Assertions>(keyword: Keyword): NonNullable<Assertions[Keyword]>[] {
    return this.parts.map(({ assertions }) => assertions[keyword]).filter((limit) => limit !== undefined);
  }

  /** False only for a value that is certainly not one of this shape's. */
  admits(value: unknown): boolean {
    return (
      kindOf(value) === this.kind &&
      this.parts.every((part) => mayAccept(part, value)) &&
      !this.terms.excluded.some((node) => surelyAccepts(node, value))
    );
  }

  /** The values of this shape that also meet these terms. */
  narrow(terms: Partial<Terms>): Shape[] {
    return Shape.#build(this.#family, this.terms, terms, [this.kind]);
  }

  /** The values of this shape in one case, which is made once for each name. */
  inCase(name: string, create: () => SchemaNode): Shape[] {
    const node = this.#family.cases.get(name) ?? create();
    this.#family.cases.set(name, node);
    return this.narrow({ tests: [node] });
  }

  /** The shapes of another value in the same comparison. */
  another(terms: Partial<Terms>): Shape[] {
    return Shape.#build(this.#family, NO_TERMS, terms);
  }

  /** The shapes of a value inside this one, given which schemas each of the terms applies to it. */
  inner(pick: (node: SchemaNode) => SchemaNode[], hints: SchemaNode[] = []): Shape[] {
    const from = (nodes: readonly SchemaNode[]): SchemaNode[] => {
      const found: SchemaNode[] = [];
      for (const node of nodes) found.push(...pick(node));
      return found;
    };
    const { terms } = this;
    return this.another({
      rules: from(terms.rules),
      tests: from(terms.tests),
      hints: [...from(terms.hints), ...hints],
    });
  }

  item(index: number): Shape[] {
    const contained = [...this.terms.rules, ...this.terms.hints].flatMap(({ contains }) => contains?.node ?? []);
    return this.inner((node) => schemasOfItem(node, index), contained);
  }

  /** The index from which all items are alike. */
  get prefixLength(): number {
    return [...this.parts, ...this.terms.hints].reduce((most, node) => Math.max(most, node.prefixItems.length), 0);
  }
}

function allowsKind({ rules, tests, excluded }: Terms, kind: Kind): boolean {
  const allows = (node: SchemaNode): boolean => hasKind(node, kind);
  // Only schemas of a document are ever excluded, so their source tells all.
  const takesAll = ({ source, assertions: { type } }: SchemaNode): boolean =>
    Object.keys(source).every((keyword) => keyword === 'type') && (!type || type.includes(kind));
  return rules.every(allows) && tests.every(allows) && !excluded.some(takesAll);
}
