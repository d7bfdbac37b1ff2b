import { EventValidationError } from '../errors/event-validation-error.js';
import { fullLimits, type Limits } from '../json/limits.js';
import { checkSize, jsonText, parseJson, unreadable } from '../json/parse-json.js';
import type { Envelope } from './envelope.js';
import { checkEncodedSize, receivedEnvelope } from './read-envelope.js';
import { sealedJson } from './seal.js';

// The codec is ours, because the SDK's drops falsy data, rewrites `time` and invents ids.

/** The JSON format as text, for a store or a client that takes strings. */
export function toStructuredText(envelope: Envelope): string {
  return sealedJson(envelope) ?? JSON.stringify(envelope);
}

/** The event in the CloudEvents JSON format, as UTF-8. The buffer is the caller's own. */
export function toStructured(envelope: Envelope): Buffer {
  return Buffer.from(toStructuredText(envelope));
}

/** Reads the CloudEvents JSON format. Whatever the input, it gives a valid envelope or an `EventValidationError`. */
export function fromStructured(input: Uint8Array | string, limits?: Limits): Envelope {
  const bounds = fullLimits(limits);
  checkSize(input, bounds);
  const json = jsonText(input);
  return receivedEnvelope(parseJson(json), bounds, json);
}

/** The events in the CloudEvents JSON batch format, as UTF-8. */
export function toBatch(envelopes: readonly Envelope[]): Buffer {
  return Buffer.from(`[${envelopes.map(toStructuredText).join(',')}]`);
}

/** Reads the JSON batch format: all events, or an `EventValidationError`. The limits hold for each event. */
export function fromBatch(input: Uint8Array | string, limits?: Limits): Envelope[] {
  const bounds = fullLimits(limits);
  const events = parseJson(jsonText(input));
  if (!Array.isArray(events)) throw unreadable('must be an array, as a batch');
  return events.map((event, index) => {
    try {
      const envelope = receivedEnvelope(event, bounds);
      checkEncodedSize(toStructuredText(envelope), '', bounds);
      return envelope;
    } catch (error) {
      if (!(error instanceof EventValidationError)) throw error;
      throw new EventValidationError('The received batch', issuesAt(index, error));
    }
  });
}

/** The issues of one event of several, with its index in front of their paths. */
export function issuesAt(index: number, error: EventValidationError): EventValidationError['issues'] {
  return error.issues.map(({ path, message }) => ({
    path: `[${index}]${/^($|\[)/.test(path) ? '' : '.'}${path}`,
    message,
  }));
}
