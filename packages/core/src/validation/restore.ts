import type { Shape } from '../contract/contract.js';
import type { FieldSpec } from '../contract/field-spec.js';
import { shapeOf } from '../contract/shape.js';
import { parseDateTime } from '../json/date-time.js';
import { isObject } from '../json/json-value.js';
import { branchAccepts, keepingMost } from './branches.js';

/** An instance of the shape's class, if it has one. No constructor runs: it may want arguments that we do not have. */
export function instanceOf(shape: Shape, properties: unknown): unknown {
  if (!shape.class || !isObject(properties)) return properties;
  return Object.setPrototypeOf({ ...properties }, shape.class.prototype);
}

/** Valid data as a handler gets it: its own copy, of declared fields only, with Dates, bigints and bytes restored. */
export function restoreObject(shape: Shape, data: Record<string, unknown>): object {
  const prototype = shape.class?.prototype ?? Object.prototype;
  const result = Object.create(prototype);
  for (const [name, spec] of shape.fields) {
    if (!Object.hasOwn(data, name)) continue;
    const value = restoreField(spec, data[name]);
    if (name in prototype)
      Object.defineProperty(result, name, { value, enumerable: true, writable: true, configurable: true });
    else result[name] = value;
  }
  return result;
}

function restoreField(spec: FieldSpec, data: unknown): unknown {
  if (data === null) return null;
  switch (spec.kind) {
    case 'dateTime':
      return parseDateTime(data as string);
    case 'bigint':
      return BigInt(data as string);
    case 'bytes':
      return Buffer.from(data as string, 'base64');
    case 'object':
      return restoreObject(shapeOf(spec), data as Record<string, unknown>);
    case 'array':
      return (data as unknown[]).map((item) => restoreField(spec.item as FieldSpec, item));
    case 'record':
      return Object.fromEntries(
        Object.entries(data as object).map(([key, item]) => [key, restoreField(spec.item as FieldSpec, item)]),
      );
    case 'union':
      return restoreField(
        keepingMost(spec.branches ?? [], data).find((branch) => branchAccepts(branch, data)) as FieldSpec,
        data,
      );
    case 'json':
      return typeof data === 'object' ? structuredClone(data) : data;
    default:
      return data;
  }
}
