import { isUtf8 } from 'node:buffer';
import { EventValidationError } from '../errors/event-validation-error.js';
import { asBuffer } from './base64.js';
import { type FullLimits, tooDeep, tooLarge } from './limits.js';

export const RECEIVED = 'The received event';

export function unreadable(message: string, path = ''): EventValidationError {
  return new EventValidationError(RECEIVED, [{ path, message }]);
}

export function checkSize(input: Uint8Array | string, limits: FullLimits): void {
  if (Buffer.byteLength(input) > limits.maxBytes) throw new EventValidationError(RECEIVED, [tooLarge(limits)]);
}

/** The text of received JSON, less a byte-order mark. */
export function jsonText(input: Uint8Array | string): string {
  if (typeof input !== 'string' && !isUtf8(input)) throw unreadable('is not UTF-8 text');
  const text = typeof input === 'string' ? input : asBuffer(input).toString();
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

export function parseJson(text: string, path = ''): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the input.
    throw unreadable('is not valid JSON', path);
  }
}

/** Freezes freshly parsed data in place, within the limit on nesting. */
export function freezeParsed(value: unknown, limits: FullLimits, depth = 0): void {
  if (typeof value === 'number' && !Number.isFinite(value)) throw unreadable('holds a number out of range', 'data');
  if (typeof value !== 'object' || value === null) return;
  if (depth >= limits.maxDepth) throw unreadable(tooDeep(limits), 'data');
  if (Array.isArray(value)) for (const item of value) freezeParsed(item, limits, depth + 1);
  else for (const key in value) freezeParsed((value as Record<string, unknown>)[key], limits, depth + 1);
  Object.freeze(value);
}
