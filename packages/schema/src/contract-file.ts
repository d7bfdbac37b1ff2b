import { isObject, parseVersion, type Version } from '@tidings/core/internal';
import { inDraft } from './drafts.js';
import { type Draft, type JsonSchema, without } from './json-schema.js';

/** Which event a schema belongs to. */
export interface ContractIdentity {
  readonly type: string;
  readonly version: string;
  /** The property that orders events. */
  readonly key?: string;
}

/** One version of one event, as `<type>/<version>.json` holds it. */
export interface ContractFile extends ContractIdentity {
  /** In draft 2020-12. Every `$ref` in it is `#` or `#/$defs/<name>`. */
  readonly schema: JsonSchema;
}

/** The keyword that holds the identity, in a contract file and in an AsyncAPI message. */
export const STAMP = 'x-tidings';

/** Files are kept for good: a new format takes a new number, and `readStamp` goes on reading the old ones. */
const FORMAT = 1;

export function stampOf({ type, version, key }: ContractIdentity): object {
  return { format: FORMAT, type, version, ...(key !== undefined && { key }) };
}

/** The identity in a contract file or a message. Undefined for one that Tidings did not write. */
export function readStamp(holder: Record<string, unknown>): ContractIdentity | undefined {
  const stamp = holder[STAMP];
  if (stamp === undefined) return undefined;
  const { format, type, version, key } = isObject(stamp) ? stamp : ({} as JsonSchema);
  if (typeof format === 'number' && format > FORMAT) {
    throw new Error(`it has format ${format}, and this release reads format ${FORMAT}; upgrade Tidings`);
  }
  if (format !== FORMAT) throw new Error(`${STAMP}.format must be the number ${FORMAT}`);
  if (typeof type !== 'string' || type === '') throw new Error(`${STAMP}.type must be the event's type`);
  if (typeof version !== 'string' || !parseVersion(version)) {
    throw new Error(`${STAMP}.version must be a version in quotes, such as "1.0"`);
  }
  if (key !== undefined && typeof key !== 'string') throw new Error(`${STAMP}.key must be a property's name`);
  return { type, version, ...(key !== undefined && { key }) };
}

/** What is written to `<type>/<version>.json`. */
export function storedDocument(file: ContractFile, draft: Draft): JsonSchema {
  const schema = inDraft(file.schema, draft, nameOf(file));
  return { $schema: schema.$schema, [STAMP]: stampOf(file), ...without(schema, STAMP) };
}

/** `order.placed 1.0`. */
export function nameOf({ type, version }: ContractIdentity): string {
  return `${type} ${version}`;
}

export function versionOf({ version }: ContractIdentity): Version {
  return parseVersion(version) as Version;
}

/** Orders by type, then from the oldest version to the newest. `1`, `1.0` and `1.0.0` are equal. */
export function byTypeAndVersion(first: ContractIdentity, second: ContractIdentity): number {
  if (first.type !== second.type) return first.type < second.type ? -1 : 1;
  const [a, b] = [versionOf(first), versionOf(second)];
  return a.major - b.major || a.minor - b.minor || a.patch - b.patch;
}

/** The first two entries that have one type and version. */
export function findTwins<T extends ContractIdentity>(files: readonly T[]): [T, T] | undefined {
  const sorted = files.toSorted(byTypeAndVersion);
  const at = sorted.findIndex((file, index) => index > 0 && byTypeAndVersion(sorted[index - 1] as T, file) === 0);
  return at === -1 ? undefined : [sorted[at - 1] as T, sorted[at] as T];
}

/** The entries of each type, oldest first. */
export function groupByType<T extends ContractIdentity>(files: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const file of files.toSorted(byTypeAndVersion)) groups.set(file.type, [...(groups.get(file.type) ?? []), file]);
  return groups;
}
