import { applicatorGaps } from './applicator-gaps.js';
import { arrayGaps } from './array-gaps.js';
import { assertionGaps } from './assertion-gaps.js';
import { isEmpty } from './emptiness.js';
import { surelyAccepts } from './evaluate.js';
import type { Gap, InnerGaps } from './gap.js';
import { listedGaps } from './listed-gaps.js';
import { objectGaps } from './object-gaps.js';
import { pick } from './pick.js';
import { isSame } from './same-schema.js';
import { candidatesOf } from './samples.js';
import { ANYTHING, isAlias, kindsOf, type SchemaNode } from './schema-node.js';
import type { Shape } from './shape.js';
import { keyOf } from './terms.js';
import { typeNamesOf } from './type-names.js';
import { descend, spend } from './work-limit.js';

const MAX_GAPS = 500;
const WITNESSES_PER_LEVEL = 4;

/**
 * Tries to prove that the reader accepts all that the writer can send. Whatever is not proved is a gap, so that no
 * gaps means a proof.
 */
export function findGaps(writer: readonly Shape[], reader: SchemaNode): readonly Gap[] {
  return new Inclusion().gaps(writer, reader);
}

interface Entry {
  /** Undefined while the question is open. */
  gaps?: readonly Gap[];
  wasAssumed?: boolean;
}

class Inclusion {
  readonly #entries = new Map<string, Entry>();
  /** The questions answered "no gaps", in order, since an answer may rest on an assumption that then fails. */
  readonly #proofs: string[] = [];

  readonly gaps: InnerGaps = (shapes, reader) => {
    let gaps: Gap[] = [];
    // A break of one branch shows again wherever that branch overlaps another, only less clearly.
    for (const isOverlap of [false, true]) {
      if (gaps.length > 0) break;
      for (const shape of shapes)
        if (shape.terms.isOverlap === isOverlap) gaps = gaps.concat(this.#remembered(shape, reader));
    }
    gaps = gaps.slice(0, MAX_GAPS);
    spend(gaps.length);
    const [first] = shapes;
    if (!first || !gaps.some(isAboutType)) return gaps;
    const types = { writer: typeNamesOf(shapes), reader: typeNamesOf(first.another({ tests: [reader] })) };
    return gaps.map((gap) =>
      isAboutType(gap) && `${types.writer}` !== `${types.reader}` ? { ...gap, ...types } : gap,
    );
  };

  /**
   * A question that comes up again while it is open is about a value inside the first, so by induction on the size
   * of the value it may be assumed. That is why only inner values pass through here.
   */
  #remembered(shape: Shape, reader: SchemaNode): readonly Gap[] {
    // Every reference to a type asks the same question.
    if (isAlias(reader)) return this.#remembered(shape, reader.allOf[0] as SchemaNode);
    const rules = shape.terms.rules.filter((rule) => !isAlias(rule));
    const question = `${reader.id} ${shape.kind} ${keyOf({ ...shape.terms, rules })}`;
    const known = this.#entries.get(question);
    if (known) {
      known.wasAssumed ||= !known.gaps;
      return known.gaps ?? [];
    }
    const entry: Entry = {};
    this.#entries.set(question, entry);
    const proofsBefore = this.#proofs.length;
    const gaps = this.#gapsInPlace(shape, reader);
    entry.gaps = gaps.length > 0 && isEmpty(shape) ? [] : gaps.map((gap) => checked(gap, shape, reader));
    if (entry.gaps.length === 0) this.#proofs.push(question);
    else if (entry.wasAssumed) for (const proved of this.#proofs.splice(proofsBefore)) this.#entries.delete(proved);
    return entry.gaps;
  }

  readonly #gapsInPlace = (shape: Shape, reader: SchemaNode): Gap[] =>
    descend(() => {
      if (reader === ANYTHING || shape.parts.some((part) => isSame(part, reader))) return [];
      if (!kindsOf(reader).includes(shape.kind)) {
        const types = { writer: typeNamesOf([shape]), reader: typeNamesOf(shape.another({ tests: [reader] })) };
        return [{ path: [], cause: 'type', ...types, isCertain: true, witnesses: () => candidatesOf(shape) }];
      }
      if (shape.values) return listedGaps(shape, shape.values, reader);
      return [
        ...assertionGaps(shape, reader.assertions),
        ...(shape.kind === 'object' ? objectGaps(shape, reader, this.gaps) : []),
        ...(shape.kind === 'array' ? arrayGaps(shape, reader, this.gaps) : []),
        ...applicatorGaps(shape, reader, this.#gapsInPlace),
      ];
    });
}

/** Keeps the witnesses that the writer can send and the reader does not take. */
function checked(gap: Gap, shape: Shape, reader: SchemaNode): Gap {
  const saysMore = ({ conditions, opaque, contains, assertions }: SchemaNode): boolean =>
    conditions.length + opaque.length > 0 || contains !== undefined || 'maxProperties' in assertions;
  const shows = (value: unknown): boolean => shape.admits(value) && !surelyAccepts(reader, value);
  return {
    ...gap,
    isCertain: gap.isCertain && shape.terms.excluded.length === 0 && !shape.parts.some(saysMore),
    witnesses: () => pick(gap.witnesses(), shows, WITNESSES_PER_LEVEL),
  };
}

function isAboutType({ cause, path }: Gap): boolean {
  return cause === 'type' && path.length === 0;
}
