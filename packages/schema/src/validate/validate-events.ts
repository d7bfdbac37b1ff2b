import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { isObject } from '@tidings/core/internal';
import { asUtf8, NOT_UTF_8 } from '../read/decode-text.js';
import { fileError, InputError } from '../read/input-error.js';
import { findJsonFault } from '../read/json-fault.js';
import { readDocuments, YAML_EXTENSION } from '../read/read-document.js';
import { EventSplitter, type EventText } from './event-splitter.js';
import type { EventValidator, Verdict } from './event-validator.js';

/** The verdict on one event, and where it stands in the input. */
export interface PlacedVerdict extends Verdict {
  readonly line?: number;
  /** From 0: its place in a batch, or among the events of a YAML file. */
  readonly index?: number;
}

/** Judges the events in a file. JSON is read as a stream, and YAML as a whole. */
export async function* validateFile(path: string, validator: EventValidator): AsyncGenerator<PlacedVerdict> {
  if (!YAML_EXTENSION.test(path)) return yield* validateStream(createReadStream(path), path, validator);
  for (const [index, event] of readDocuments(path).flat().entries()) {
    yield { index, ...judgeYaml(event, validator) };
  }
}

/** Judges a stream of JSON events, batches or JSON Lines, holding one event at a time. */
export async function* validateStream(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  validator: EventValidator,
): AsyncGenerator<PlacedVerdict> {
  for await (const texts of split(chunks, name)) {
    for (const { bytes, problem, ...place } of texts) {
      yield { ...place, ...(bytes ? judgeJson(bytes, place.line, validator) : unreadable(problem ?? '')) };
    }
  }
}

async function* split(chunks: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<EventText[]> {
  const splitter = new EventSplitter();
  try {
    for await (const chunk of asUtf8(chunks)) yield splitter.push(chunk);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : fileError('read', name, error);
  }
  yield splitter.end();
}

function judgeJson(bytes: Buffer, firstLine: number, validator: EventValidator): Verdict {
  if (!isUtf8(bytes)) return unreadable(NOT_UTF_8);
  const text = bytes.toString();
  const verdict = validator.judge(text);
  if (verdict.type !== undefined || isJson(text)) return verdict;
  if (/^(---|[\w-]+:\s)/.test(text)) return unreadable('is not JSON; if it is YAML, put it in a file named *.yaml');
  const { line, problem } = findJsonFault(text.trimEnd().replace(/\r\n?/g, '\n'));
  return unreadable(`is not valid JSON${line > 1 ? ` at line ${firstLine + line - 1}` : ''}: ${problem}`);
}

/** YAML reads an unquoted 1.10 as the number 1.1, and .nan as what JSON would turn into null. */
function judgeYaml(event: unknown, validator: EventValidator): Verdict {
  const unquoted = ['specversion', 'dataversion'].filter((name) => isObject(event) && typeof event[name] === 'number');
  if (unquoted.length > 0) {
    return { issues: unquoted.map((path) => ({ path, message: 'must be a string; put it in quotes' })) };
  }
  let finite = true;
  const json = JSON.stringify(event, (_, value: unknown) => {
    if (typeof value === 'number' && !Number.isFinite(value)) finite = false;
    return value;
  });
  return finite ? validator.judge(json) : unreadable('holds .nan or .inf, which JSON has no number for');
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function unreadable(message: string): Verdict {
  return { issues: [{ path: '', message }] };
}
