import type { Change, Comparison } from './change.js';
import { showsBreak } from './check-example.js';
import { adviceFor, describeGap, type Side } from './describe-gap.js';
import { type Gap, pathText } from './gap.js';
import { findGaps } from './inclusion.js';
import { type LoadedSchema, loadSchema } from './loaded-schema.js';
import { findSafeChanges } from './safe-changes.js';
import { isSame } from './same-schema.js';
import { withinAllowance } from './work-limit.js';

const STEPS_FOR_A_VERDICT = 1_000_000;
const STEPS_FOR_EXAMPLES = 300_000;

/**
 * Compares two JSON Schemas, of draft-07 or 2020-12. It never calls them compatible where one side's writer can send
 * a payload that the other's reader rejects: what cannot be decided counts as breaking, and says so.
 *
 * Writers send only declared properties, and readers ignore undeclared ones unless their schema forbids them. So
 * adding or removing an optional field is compatible both ways.
 *
 * @throws ConfigurationError for a schema that is malformed, past the limits, or refers to another document.
 */
export function compareSchemas(before: object | boolean, after: object | boolean): Comparison {
  const [old, current] = [loadSchema('before', before), loadSchema('after', after)];
  const isUnchanged = withinAllowance({ steps: STEPS_FOR_A_VERDICT }, () => isSame(old.root, current.root));
  const backward = isUnchanged ? [] : findBreaks(old, current, 'new-readers');
  const forward = isUnchanged ? [] : findBreaks(current, old, 'old-readers');
  const breaking = [...backward, ...forward];

  const brokenPaths = new Set(breaking.map(({ path }) => path));
  const isNews = ({ path, description }: Change): boolean => description.includes('marked') || !brokenPaths.has(path);
  const safe = withinAllowance({ steps: STEPS_FOR_EXAMPLES }, () => findSafeChanges(old.shapes(), current.shapes()));
  return {
    backward: backward.length === 0,
    forward: forward.length === 0,
    changes: [...breaking, ...(safe ?? []).filter(isNews)],
  };
}

function findBreaks(writer: LoadedSchema, reader: LoadedSchema, side: Side): Change[] {
  const gaps = withinAllowance({ steps: STEPS_FOR_A_VERDICT }, () => findGaps(writer.shapes(), reader.root));
  if (!gaps) {
    const description = 'the schemas are too complex to compare, so this cannot be decided and counts as breaking';
    const advice = 'Simplify their unions and patterns, or make this a new major version.';
    return [{ path: '', description, breaks: side, advice, undecidable: true }];
  }
  const allowance = { steps: STEPS_FOR_EXAMPLES };
  const exampleOf = (gap: Gap): unknown =>
    [...gap.witnesses()].find((payload) => showsBreak(payload, writer.document, reader.document));

  const changes = new Map<string, Change>();
  for (const gap of withoutNoise(gaps)) {
    const [path, text] = [pathText(gap.path), describeGap(gap, side)];
    const key = JSON.stringify([path, text]);
    if (changes.get(key)?.example !== undefined) continue;
    const example = withinAllowance(allowance, () => exampleOf(gap));
    const undecidable = example === undefined && !gap.isCertain;
    if (undecidable && changes.has(key)) continue;
    changes.set(key, {
      path,
      description: undecidable ? `${text}; whether that is safe cannot be decided, so it counts as breaking` : text,
      breaks: side,
      advice: adviceFor(gap, side),
      // A copy, since examples share their parts.
      ...(example !== undefined && { example: JSON.parse(JSON.stringify(example)) }),
      undecidable,
    });
  }
  return [...changes.values()];
}

/** Zod bounds every integer by the safe range. Beside a change of type, that is not worth two more findings. */
function withoutNoise(gaps: readonly Gap[]): Gap[] {
  const retyped = new Set(gaps.filter(({ cause }) => cause === 'type').map(({ path }) => pathText(path)));
  return gaps.filter(
    ({ reader, path }) =>
      typeof reader !== 'number' || Math.abs(reader) !== Number.MAX_SAFE_INTEGER || !retyped.has(pathText(path)),
  );
}
