import type { Change } from './change.js';
import { alternativesOf, definitionOf, type Field, fieldsOf, isMarked, tagText } from './fields.js';
import { pathText } from './gap.js';
import { noted } from './noted.js';
import { NOTHING } from './schema-node.js';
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

      const mayDiffer = (name: string): boolean => {
        const wording = wordingsOf(old).get(name);
        return wording === undefined || wording !== wordingsOf(current).get(name);
      };
      const gone = new Map(fieldsOf(old, mayDiffer).map((field) => [keyOf(field), field]));
      for (const field of fieldsOf(current, mayDiffer)) {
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

/** The text of each property that one schema tells all about. Most are the same in both versions, and are skipped. */
const wordingsOf = noted(({ terms: { rules, hints } }: Shape): Map<string, string> => {
  const [only, ...others] = rules.filter(
    (rule) => rule.properties ?? rule.patternProperties ?? rule.additionalProperties,
  );
  const wordings = new Map<string, string>();
  if (!only?.properties || only.patternProperties || others.length + hints.length > 0) return wordings;
  for (const [name, node] of only.properties) {
    const text = JSON.stringify(node.source);
    spend(text.length >> 8);
    if (node !== NOTHING && !/"\$(ref|dynamicRef)":/.test(text)) wordings.set(name, text);
  }
  return wordings;
});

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
