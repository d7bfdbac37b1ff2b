import { meets } from './evaluate.js';
import { formatNamed, INTEGER_FORMATS, VACUOUS_FOR_STRINGS } from './formats.js';
import type { Gap } from './gap.js';
import { membersOf } from './members.js';
import { hasStep, type NumberRange, numbersNear } from './number-range.js';
import { literal, type TextQuery } from './patterns.js';
import { arraysOf, candidatesOf, objectsOf, samplesOf } from './samples.js';
import type { Assertions } from './schema-node.js';
import type { Shape } from './shape.js';
import { likelyTexts, searchTexts } from './texts.js';

/** Why an assertion may fail, and where to look for a value that fails it. Undefined stands for "it always holds". */
interface Doubt {
  readonly isCertain: boolean;
  readonly candidates: () => Iterable<unknown>;
}

type Keyword = keyof Assertions;

/** The reader's keywords without subschemas that a shape with many values may fail. `required` is left to objects. */
export function assertionGaps(shape: Shape, reader: Assertions): Gap[] {
  const gaps: Gap[] = [];
  for (const keyword of Object.keys(reader) as Keyword[]) {
    const doubt = doubtAbout(shape, keyword, reader);
    if (!doubt) continue;
    gaps.push({
      path: [],
      cause: keyword,
      writer: writerSays(shape, keyword),
      reader: reader[keyword],
      isCertain: doubt.isCertain,
      *witnesses() {
        for (const value of doubt.candidates()) if (meets(reader, keyword, value) === false) yield value;
      },
    });
  }
  return gaps;
}

/** The writer's own word on a keyword, the strictest where it has several. */
export function writerSays({ terms }: Shape, keyword: Keyword): unknown {
  const limits = terms.rules.map(({ assertions }) => assertions[keyword]).filter((limit) => limit !== undefined);
  if (typeof limits[0] !== 'number') return limits[0];
  return /min/i.test(keyword) ? Math.max(...(limits as number[])) : Math.min(...(limits as number[]));
}

function doubtAbout(shape: Shape, keyword: Keyword, reader: Assertions): Doubt | undefined {
  if (shape.kind === 'string') return doubtAboutText(shape, keyword, reader);
  if (keyword === 'enum') return { isCertain: false, candidates: () => candidatesOf(shape) };
  if (shape.range) return doubtAboutNumber(shape, shape.range, keyword, reader);
  return shape.kind === 'array' ? doubtAboutArray(shape, keyword, reader) : doubtAboutObject(shape, keyword, reader);
}

function doubtAboutNumber(shape: Shape, range: NumberRange, keyword: Keyword, reader: Assertions): Doubt | undefined {
  const { low, high, excludesLow, excludesHigh } = range;
  const limit = reader[keyword] as number;
  const unless = (holds: boolean, ...anchors: number[]): Doubt | undefined =>
    holds ? undefined : { isCertain: true, candidates: () => anchors.flatMap((at) => [...numbersNear(range, at)]) };
  switch (keyword) {
    case 'type':
      return unless(reader.type?.includes('number') || hasStep(range, 1), 1);
    case 'minimum':
      return unless(low >= limit, limit);
    case 'maximum':
      return unless(high <= limit, limit);
    case 'exclusiveMinimum':
      return unless(low > limit || (low === limit && excludesLow), limit);
    case 'exclusiveMaximum':
      return unless(high < limit || (high === limit && excludesHigh), limit);
    case 'multipleOf':
      return unless(hasStep(range, limit), 1);
    case 'format': {
      const size = INTEGER_FORMATS.get(reader.format ?? '');
      if (size === undefined) return undefined;
      const isImplied = shape.all('format').some((own) => size >= (INTEGER_FORMATS.get(own) ?? Number.NaN));
      const isWithin = size === Number.POSITIVE_INFINITY || (low >= -size && high < size);
      return unless(isImplied || (isWithin && hasStep(range, 1)), 1, size, -size);
    }
    default:
      return undefined;
  }
}

