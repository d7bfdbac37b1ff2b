import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { ConfigurationError, EventSubscriber } from '@tidings/core';
import { expect, test } from 'vitest';
import { ServiceBusChannel, ServiceBusConsumer } from '../src/index.js';

// Nothing here connects.
const connectionString = 'Endpoint=sb://localhost;SharedAccessKeyName=k;SharedAccessKey=hunter2';
const credential = { getToken: async () => null };
const queue = 'q';

function errorOf(create) {
  try {
    create();
  } catch (error) {
    return error;
  }
}

test.each([
  ['no entity', { connectionString }, 'queue', 'either "queue" or "topic"'],
  ['two entities', { connectionString, queue, topic: 't' }, 'queue', 'either "queue" or "topic"'],
  ['a name that reaches past its entity', { connectionString, queue: 'q/$management' }, 'queue', 'name of an entity'],
  ['no way to connect', { queue }, 'connectionString', 'give one of'],
  [
    'two ways to connect',
    { queue, connectionString, namespace: 'localhost', credential },
    'connectionString',
    'give one of',
  ],
  ['a namespace alone', { queue, namespace: 'localhost' }, 'credential', 'go together'],
  ['a credential alone', { queue, credential }, 'namespace', 'go together'],
  [
    'a namespace with more than a host',
    { queue, credential, namespace: 'localhost;EntityPath=x' },
    'namespace',
    'host name',
  ],
  ['a credential that is text', { queue, namespace: 'localhost', credential: 'hunter2' }, 'credential', 'getToken'],
  ['a client that is none', { queue, client: {} }, 'client', 'ServiceBusClient'],
  ['a bare key', { queue, connectionString: 'hunter2' }, 'connectionString', 'must read Endpoint='],
  [
    'a string without a key',
    { queue, connectionString: 'Endpoint=sb://localhost' },
    'connectionString',
    'holds no key',
  ],
  [
    "another entity's string",
    { queue, connectionString: `${connectionString};EntityPath=x` },
    'connectionString',
    'entity "x"',
  ],
  ['a misspelt option', { queue, connectionString, session: true }, 'session', 'did you mean "sessions"'],
  ['a life that AMQP cannot hold', { queue, connectionString, timeToLiveMs: 2 ** 32 }, 'timeToLiveMs', '4294967295'],
])('a channel with %s is refused, with no secret in the error', (_, options, option, text) => {
  const error = errorOf(() => new ServiceBusChannel(options));
  expect(error).toBeInstanceOf(ConfigurationError);
  expect(error).toMatchObject({ option, message: expect.stringContaining(text) });
  expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
});

test('a channel does not show its key when it is logged', () => {
  const channel = new ServiceBusChannel({ connectionString, queue });
  expect(inspect(channel, { depth: 9, showHidden: true }) + JSON.stringify(channel)).not.toContain('hunter2');
});

test.each([
  ['a topic without a subscription', { topic: 't' }, 'subscription'],
  ['a subscription of a queue', { queue, subscription: 's' }, 'subscription'],
  ['a prefetch that a link cannot hold', { queue, prefetch: 2048 }, 'prefetch'],
  ['no subscriber', { queue, subscriber: undefined }, 'subscriber'],
])('a consumer with %s is refused', (_, options, option) => {
  const create = () => new ServiceBusConsumer({ connectionString, subscriber: new EventSubscriber(), ...options });
  expect(errorOf(create)).toMatchObject({ code: 'ERR_TIDINGS_CONFIGURATION', option });
});

test('a consumer without a handler takes no message, since it would drop it', async () => {
  const consumer = new ServiceBusConsumer({ connectionString, queue, subscriber: new EventSubscriber() });
  await expect(consumer.start()).rejects.toThrow('has no handler');
  await expect(consumer.replayDeadLetters()).rejects.toThrow('has no handler');
});

test('the package admits no later minor release of the SDK than the one whose private fields are tested', () => {
  const require = createRequire(import.meta.url);
  const [major, minor] = require('@azure/service-bus/package.json').version.split('.').map(Number);
  expect(require('../package.json').dependencies['@azure/service-bus']).toContain(` <${major}.${minor + 1}.0`);
});
