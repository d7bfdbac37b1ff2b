import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isObject, parseVersion } from '@tidings/core/internal';
import { byTypeAndVersion, type ContractFile, nameOf, readStamp } from '../contract-file.js';
import { fileError, InputError, within } from '../read/input-error.js';
import { DOCUMENT_EXTENSION, readDocument, YAML_EXTENSION } from '../read/read-document.js';
import { readSchema } from '../read/read-schema.js';
import { References } from '../references.js';
import { typeOfFolder } from './layout.js';

/** A contract, and the file that declares or stores it. */
export interface LocatedContract extends ContractFile {
  readonly file: string;
}

/** Told of each step of long work. */
export type Progress = (done: number, total: number) => void;

/**
 * Reads every `<type>/<version>.json` in a folder, oldest first. A file that cannot be read is an error and never
 * skipped, since the gate would pass without it.
 */
export function readContracts(folder: string, progress?: Progress): LocatedContract[] {
  const entries = visibleEntries(folder);
  if (entries.some((name) => DOCUMENT_EXTENSION.test(name) && parseVersion(stemOf(name)))) {
    throw new InputError(`${folder} holds the versions of one event; give the folder above it`);
  }
  const paths = entries
    .map((name) => join(folder, name))
    .filter(isFolder)
    .flatMap(documentsIn);
  const contracts = paths.map((path, index) => {
    progress?.(index, paths.length);
    return readContract(path);
  });
  return contracts.sort(byTypeAndVersion);
}

/** `readContracts` for a command that would do nothing, or pass in silence, if given the wrong folder. */
export function requireContracts(folder: string, progress?: Progress): LocatedContract[] {
  const contracts = readContracts(folder, progress);
  if (contracts.length > 0 || visibleEntries(folder).length === 0) return contracts;
  throw new InputError(`${folder} holds no <type>/<version>.json; give the folder that "tidings export" writes`);
}

/** The JSON and YAML files in a folder, less each YAML copy of a JSON file. */
export function documentsIn(folder: string): string[] {
  const names = visibleEntries(folder).filter((name) => DOCUMENT_EXTENSION.test(name));
  const inJson = new Set(names.filter((name) => !YAML_EXTENSION.test(name)).map(stemOf));
  return names
    .filter((name) => !YAML_EXTENSION.test(name) || !inJson.has(stemOf(name)))
    .map((name) => join(folder, name));
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileError('read', path, error);
  }
}

export function visibleEntries(folder: string): string[] {
  if (!isFolder(folder)) throw new InputError(`${folder} is a file, not a folder`);
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort();
  } catch (error) {
    throw fileError('read', folder, error);
  }
}

export function stemOf(path: string): string {
  return basename(path).replace(DOCUMENT_EXTENSION, '');
}

function readContract(file: string): LocatedContract {
  const place = { type: typeOfFolder(basename(dirname(file))), version: stemOf(file) };
  if (!parseVersion(place.version)) {
    throw new InputError(`${file} is not named after a version, as 1.0.json is; rename it or move it away`);
  }
  const value = readDocument(file);
  return within(file, () => {
    const stamp = isObject(value) ? readStamp(value) : undefined;
    if (stamp && nameOf(stamp).normalize() !== nameOf(place).normalize()) {
      throw new InputError(`it holds ${nameOf(stamp)}, but lies where ${nameOf(place)} belongs`);
    }
    const schema = readSchema(value, new References([{ uri: pathToFileURL(file).href, value }]));
    return { ...(stamp ?? place), schema, file };
  });
}
