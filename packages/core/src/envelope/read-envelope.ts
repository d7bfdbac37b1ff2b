import { types } from 'node:util';
import { EventValidationError, type ValidationIssue } from '../errors/event-validation-error.js';
import { asBuffer, isBase64 } from '../json/base64.js';
import { copyJson } from '../json/copy-json.js';
import { isObject } from '../json/json-value.js';
import { type FullLimits, tooLarge } from '../json/limits.js';
import { freezeParsed, RECEIVED } from '../json/parse-json.js';
import { Walk } from '../json/walk.js';
import { readAttribute } from './attributes.js';
import type { Envelope } from './envelope.js';
import { holdsJson } from './media-type.js';
import { seal, sealedJson } from './seal.js';

const REQUIRED = ['specversion', 'id', 'source', 'type'];

/** Checks an event that was just decoded, and takes it over. `json` is its text, where it came in the JSON format. */
export function receivedEnvelope(decoded: unknown, limits: FullLimits, json?: string): Envelope {
  const issues: ValidationIssue[] = [];
  const envelope = readEnvelope(decoded, issues, (data) => {
    freezeParsed(data, limits);
    return data;
  });
  if (issues.length > 0) throw new EventValidationError(RECEIVED, issues);
  // Passing the text on keeps what parsing loses, such as integers past 2^53.
  return seal(envelope, json !== undefined && isSame(envelope, decoded as Envelope) ? json : JSON.stringify(envelope));
}

/** Checks a ready event of the user's, and gives a snapshot of it. `copyData` replaces the copy as plain JSON. */
export function copyEnvelope(event: unknown, limits: FullLimits, copyData?: (data: unknown) => unknown): Envelope {
  const known = isObject(event) && !copyData ? sealedJson(event) : undefined;
  if (known !== undefined) {
    checkEncodedSize(known, 'The event', limits);
    return event as Envelope;
  }
  const walk = new Walk('The event', limits);
  const envelope = readEnvelope(event, walk.issues, copyData ?? ((data) => copyJson(data, walk)));
  walk.throwIfInvalid();
  if (copyData && envelope.data === undefined) copyData(undefined);
  const json = JSON.stringify(envelope);
  checkEncodedSize(json, 'The event', limits);
  return seal(envelope, json);
}

export function checkEncodedSize(json: string, subject: string, limits: FullLimits): void {
  // A UTF-16 unit takes three bytes at most, so most events need no count.
  if (json.length * 3 > limits.maxBytes && Buffer.byteLength(json) > limits.maxBytes) {
    throw new EventValidationError(subject, [tooLarge(limits)]);
  }
}

function readEnvelope(
  event: unknown,
  issues: ValidationIssue[],
  readData: (data: unknown) => unknown,
): Record<string, unknown> {
  const envelope: Record<string, unknown> = {};
  if (!isObject(event)) {
    issues.push({ path: '', message: 'must be an object' });
    return envelope;
  }
  for (const name of Object.keys(event)) {
    const given = event[name];
    // The JSON format reads an attribute that is null as one that is absent.
    if (given === undefined || given === null || name === 'data' || name === 'data_base64') continue;
    const value = readAttribute(name, given, issues);
    if (value !== undefined) envelope[name] = value;
  }
  for (const name of REQUIRED) {
    if (!Object.hasOwn(event, name) || event[name] === undefined || event[name] === null) {
      issues.push({ path: name, message: 'is required' });
    }
  }

  const { data, data_base64: base64 } = event;
  if (ArrayBuffer.isView(data)) {
    // The SDK's events hold binary data in both members, and its decoder gives one byte for each element of any array.
    const bytes = types.isUint8Array(data) ? asBuffer(data) : Buffer.from(data as Uint8Array);
    envelope.data_base64 = typeof base64 === 'string' && isBase64(base64) ? base64 : bytes.toString('base64');
  } else if (base64 !== undefined && base64 !== null) {
    if (data !== undefined && data !== null)
      issues.push({ path: 'data', message: 'must not stand beside data_base64' });
    if (typeof base64 !== 'string' || !isBase64(base64))
      issues.push({ path: 'data_base64', message: 'must be base64' });
    envelope.data_base64 = base64;
  } else if (data !== undefined) {
    if (typeof data !== 'string' && !holdsJson(envelope.datacontenttype as string | undefined)) {
      issues.push({ path: 'data', message: 'must be a string or bytes, since datacontenttype is not JSON' });
    }
    envelope.data = readData(data);
  }
  return envelope;
}

function isSame(envelope: Record<string, unknown>, decoded: Envelope): boolean {
  for (const name in decoded) if (envelope[name] !== decoded[name]) return false;
  return true;
}
