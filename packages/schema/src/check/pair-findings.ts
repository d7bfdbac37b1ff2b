import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../compare/change.js';
import { compareSchemas } from '../compare/compare-schemas.js';
import { nameOf, versionOf } from '../contract-file.js';
import { type JsonSchema, rewriteSchema, without } from '../json-schema.js';
import { within } from '../read/input-error.js';
import type { LocatedContract } from '../store/read-contracts.js';
import type { Compatibility, Finding } from './finding.js';

const PROTECTED: Readonly<Record<Compatibility, readonly Change['breaks'][]>> = {
  full: ['new-readers', 'old-readers'],
  backward: ['new-readers'],
  forward: ['old-readers'],
};

/** What breaks between two versions of one major. */
export function incompatibilities(before: LocatedContract, after: LocatedContract, mode: Compatibility): Finding[] {
  const breaking = schemaChanges(before, after).filter(({ breaks }) => PROTECTED[mode].includes(breaks));
  return [...keyChanges(before, after), ...breaking].map((change) => ({
    kind: 'incompatible',
    ...placeOf(before, after),
    ...change,
    advice: change.advice ?? `Undo the change, or declare it as version ${versionOf(after).major + 1}.0.`,
  }));
}

/** How a contract differs from the stored one with its version. Wording and examples may change freely. */
export function unversionedChanges(stored: LocatedContract, declared: LocatedContract): Finding[] {
  const changes = [...keyChanges(stored, declared), ...schemaChanges(stored, declared)];
  const { major, minor } = versionOf(declared);
  const needsMajor = major > 0 && changes.some(({ breaks }) => breaks !== 'nobody');
  const next = needsMajor ? `${major + 1}.0` : `${major}.${minor + 1}`;
  return changes.map((change) => ({
    kind: 'unversioned',
    ...placeOf(stored, declared),
    ...change,
    advice: `Version ${stored.version} is stored already. Undo the change, or declare it as version ${next}.`,
  }));
}

function placeOf(
  before: LocatedContract,
  after: LocatedContract,
): Pick<Finding, 'type' | 'version' | 'against' | 'file'> {
  return { type: after.type, version: after.version, against: before.version, file: after.file };
}

function schemaChanges(before: LocatedContract, after: LocatedContract): readonly Change[] {
  const [first, second] = [withoutMarks(before.schema), withoutMarks(after.schema)];
  if (isDeepStrictEqual(first, second)) return [];
  return within(`${nameOf(after)} against ${before.file}`, () => compareSchemas(first, second).changes);
}

/** A released version can be deprecated, or a field of it marked sensitive, as freely as it can be reworded. */
function withoutMarks(schema: JsonSchema): JsonSchema {
  return rewriteSchema(schema, (copy) => without(copy, '$id', 'deprecated', 'x-sensitive'));
}

/** Gaining a key only adds order. Losing or changing one reorders the events that a reader counts on. */
function keyChanges({ key: before, version }: LocatedContract, after: LocatedContract): Change[] {
  if (before === after.key) return [];
  if (before === undefined) {
    const change = { path: after.key ?? '', description: 'became the ordering key', undecidable: false };
    return version === after.version ? [{ ...change, breaks: 'nobody' }] : [];
  }
  const description = `is no longer the ordering key${after.key === undefined ? '' : `; ${after.key} is`}`;
  return [{ path: before, description, breaks: 'old-readers', undecidable: false }];
}
