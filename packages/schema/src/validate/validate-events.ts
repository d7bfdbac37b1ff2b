import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { isObject } from '@tidings/core/internal';
import { asUtf8, decodeText, NOT_UTF_8 } from '../read/decode-text.js';
import { fileError, InputError, within } from '../read/input-error.js';
import { findJsonFault } from '../read/json-fault.js';
import { MAX_FILE_MIB, parseDocuments, YAML_EXTENSION } from '../read/read-document.js';
import { EventSplitter, type EventText } from './event-splitter.js';
import type { EventValidator, Verdict } from './event-validator.js';

/** The verdict on one event, and where it stands in the input. */
export interface PlacedVerdict extends Verdict {
  readonly line?: number;
  /** From 0: its place in a batch, or among the events of a YAML file. */
  readonly index?: number;
}

const YAML_START = /^\uFEFF?(\s*(#.*|%YAML.*|---)[\r\n])*\s*(-\s+)?[a-z\d_]+:\s/;

export async function* validateFile(path: string, validator: EventValidator): AsyncGenerator<PlacedVerdict> {
  yield* validateStream(createReadStream(path), path, validator);
}

/** Judges JSON events, batches and JSON Lines one event at a time, as they arrive. YAML is read as a whole. */
export async function* validateStream(
  input: AsyncIterable<Uint8Array>,
  name: string,
  validator: EventValidator,
): AsyncGenerator<PlacedVerdict> {
  const splitter = new EventSplitter();
  const judged = ({ bytes, problem = '', ...place }: EventText): PlacedVerdict => ({
    ...place,
    ...(bytes ? judgeJson(bytes, place.line, validator) : unreadable(problem)),
  });
  const yaml: Uint8Array[] = [];
  let isYaml: boolean | undefined;
  let yamlBytes = 0;
  for await (const chunk of chunksOf(input, name)) {
    isYaml ??= YAML_EXTENSION.test(name) || YAML_START.test(Buffer.from(chunk.subarray(0, 4096)).toString());
    if (!isYaml) {
      for (const text of splitter.push(chunk)) yield judged(text);
      continue;
    }
    yaml.push(chunk);
    yamlBytes += chunk.length;
    if (yamlBytes > MAX_FILE_MIB * 2 ** 20) {
      throw new InputError(`${name}: it is larger than the limit of ${MAX_FILE_MIB} MiB for YAML; use JSON Lines`);
    }
  }
  yield* splitter.end().map(judged);
  const events = parseDocuments(
    within(name, () => decodeText(Buffer.concat(yaml))),
    name,
  ).flat();
  for (const [index, event] of events.entries()) yield { index, ...judgeYaml(event, validator) };
}

async function* chunksOf(input: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<Uint8Array> {
  try {
    yield* asUtf8(input);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : fileError('read', name, error);
  }
}

function judgeJson(bytes: Buffer, firstLine: number, validator: EventValidator): Verdict {
  if (!isUtf8(bytes)) return unreadable(NOT_UTF_8);
  const text = bytes.toString();
  const verdict = validator.judge(text);
  if (verdict.type !== undefined || isJson(text)) return verdict;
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
