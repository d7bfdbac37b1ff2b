import { schemasOfProperty } from './evaluate.js';
import { noted } from './noted.js';
import { matches } from './patterns.js';
import { createNode, listOf, NOTHING, type SchemaNode } from './schema-node.js';
import type { Shape } from './shape.js';
import { spend } from './work-limit.js';

/** Properties that are not named one by one: those whose names match and avoid these patterns. */
export interface Region {
  readonly matching: readonly string[];
  readonly avoiding: readonly string[];
  readonly shapes: readonly Shape[];
}

const TEXT = createNode({ assertions: { type: ['string'] } });

export const membersOf = noted((shape: Shape): Members => new Members(shape));

/**
 * The properties of an object shape. A writer sends only declared ones. So an object with `properties` or
 * `patternProperties` holds no others, unless `additionalProperties` or `unevaluatedProperties` declares the rest.
 * One with neither is open.
 */
class Members {
  readonly required: ReadonlySet<string>;
  /** Every name that the shape speaks of. */
  readonly named: ReadonlySet<string>;
  readonly declared: ReadonlySet<string>;
  /** The shapes of the names themselves. */
  readonly keys: readonly Shape[];
  readonly #shape: Shape;
  readonly #declaredPatterns: readonly string[];
  readonly #isOpen: boolean;
  readonly #properties = new Map<string, readonly Shape[]>();

  constructor(shape: Shape) {
    const { rules, tests, hints } = shape.terms;
    const declaring = [...rules, ...hints];
    this.#shape = shape;
    this.#isOpen = !rules.some((rule) => rule.properties ?? rule.patternProperties) || declaring.some(declaresTheRest);
    this.#declaredPatterns = declaring.filter((node) => node.patternProperties).flatMap(patternsOf);
    const tested = shape.parts.filter((part) => part.propertyNames).map((part) => part.propertyNames as SchemaNode);
    this.keys = shape.another({ tests: [TEXT, ...tested] });
    this.required = new Set(([] as string[]).concat(...shape.all('required')));
    this.declared = namesOf(declaring);
    const isAllDeclared = tests.length + tested.length === 0;
    const listed = isAllDeclared
      ? []
      : [...namesOf(tests), ...this.keys.flatMap(({ values = [] }) => values as string[])];
    this.named = isAllDeclared ? this.declared : new Set([...this.declared, ...listed]);
    spend(this.named.size);
  }

  /** Empty where the writer never sends the property. */
  property(name: string): readonly Shape[] {
    let shapes = this.#properties.get(name);
    if (!shapes) {
      const isDeclared =
        this.#isOpen || this.declared.has(name) || this.#declaredPatterns.some((pattern) => matches(pattern, name));
      const isSent = isDeclared && this.keys.some((key) => key.admits(name));
      shapes = isSent ? this.#shape.inner((node) => schemasOfProperty(node, name)) : [];
      this.#properties.set(name, shapes);
    }
    return shapes;
  }

  /** Together they cover every property that is not `named`. They may overlap. */
  get regions(): Region[] {
    const isClosed = !this.#isOpen && this.#declaredPatterns.length === 0;
    if (isClosed || this.keys.every(({ values }) => values)) return [];
    const shape = this.#shape;
    const all = [...shape.parts, ...shape.terms.hints];
    const patterns = [...new Set(this.#isOpen ? all.flatMap(patternsOf) : this.#declaredPatterns)];
    // A name may match several patterns, and then each of them declares what lies inside its value.
    const hints = [...shape.terms.rules, ...shape.terms.hints].flatMap(({ patternProperties, additionalProperties }) =>
      patternProperties ? [...patternProperties.values()].concat(additionalProperties ?? []) : [],
    );
    const regions = patterns.map((pattern): Region => {
      const pick = (node: SchemaNode): SchemaNode[] =>
        listOf(node.patternProperties?.size ? node.patternProperties.get(pattern) : node.additionalProperties);
      return { matching: [pattern], avoiding: [], shapes: shape.inner(pick, hints) };
    });
    if (this.#isOpen) {
      regions.push({
        matching: [],
        avoiding: patterns,
        shapes: shape.inner((node) => listOf(node.additionalProperties)),
      });
    }
    return regions.filter(({ shapes }) => shapes.length > 0);
  }
}

function namesOf(nodes: readonly SchemaNode[]): Set<string> {
  const names = new Set<string>();
  for (const { properties, assertions } of nodes) {
    for (const name of properties?.keys() ?? []) names.add(name);
    for (const name of assertions.required ?? []) names.add(name);
  }
  return names;
}

function patternsOf({ patternProperties }: SchemaNode): string[] {
  return [...(patternProperties?.keys() ?? [])];
}

function declaresTheRest({ additionalProperties, opaque }: SchemaNode): boolean {
  return (
    (additionalProperties !== undefined && additionalProperties !== NOTHING) ||
    // What a dynamic reference declares is unknown.
    opaque.some(({ keyword, node }) =>
      keyword === 'unevaluatedProperties' ? node !== NOTHING : keyword.endsWith('Ref'),
    )
  );
}