function doubtAboutText(shape: Shape, keyword: Keyword, reader: Assertions): Doubt | undefined {
  const ifAny = (wanted: Partial<TextQuery>): Doubt | undefined => {
    if (searchTexts(shape, wanted).none) return undefined;
    const isPlain = !wanted.avoiding && shape.all('pattern').length + shape.all('format').length === 0;
    return { isCertain: isPlain, candidates: () => likelyTexts(shape, wanted) };
  };
  const { minLength = 0, maxLength = 0, pattern = '', format = '', enum: values = [] } = reader;
  switch (keyword) {
    case 'minLength':
      return ifAny({ maxLength: minLength - 1 });
    case 'maxLength':
      return ifAny({ minLength: maxLength + 1 });
    case 'pattern':
      return ifAny({ avoiding: [pattern] });
    case 'enum': {
      const literals = values.filter((value) => typeof value === 'string').map(literal);
      return ifAny({ avoiding: literals.length > 0 ? [literals.join('|')] : [] });
    }
    case 'format': {
      const implied = shape.all('format').flatMap((own) => [own, ...(formatNamed(own).within ?? [])]);
      if (VACUOUS_FOR_STRINGS.has(format) || implied.includes(format)) return undefined;
      return { isCertain: false, candidates: () => likelyTexts(shape) };
    }
    default:
      return undefined;
  }
}

/** The most items that an array of the shape has: a tuple ends where no item is allowed. */
export function maxItemsOf(shape: Shape): number {
  const { prefixLength, maxSize } = shape;
  for (let index = 0; index <= prefixLength && index < maxSize; index++) {
    if (shape.item(index).length === 0) return index;
  }
  const rest = shape.item(prefixLength);
  if (shape.all('uniqueItems').length === 0 || !rest.every(({ values }) => values)) return maxSize;
  return Math.min(maxSize, prefixLength + rest.flatMap(({ values }) => values).length);
}

function doubtAboutArray(
  shape: Shape,
  keyword: Keyword,
  { minItems = 0, maxItems = 0 }: Assertions,
): Doubt | undefined {
  const { minSize, prefixLength } = shape;
  const least = shape.parts.reduce((most, { contains }) => Math.max(most, contains?.min ?? 0), minSize);
  if (keyword === 'minItems' && least < minItems) return { isCertain: true, candidates: () => arraysOf(shape, least) };
  if (keyword === 'maxItems' && maxItemsOf(shape) > maxItems) {
    return { isCertain: true, candidates: () => arraysOf(shape, Math.max(least, maxItems + 1)) };
  }
  if (keyword !== 'uniqueItems' || shape.all('uniqueItems').length > 0 || maxItemsOf(shape) < 2) return undefined;
  return {
    isCertain: false,
    *candidates() {
      for (const first of [0, prefixLength]) {
        const twice = (item: unknown): Map<number, unknown> => new Map([first, first + 1].map((at) => [at, item]));
        for (const item of samplesOf(shape.item(first)))
          yield* arraysOf(shape, Math.max(least, first + 2), twice(item));
      }
    },
  };
}

function doubtAboutObject(shape: Shape, keyword: Keyword, reader: Assertions): Doubt | undefined {
  const { minProperties = 0, maxProperties = 0 } = reader;
  const members = membersOf(shape);
  if (keyword === 'minProperties' && Math.max(shape.minSize, members.required.size) < minProperties) {
    return { isCertain: true, candidates: () => objectsOf(shape) };
  }
  if (keyword !== 'maxProperties' || shape.maxSize <= maxProperties) return undefined;
  const sent = [...members.named].filter((name) => members.property(name).length > 0);
  if (members.regions.length === 0 && sent.length <= maxProperties) return undefined;
  return { isCertain: true, candidates: () => objectsOf(shape, { minSize: maxProperties + 1 }) };
}
