import { alternativesOf, definitionOf, type Field, fieldsOf, isMarked, tagText } from '../compare/fields.js';
import { pathText } from '../compare/gap.js';
import { loadSchema } from '../compare/loaded-schema.js';
import type { SchemaNode } from '../compare/schema-node.js';
import type { Shape } from '../compare/shape.js';
import { typeNamesOf, typeText } from '../compare/type-names.js';
import { descend, withinAllowance } from '../compare/work-limit.js';
import type { JsonSchema } from '../json-schema.js';
import { type Constraint, constraintsOf, formatOf, prefixed } from './constraints.js';

const MAX_ROWS = 1_000;
const STEPS = 300_000;

/** A line in the table of an event's fields. */
export interface FieldRow {
  readonly depth: number;
  readonly path: string;
  readonly name: string;
  /** Undefined for the heading of one alternative of a union, whose name is its tag, if it has one. */
  readonly type?: string;
  readonly format?: string;
  readonly description?: string;
  readonly isOptional?: boolean;
  readonly isSensitive?: boolean;
  readonly isDeprecated?: boolean;
  readonly constraints: readonly Constraint[];
}

export interface FieldTable {
  readonly rows: readonly FieldRow[];
  readonly isComplete: boolean;
}

/** The path at which each type around a field was laid out. */
type Around = ReadonlyMap<string, string>;

export function fieldTableOf(schema: JsonSchema): FieldTable {
  const loaded = loadSchema('schema', schema);
  const rows: FieldRow[] = [];

  function addField(field: Field, outerPath: readonly string[], depth: number, around: Around): void {
    if (rows.length > MAX_ROWS) return;
    const path = [...outerPath, field.step];
    const shapes = alternativesOf(field.shapes);
    // A list takes one line with its items.
    const items = itemsOf(shapes);
    const inner = items ?? shapes;
    const repeated = inner.flatMap((shape) => around.get(definitionOf(shape)) ?? []);
    const given = sharedRules(shapes).find(({ source }) => 'default' in source);
    rows.push({
      depth,
      path: pathText(path),
      name: field.name,
      type: items ? listType(shapes, items) : typeText(typeNamesOf(shapes)),
      format: [...new Set(inner.flatMap((shape) => formatOf(shape) ?? []))].join(', ') || undefined,
      description: field.step === '' ? undefined : descriptionOf([...sharedRules(shapes), ...sharedRules(inner)]),
      isOptional: field.isRequired === false,
      isSensitive: isMarked([...shapes, ...inner], 'x-sensitive'),
      isDeprecated: field.step !== '' && isMarked(shapes, 'deprecated'),
      constraints: [
        ...(field.namePattern === undefined ? [] : [{ words: 'name matches', code: field.namePattern }]),
        ...constraintsOf(shapes),
        ...constraintsOf(items ?? []).map((one) => (one.words ? prefixed('each:', one) : one)),
        ...(given ? [{ words: 'default', code: JSON.stringify(given.source.default) }] : []),
        ...[...new Set(repeated)].map((code) => (code ? { words: 'repeats', code } : { words: 'repeats the whole' })),
      ],
    });
    descend(() => addInside(inner, items ? [...path, '[]'] : path, depth + 1, around));
  }

  function addInside(shapes: readonly Shape[], path: readonly string[], depth: number, around: Around): void {
    const filled = shapes.filter((shape) => !around.has(definitionOf(shape)) && fieldsOf(shape).length > 0);
    const shared = sharedRules(shapes);
    for (const shape of filled) {
      if (filled.length > 1) {
        const description = descriptionOf(shape.terms.rules.filter((rule) => !shared.includes(rule)));
        const name = tagText(shape) ?? '';
        rows.push({ depth, path: pathText(path), name, description, constraints: [] });
      }
      const within = new Map(around).set(definitionOf(shape), pathText(path));
      for (const field of fieldsOf(shape)) addField(field, path, filled.length > 1 ? depth + 1 : depth, within);
    }
  }

  const isComplete = withinAllowance({ steps: STEPS }, () => {
    const shapes = alternativesOf(loaded.shapes());
    const isPlainObject = shapes.every(({ kind }) => kind === 'object') && constraintsOf(shapes).length === 0;
    if (isPlainObject && !isMarked(shapes, 'x-sensitive')) addInside(shapes, [], 0, new Map());
    else addField({ step: '', name: 'data', shapes }, [], 0, new Map());
    return rows.length <= MAX_ROWS;
  });
  return { rows: rows.slice(0, MAX_ROWS), isComplete: isComplete ?? false };
}

/** The items, where the field is a list of items that are all alike, or null. */
function itemsOf(shapes: readonly Shape[]): Shape[] | undefined {
  const [list, ...others] = shapes.filter(({ kind }) => kind !== 'null');
  if (list?.kind !== 'array' || others.length > 0 || list.prefixLength > 0) return undefined;
  return alternativesOf(list.item(0));
}

function listType(shapes: readonly Shape[], items: readonly Shape[]): string {
  const item = typeText(typeNamesOf(items));
  return `${item.includes(' ') ? `(${item})` : item}[]${shapes.length > 1 ? ' or null' : ''}`;
}

/** The schemas that speak of the field as a whole, and not of one alternative. */
function sharedRules(shapes: readonly Shape[]): SchemaNode[] {
  const [first = shapes[0], ...others] = shapes.filter(({ kind }) => kind !== 'null');
  return first?.terms.rules.filter((rule) => others.every(({ terms }) => terms.rules.includes(rule))) ?? [];
}

function descriptionOf(rules: readonly SchemaNode[]): string | undefined {
  const texts = ['description', 'title'].flatMap((keyword) => rules.map(({ source }) => source[keyword]));
  return texts.find((text) => typeof text === 'string');
}
