import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { isObject, majorOf, parseVersion } from '@tidings/core/internal';
import { byTypeAndVersion, type ContractIdentity, groupByType, nameOf, readStamp } from '../contract-file.js';
import { isAnnotation, type JsonSchema } from '../json-schema.js';
import { InputError, within } from '../read/input-error.js';
import { DOCUMENT_EXTENSION, readDocument } from '../read/read-document.js';
import { readSchema } from '../read/read-schema.js';
import { References } from '../references.js';
import { typeOfFolder } from '../store/layout.js';
import {
  documentsIn,
  isFolder,
  type LocatedContract,
  type Progress,
  stemOf,
  visibleEntries,
} from '../store/read-contracts.js';
import { contractsOfAsyncApi } from './asyncapi-input.js';

/** What the user says of a schema that does not name its event. */
export interface GivenIdentity {
  readonly type?: string | undefined;
  readonly version?: string | undefined;
}

interface Input {
  readonly file: string;
  readonly uri: string;
  readonly value: JsonSchema;
}

const SAYS_SOMETHING = [
  'type',
  'properties',
  'required',
  'additionalProperties',
  '$ref',
  'allOf',
  'anyOf',
  'oneOf',
  'enum',
  'const',
];

/** Reads contract files, plain JSON Schemas and AsyncAPI documents, and all of them in a folder. */
export function readSchemaInputs(
  paths: readonly string[],
  given: GivenIdentity,
  progress?: Progress,
): { contracts: LocatedContract[]; notes: string[] } {
  const files = [...new Set(paths.flatMap(filesOf))];
  const inputs = files.map((file, index): Input => {
    progress?.(index, files.length);
    const value = readDocument(file);
    if (!isObject(value)) throw new InputError(`${file} is neither a JSON Schema nor an AsyncAPI document`);
    return { file, uri: pathToFileURL(file).href, value };
  });
  const references = new References(inputs, neighboursOf(paths));
  const notes: string[] = [];
  const noteOn = (file: string) => (text: string) => void notes.push(`${file}: ${text}`);

  const schemas = inputs.filter(({ value }) => !('asyncapi' in value));
  const fromSchemas = schemas.flatMap(({ file, value }) =>
    within(file, (): LocatedContract[] => {
      const stamp = readStamp(value);
      if (!stamp && !describesData(value)) {
        noteOn(file)('left out: it is no AsyncAPI document, and has neither "type" nor "properties"');
        return [];
      }
      const schema = readSchema(value, references);
      return [{ ...(stamp ?? identityOf(file, value, given, noteOn(file))), schema, file }];
    }),
  );
  const fromApis = inputs
    .filter((input) => !schemas.includes(input))
    .flatMap(({ file, value }) =>
      within(file, () => contractsOfAsyncApi(value, references, noteOn(file))).map((contract) => ({
        ...contract,
        file,
      })),
    );
  if (
    (given.type ?? given.version) !== undefined &&
    (fromSchemas.length !== 1 || fromApis.length > 0 || schemas.some(({ value }) => readStamp(value)))
  ) {
    throw new InputError('--type and --event-version are for one schema file that does not name its event');
  }
  // The AsyncAPI document in a folder of contracts repeats them.
  const known = new Set(fromSchemas.map(nameOf));
  return { contracts: withoutRepeats([...fromSchemas, ...fromApis.filter((each) => !known.has(nameOf(each)))]), notes };
}

function filesOf(path: string): string[] {
  if (!isFolder(path)) return [path];
  const inner = visibleEntries(path)
    .filter((name) => name !== 'node_modules')
    .map((name) => join(path, name));
  return [...documentsIn(path), ...inner.filter((each) => lstatSync(each).isDirectory()).flatMap(filesOf)];
}

/** A `$ref` may lead to a file beside or below an input, and nowhere else on the machine. */
function neighboursOf(paths: readonly string[]): (uri: string) => unknown {
  const folders = paths.map((path) => join(realpathSync(isFolder(path) ? path : dirname(path)), sep));
  return (uri) => {
    if (!uri.startsWith('file:///') || !DOCUMENT_EXTENSION.test(uri)) return undefined;
    const path = fileURLToPath(uri);
    const real = existsSync(path) ? realpathSync(path) : path;
    if (folders.some((folder) => real.startsWith(folder))) return readDocument(real);
    throw new InputError(`a $ref leads to ${path}, outside the folders of the inputs; name that file as an input too`);
  };
}

function describesData(value: JsonSchema): boolean {
  const isOpen = '$schema' in value && Object.keys(value).every(isAnnotation);
  return isOpen || SAYS_SOMETHING.some((keyword) => keyword in value);
}

function identityOf(
  file: string,
  schema: JsonSchema,
  given: GivenIdentity,
  note: (text: string) => void,
): ContractIdentity {
  if (given.version !== undefined && !parseVersion(given.version)) {
    throw new InputError('--event-version must be MAJOR[.MINOR[.PATCH]]');
  }
  const stem = stemOf(file);
  if (parseVersion(stem)) {
    return { type: given.type ?? typeOfFolder(basename(dirname(file))), version: given.version ?? stem };
  }
  const titled =
    typeof schema.title === 'string' && /^[\w-]+(\.[\w-]+)+$/.test(schema.title) ? schema.title : undefined;
  const type = given.type ?? titled ?? stem.replace(/[.-]schema$/i, '').replace(/\s+/g, '-');
  const identity = { type, version: given.version ?? `${majorOf({ type })}.0` };
  if (given.type === undefined) note(`taken to be ${nameOf(identity)}; --type and --event-version say otherwise`);
  return identity;
}

function withoutRepeats(contracts: readonly LocatedContract[]): LocatedContract[] {
  return [...groupByType(contracts).values()].flatMap((versions) =>
    versions.filter((contract, index) => {
      const previous = versions[index - 1];
      if (!previous || byTypeAndVersion(previous, contract) !== 0) return true;
      if (isDeepStrictEqual(previous.schema, contract.schema)) return false;
      throw new InputError(
        `${nameOf(contract)} has two different schemas, in ${previous.file} and in ${contract.file}`,
      );
    }),
  );
}
