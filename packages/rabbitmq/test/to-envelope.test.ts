import { EventValidationError } from '@tidings/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toEnvelope } from '../src/consume/to-envelope.js';
import { event } from './support/events.js';

const json = JSON.stringify(event());
const attributes = { specversion: '1.0', id: '1', source: '/erp', type: 'order.placed' };
const oddValue = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  fc.double().map((value) => ({ '!': 'timestamp', value })),
  fc.constant({ toString: 'no function' }),
);
const headers = fc.constantFrom('cloudEvents_', 'cloudEvents:', 'ce-', 'x-').chain((prefix) => {
  const names = fc.constantFrom(...Object.keys(attributes), 'time', 'data', '__proto__', 'extra');
  return fc.array(fc.tuple(names, oddValue), { maxLength: 2 }).map((changes) => {
    return Object.fromEntries(
      [...Object.entries(attributes), ...changes].map(([name, value]) => [prefix + name, value]),
    );
  });
});
const contentType = fc.constantFrom(undefined, '', 'application/json', 'text/plain', 'application/cloudevents+json');
const content = fc.oneof(
  fc.constant(json),
  fc.nat(json.length).map((length) => json.slice(0, length)),
  fc.uint8Array(),
);

it('makes an envelope or a typed error of any message', () => {
  const outcomes = new Set();
  const reads = (properties, body) => {
    try {
      expect(toEnvelope({ properties, content: Buffer.from(body) }, undefined).specversion).toBe('1.0');
      outcomes.add('read');
    } catch (error) {
      expect(error).toBeInstanceOf(EventValidationError);
      outcomes.add('refused');
    }
  };
  fc.assert(fc.property(fc.record({ contentType, headers }), content, reads), { seed: 1, numRuns: 1000 });
  expect(outcomes.size).toBe(2);
});
