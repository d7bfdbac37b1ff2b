import { inspect } from 'node:util';
import { ConfigurationError } from '@tidings/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseAddress } from '../src/connection/address.js';
import { RabbitMqChannel } from '../src/index.js';

function refusalOf(options) {
  try {
    new RabbitMqChannel({ url: 'amqp://127.0.0.1:1', exchange: 'orders', ...options });
  } catch (error) {
    expect(error).toBeInstanceOf(ConfigurationError);
    return error;
  }
  throw new Error('The options were accepted');
}

describe('the options of a RabbitMqChannel', () => {
  it.each([
    ['url', { url: undefined }],
    ['url', { url: [] }],
    ['url', { url: 'http://127.0.0.1' }],
    ['url', { url: 'amqp://' }],
    ['url', { url: 'amqp://127.0.0.1?heartbeat=often' }],
    ['exchange', { exchange: undefined }],
    ['exchange', { exchange: 'é'.repeat(128) }],
    ['exchnage', { exchnage: 'orders' }],
    ['unroutable', { unroutable: 'throw' }],
    ['priority', { priority: 256 }],
    ['expiresInMs', { expiresInMs: -1 }],
    ['routingKey', { routingKey: 'k'.repeat(256) }],
    ['headers', { headers: { CC: 'other' } }],
    ['headers', { headers: { cloudEvents_id: 'other' } }],
    ['headers', { headers: { rate: Number.POSITIVE_INFINITY } }],
    ['headers', { headers: new Map([['a', 'b']]) }],
    ['tls', { tls: { ca: 'given for a URL without TLS' } }],
    ['tls', { url: 'amqps://127.0.0.1:1', tls: { cert: 'no certificate' } }],
  ])('name "%s" as the fault in %j', (option, options) => {
    expect(refusalOf(options).option).toBe(option);
  });

  it.each(['hunter/2', '12/hunter', 'hunter%zz', 'a@hunter/2', 'hunter#2', '12?hunter'])(
    'give a hint, and not the password, where %s is not encoded',
    (password) => {
      const error = refusalOf({ url: `amqp://shop:${password}@127.0.0.1:1` });
      expect(error.message).toContain('encodeURIComponent');
      expect(inspect(error)).not.toContain('hunter');
    },
  );

  it('keep a passphrase of the wrong type out of the error', () => {
    const error = refusalOf({ url: 'amqps://127.0.0.1:1', tls: { key: 'key', passphrase: 987654321 } });
    expect(inspect(error)).not.toContain('987654321');
  });

  it('do not show when the channel is logged', () => {
    const channel = new RabbitMqChannel({ url: 'amqp://shop:hunter2@127.0.0.1:1', exchange: 'orders' });
    expect(inspect(channel, { depth: null, showHidden: true }) + JSON.stringify(channel)).not.toContain('hunter2');
  });

  it('take any encoded user name and password exactly', () => {
    const text = fc.string({ unit: 'grapheme', minLength: 1 });
    const readsBack = (username, password) => {
      const url = `amqp://${encodeURIComponent(username)}:${encodeURIComponent(password)}@[::1]/shop%2Feu?heartbeat=3`;
      expect(parseAddress('', url)).toEqual({
        label: '[::1]:5672',
        target: { protocol: 'amqp', hostname: '::1', port: 5672, vhost: 'shop%2Feu', heartbeat: 3, username, password },
      });
    };
    fc.assert(fc.property(text, text, readsBack), { seed: 1 });
  });
});
