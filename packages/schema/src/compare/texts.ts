import { formatNamed } from './formats.js';
import { findText, literal, type TextQuery, type TextSearch } from './patterns.js';
import type { Shape } from './shape.js';

const MAX_PADDING = 100_000;

function queryOf(shape: Shape, wanted: Partial<TextQuery>): TextQuery {
  const outlines = shape.all('format').flatMap((format) => formatNamed(format).outline ?? []);
  return {
    matching: [...shape.all('pattern'), ...outlines, ...(wanted.matching ?? [])],
    avoiding: wanted.avoiding ?? [],
    minLength: Math.max(shape.minSize, wanted.minLength ?? 0),
    maxLength: Math.min(shape.maxSize, wanted.maxLength ?? Number.POSITIVE_INFINITY),
  };
}

/** Looks among the strings of a shape for one that is also as wanted. */
export function searchTexts(shape: Shape, wanted: Partial<TextQuery> = {}): TextSearch {
  return findText(queryOf(shape, wanted));
}

/** Strings that are likely to be of the shape and as wanted, the most natural first. The caller checks them. */
export function* likelyTexts(shape: Shape, wanted: Partial<TextQuery> = {}): Generator<string> {
  const query = queryOf(shape, wanted);
  const formatted = shape.all('format').flatMap((format) => formatNamed(format).samples);
  yield* formatted;
  yield* ['text', 'more text'];
  for (const sample of query.minLength < MAX_PADDING ? formatted : []) {
    const padding = 'a'.repeat(Math.max(0, query.minLength - sample.length));
    yield* [padding + sample, sample + padding, sample.toUpperCase()];
  }
  const avoiding = [...query.avoiding];
  for (let minLength = Math.max(query.minLength, 1); avoiding.length < query.avoiding.length + 8; ) {
    const { text } = findText({ ...query, avoiding, minLength });
    if (text === undefined) break;
    yield text;
    avoiding.push(literal(text));
    // A lookahead is out of the search's sight, and often asks for more characters, or for several kinds.
    if (avoiding.length % 3 === 0) minLength++;
  }
  yield* ['', 'Aa1!'.padEnd(Math.min(query.minLength, MAX_PADDING), 'a'), '?'];
  for (let count = 1; count < 2_000; count++) yield `${count}`.padStart(Math.min(query.minLength, 100), 'a');
}
