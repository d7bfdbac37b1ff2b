import { tagsOf } from './emptiness.js';
import { stepTo } from './gap.js';
import { membersOf } from './members.js';
import { noted } from './noted.js';
import type { Shape } from './shape.js';

/** A place in a payload, as people think of it. */
export interface Field {
  /** The last step of its path. */
  readonly step: string;
  readonly name: string;
  /** Undefined for what is no named property. */
  readonly isRequired?: boolean;
  /** For the values of a record: the pattern that their names match. */
  readonly namePattern?: string;
  readonly shapes: readonly Shape[];
}

/** The declared fields directly inside an object or an array. */
export function fieldsOf(shape: Shape, isWanted: (name: string) => boolean = () => true): Field[] {
  if (shape.kind === 'array') {
    const { prefixLength } = shape;
    const places = Array.from({ length: prefixLength + 1 }, (_, index) => (index < prefixLength ? `[${index}]` : '[]'));
    const fields = places.map((step, index) => ({ step, name: step, shapes: shape.item(index) }));
    return fields.filter(({ shapes }, index) => index < shape.maxSize && isDescribed(shapes));
  }
  if (shape.kind !== 'object') return [];
  const members = membersOf(shape);
  const named = [...members.declared].filter(isWanted).map((name) => ({
    step: stepTo(name),
    name,
    isRequired: members.required.has(name),
    shapes: members.property(name),
  }));
  const unnamed = members.regions.map(({ matching: [namePattern], shapes }) => ({
    step: '.*',
    name: '*',
    namePattern,
    shapes,
  }));
  // A record whose keys are listed has no region, but its values are alike all the same.
  const listed = [...members.named].find((name) => !members.declared.has(name));
  if (unnamed.length === 0 && listed !== undefined) {
    unnamed.push({ step: '.*', name: '*', namePattern: undefined, shapes: members.property(listed) });
  }
  return [...named.filter(({ shapes }) => shapes.length > 0), ...unnamed.filter(({ shapes }) => isDescribed(shapes))];
}

function isDescribed(shapes: readonly Shape[]): boolean {
  return shapes.some(({ terms }) => terms.rules.some(({ source }) => Object.keys(source).length > 0));
}

/** What tells this branch of a union from the others, as in `method: "card"`. */
export function tagText(shape: Shape): string | undefined {
  const tag = tagsOf(shape).find(([, values]) => values.length === 1);
  return tag && `${tag[0]}: ${JSON.stringify(tag[1][0])}`;
}

/** Whether one of the schemas of a field sets this annotation to true. */
export function isMarked(shapes: readonly Shape[], mark: 'deprecated' | 'x-sensitive'): boolean {
  return shapes.some(({ terms }) => terms.rules.some(({ source }) => source[mark] === true));
}

/** The same text for every use of one type, whatever is said of it at the place of use. */
export const definitionOf = noted(({ kind, terms }: Shape): string => {
  const defining = terms.rules.filter(
    (rule) =>
      rule.properties ?? rule.patternProperties ?? rule.additionalProperties ?? rule.items ?? rule.prefixItems[0],
  );
  return `${kind} ${defining.map(({ id }) => id)}`;
});

/** The shapes that stand for one branch each. */
export function alternativesOf(shapes: readonly Shape[]): Shape[] {
  return shapes.filter(({ terms }) => !terms.isOverlap);
}
