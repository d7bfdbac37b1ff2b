import { KINDS } from './schema-node.js';
import type { Shape } from './shape.js';

/** The JSON Schema types of the shapes, in a fixed order. */
export function typeNamesOf(shapes: readonly Shape[]): string[] {
  const isWhole = ({ kind, values, parts }: Shape): boolean =>
    kind !== 'number' ||
    parts.some(({ assertions }) => assertions.type?.includes('number') === false) ||
    (!parts.some(({ assertions }) => assertions.type) && Boolean(values?.every(Number.isInteger)));
  return KINDS.filter((kind) => shapes.some((shape) => shape.kind === kind)).map((kind) =>
    kind === 'number' && shapes.every(isWhole) ? 'integer' : kind,
  );
}

/** As in `string or null`. */
export function typeText(names: readonly string[]): string {
  if (names.length === KINDS.length && names.includes('number')) return 'any';
  return names.join(' or ') || 'nothing';
}
