import { ConfigurationError, configFromEnv, createChannels, createPublisher, MemoryChannel } from '@tidings/core';
import { readOptions, rule } from '@tidings/core/internal';
import { expect, it } from 'vitest';
import { OrderPlaced, order } from './support/orders.js';
import { thrown } from './support/wrap.js';

class PigeonChannel extends MemoryChannel {
  static transport = 'pigeon';

  constructor(options) {
    super({ name: 'pigeon' });
    const rules = { loft: rule.required(rule.string), ringed: rule.boolean, timeoutMs: rule.milliseconds() };
    this.options = readOptions('PigeonChannel', options, rules);
  }
}
const env = { PATH: '/bin', TIDINGS_SOURCE: '/orders', TIDINGS_TRANSPORT: 'pigeon', TIDINGS_LOFT: '1' };
const optionsFrom = (more) => createChannels(configFromEnv({ ...env, ...more }), [PigeonChannel])[0].options;

it('builds a publisher from plain data and ready channels', async () => {
  const ready = new MemoryChannel({ name: 'ready' });
  const publisher = createPublisher({ source: '/a', channels: [{ transport: 'memory' }, ready] });
  await publisher.publish(OrderPlaced, order());
  expect(Object.keys((await publisher.health()).channels)).toEqual(['memory', 'ready']);
  expect(ready.events).toHaveLength(1);
});

it('reads values as people write them, each in the type of its option', () => {
  for (const yes of ['true', 'TRUE', '1', ' True\r', '"true"', 'yes'])
    expect(optionsFrom({ TIDINGS_RINGED: yes }).ringed).toBe(true);
  for (const no of ['false', '0', 'OFF\r']) expect(optionsFrom({ TIDINGS_RINGED: no }).ringed).toBe(false);
  expect(optionsFrom({ TIDINGS_TRANSPORT: ' Pigeon\r', TIDINGS_TIMEOUT_MS: ' 5000\r', TIDINGS_RINGED: '' })).toEqual({
    loft: '1',
    timeoutMs: 5000,
  });
});

it("reads the publisher's own options", () => {
  const more = { TIDINGS_DATA_SCHEMA_BASE_URL: 'https://example.com', TIDINGS_EXTENSIONS: '{"region":"eu"}' };
  const envelope = createPublisher(configFromEnv({ ...env, ...more }), [PigeonChannel]).createEnvelope(
    OrderPlaced,
    order(),
  );
  expect(envelope).toMatchObject({ region: 'eu', dataschema: 'https://example.com/order.placed/1.0.json' });
});

it('gives each of several transports its own variables, and leaves those of others alone', () => {
  const config = configFromEnv({
    TIDINGS_SOURCE: '/a',
    TIDINGS_TRANSPORT: 'rabbitmq, azure-service-bus',
    TIDINGS_TIMEOUT_MS: '5',
    TIDINGS_RABBITMQ_TIMEOUT_MS: '6',
    TIDINGS_AZURE_SERVICE_BUS_QUEUE: 'q',
    TIDINGS_WEBHOOK_URL: 'unused',
  });
  expect(config.channels).toEqual([
    { transport: 'rabbitmq', timeoutMs: '6' },
    { transport: 'azure-service-bus', timeoutMs: '5', queue: 'q' },
  ]);
});

it.each([
  ['source', { TIDINGS_SOURCE: undefined }, /TIDINGS_SOURCE is not set/],
  ['transport', { TIDINGS_TRANSPORT: '', TIDINGS_TRANSPROT: 'pigeon' }, /is TIDINGS_TRANSPROT a misspelling/],
  ['transport', { TIDINGS_TRANSPORT: 'rabitmq' }, /did you mean rabbitmq/],
  ['transport', { TIDINGS_TRANSPORT: 'webhook' }, /import it from @tidings\/webhook/],
  ['loft', { TIDINGS_LOFT: ' ' }, /"loft" is required.*TIDINGS_LOFT/],
  ['loft', { TIDINGS_TRANSPORT: 'pigeon,memory' }, /TIDINGS_PIGEON_LOFT or TIDINGS_MEMORY_LOFT/],
  ['timeout', { TIDINGS_TIMEOUT: '5' }, /did you mean "timeoutMs".*TIDINGS_TIMEOUT\b/],
  ['timeoutMs', { TIDINGS_TIMEOUT_MS: 'hunter2' }, /must be a whole number/],
  ['ringed', { TIDINGS_RINGED: 'hunter2' }, /must be true or false/],
])('names "%s" for %j, and shows no value', (option, more, message) => {
  const error = thrown(() => optionsFrom(more));
  expect(error).toBeInstanceOf(ConfigurationError);
  expect(error).toMatchObject({ option, message: expect.stringMatching(message) });
  expect(error.message).not.toContain('hunter2');
});
