import type { Change } from './change.js';
import { alternativesOf, definitionOf, type Field, fieldsOf, isMarked, tagText } from './fields.js';
import { pathText } from './gap.js';
import type { Shape } from './shape.js';
import { spend } from './work-limit.js';

const MARKS = [
  ['deprecated', 'deprecated'],
  ['x-sensitive', 'sensitive'],
] as const;

interface Place {
  readonly path: readonly string[];
  readonly before: readonly Shape[];
  readonly after: readonly Shape[];
}

/** What people want to know of beside the breaks: optional fields that came or went, and marks that changed. */
export function findSafeChanges(before: readonly Shape[], after: readonly Shape[]): Change[] {
  const changes: Change[] = [];
  const note = (path: readonly string[], description: string): void => {
    changes.push({ path: pathText(path), description, breaks: 'nobody', undecidable: false });
  };
  const seen = new Set<string>();
  const places: Place[] = [{ path: [], before, after }];
  for (const { path, before, after } of places) {
    spend(1 + (path.length >> 3));
    for (const [mark, word] of MARKS) {
      const is = isMarked(after, mark);
      if (is !== isMarked(before, mark)) note(path, is ? `was marked ${word}` : `is no longer marked ${word}`);
    }
    if (!before.some(({ kind }) => kind === 'object' || kind === 'array')) continue;
    for (const [old, current] of counterparts(alternativesOf(before), alternativesOf(after))) {
      // A type that is used twice, or inside itself, is told of at its shortest path.
      const key = `${definitionOf(old)} ${definitionOf(current)}`;
      if (seen.has(key)) continue;
      seen.add(key);

      const gone = new Map(fieldsOf(old).map((field) => [keyOf(field), field]));
      for (const field of fieldsOf(current)) {
        const was = gone.get(keyOf(field));
        gone.delete(keyOf(field));
        if (was) places.push({ path: [...path, field.step], before: was.shapes, after: field.shapes });
        else if (field.isRequired === false) note([...path, field.step], 'optional field was added');
      }
      for (const { step, isRequired } of gone.values()) {
        if (isRequired === false) note([...path, step], 'optional field was removed');
      }
    }
  }
  return changes;
}

function keyOf({ name, isRequired, namePattern }: Field): string {
  return isRequired === undefined ? `${name} ${namePattern}` : `.${name}`;
}

/** Pairs the objects and the arrays of two unions: by their tags, else in order. */
function counterparts(before: readonly Shape[], after: readonly Shape[]): [Shape, Shape][] {
  const [old, current] = [before[0], after[0]];
  if (old && current && before.length + after.length === 2) return old.kind === current.kind ? [[old, current]] : [];
  return (['object', 'array'] as const).flatMap((kind) => {
    const olds = before.filter((shape) => shape.kind === kind);
    const news = after.filter((shape) => shape.kind === kind);
    const tagOf = olds.length > 1 || news.length > 1 ? tagText : (): undefined => undefined;
    const waiting = new Map<string | undefined, Shape[]>();
    for (const old of olds) waiting.set(tagOf(old), [...(waiting.get(tagOf(old)) ?? []), old]);
    return news.flatMap((current): [Shape, Shape][] => {
      const old = waiting.get(tagOf(current))?.shift();
      return old ? [[old, current]] : [];
    });
  });
}
