import type { ContractDefinition } from '../contract/contract.js';
import { jsonSchemaOf } from '../contract/json-schema.js';
import { isStandardSchema, type StandardSchema } from '../contract/standard-schema.js';
import { UNDECLARED } from '../errors/event-validation-error.js';
import { copyJson } from '../json/copy-json.js';
import { putJson } from '../json/json-bytes.js';
import type { JsonObject, JsonValue } from '../json/json-value.js';
import type { FullLimits } from '../json/limits.js';
import { formatPath } from '../json/path.js';
import { Walk } from '../json/walk.js';
import { DeclaredProperties } from './declared-properties.js';
import { compileCopier } from './generated/copier.js';
import { compileWriter } from './generated/writer.js';
import { instanceOf, restoreObject } from './restore.js';
import { runStandardSchema, runStandardSchemaOnWire } from './run-standard-schema.js';
import { Snapshot } from './snapshot.js';
import { Validator } from './validator.js';

/** What a contract does to data. Invalid data gets an `EventValidationError` with all of its issues. */
export interface CompiledContract {
  /** A valid, frozen snapshot of a user's value, in its wire form. */
  capture(value: unknown, limits: FullLimits): JsonValue;
  /** The same for the data of an envelope, which is in its wire form already. */
  recapture(data: unknown, limits: FullLimits): JsonValue;
  /** Writes the JSON of a snapshot, as the functions of `json-bytes.ts` do. */
  put(at: number, data: JsonValue): number;
  /** Received data as a handler gets it. Undeclared properties are ignored. */
  restore(data: unknown): unknown;
}

const compiled = new WeakMap<ContractDefinition, CompiledContract>();

/** Compiles a contract on its first use, so that declaring many costs nothing at start-up. */
export function compileContract(definition: ContractDefinition): CompiledContract {
  let contract = compiled.get(definition);
  if (!contract) {
    const { schema, fields } = definition;
    if (isStandardSchema(schema)) contract = standardContract(definition, schema);
    else contract = fields.size > 0 ? fieldContract(definition) : jsonSchemaContract(definition);
    compiled.set(definition, contract);
  }
  return contract;
}

function fieldContract(definition: ContractDefinition): CompiledContract {
  const validator = new Validator(definition.label, jsonSchemaOf(definition) as JsonObject);
  const { accepts } = validator;
  const copy = compileCopier(definition);
  const capture = (value: unknown, limits: FullLimits): JsonValue => {
    const quick = copy(value, limits);
    if (quick !== undefined && accepts(quick)) return quick;
    const walk = new Walk(definition.label, limits);
    const data = new Snapshot(walk, definition.undeclared === 'strip').object(definition, value);
    validator.assert(data, walk.issues);
    return data;
  };
  return {
    capture,
    recapture: capture,
    put: compileWriter(definition),
    restore(data) {
      validator.assert(data);
      return restoreObject(definition, data as Record<string, unknown>);
    },
  };
}

function jsonSchemaContract(definition: ContractDefinition): CompiledContract {
  const schema = jsonSchemaOf(definition) as JsonObject;
  const validator = new Validator(definition.label, schema, definition.draft);
  const declared = new DeclaredProperties(schema, validator);
  const capture = (value: unknown, limits: FullLimits): JsonValue => {
    const walk = new Walk(definition.label, limits);
    const data = declared.strip(copyJson(value, walk), (path) => {
      if (definition.undeclared === 'error') walk.issues.push({ path: formatPath(path), message: UNDECLARED });
    });
    validator.assert(data, walk.issues);
    return data;
  };
  return {
    capture,
    recapture: capture,
    put: putJson,
    restore(received) {
      const data = declared.strip(received as JsonValue);
      // Stripping can spoil valid data, as under uniqueItems; it is what lets a closed schema take a later minor.
      if (!validator.accepts(received)) validator.assert(data);
      return instanceOf(definition, structuredClone(data));
    },
  };
}

function standardContract(definition: ContractDefinition, schema: StandardSchema): CompiledContract {
  const { label } = definition;
  // A transform must not run twice on one event, as when a publisher is given an envelope of its own making.
  const outputs = new WeakSet<object>();
  const asJson = (value: unknown, limits: FullLimits): JsonValue => {
    const walk = new Walk(label, limits);
    const data = copyJson(value, walk);
    walk.throwIfInvalid();
    return data;
  };
  const fromWire = (data: unknown, lenient = false): unknown =>
    runStandardSchemaOnWire(label, schema, structuredClone(data), lenient);
  return {
    capture(value, limits) {
      const input = definition.class && value instanceof definition.class ? { ...value } : value;
      try {
        const data = asJson(runStandardSchema(label, schema, input), limits);
        outputs.add(Object(data));
        return data;
      } catch (error) {
        // A recursive schema overflows the stack on a value that holds itself. The copy says where it does.
        if (error instanceof RangeError) asJson(input, limits);
        throw error;
      }
    },
    recapture: (data, limits) => asJson(outputs.has(Object(data)) ? data : fromWire(asJson(data, limits)), limits),
    put: putJson,
    restore: (data) => instanceOf(definition, fromWire(data, true)),
  };
}
