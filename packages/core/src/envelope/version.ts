import type { Envelope } from './envelope.js';

export interface Version {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
}

const VERSION = /^(0|[1-9]\d{0,8})(?:\.(0|[1-9]\d{0,8})(?:\.(0|[1-9]\d{0,8}))?)?$/;
const MAJOR_ENDING = /\.v(0|[1-9]\d{0,8})$/;

/** Reads `MAJOR[.MINOR[.PATCH]]`; undefined for any other text. */
export function parseVersion(text: string): Version | undefined {
  const match = VERSION.exec(text);
  return match ? { major: Number(match[1]), minor: Number(match[2] ?? 0), patch: Number(match[3] ?? 0) } : undefined;
}

type Versioned = Pick<Envelope, 'type' | 'dataversion'>;

/** The major of `dataversion`, else of the type's `.v<major>` ending, else 1. NaN for a version that has none. */
export function majorOf({ type, dataversion }: Versioned): number {
  if (dataversion !== undefined) return Number.parseInt(dataversion, 10);
  return Number(MAJOR_ENDING.exec(type)?.[1] ?? 1);
}

/** The type less its `.v<major>` ending: the name that all versions of an event share. */
export function familyOf(type: string): string {
  return type.replace(MAJOR_ENDING, '');
}

/**
 * The routing key or subject of an event: its type for major 0 and 1, and `<type>.v<major>` from 2 on, so that a
 * breaking version has a topic of its own. A type that already ends so is its own topic.
 */
export function topicOf(envelope: Versioned): string {
  const { type } = envelope;
  const major = majorOf(envelope);
  return major >= 2 && !type.endsWith(`.v${major}`) ? `${type}.v${major}` : type;
}

/** One name for an event and its major, whether or not its type ends in `.v<major>`. */
export function identityOf(type: string, major: number): string {
  return `${type.endsWith(`.v${major}`) ? familyOf(type) : type} ${major}`;
}
