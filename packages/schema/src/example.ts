import type { Envelope } from '@tidings/core';
import { isObject } from '@tidings/core/internal';
import { samplePayload } from './compare/sample-payload.js';
import type { ContractFile } from './contract-file.js';

/** A whole event of a contract: around `data`, else its first example, else a made-up payload. Always the same. */
export function exampleEnvelope({ type, version, key, schema }: ContractFile, data?: unknown): Envelope {
  const payload = data ?? (Array.isArray(schema.examples) ? schema.examples[0] : undefined) ?? samplePayload(schema);
  const partitionKey = key !== undefined && isObject(payload) ? payload[key] : undefined;
  return {
    specversion: '1.0',
    id: '01941f29-7c00-7000-8000-000000000000',
    source: '/example',
    type,
    time: '2025-01-01T00:00:00.000Z',
    datacontenttype: 'application/json',
    dataversion: version,
    ...(partitionKey !== undefined && partitionKey !== null && { partitionkey: String(partitionKey) }),
    ...(payload !== undefined && { data: payload }),
  };
}
