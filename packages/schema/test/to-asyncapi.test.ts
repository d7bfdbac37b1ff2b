import { Parser } from '@asyncapi/parser';
import { ConfigurationError, defineEvent, EventPublisher, Field, MemoryChannel, toAmqp, toHttp } from '@tidings/core';
import { toAsyncApi, toYaml } from '@tidings/schema';
import { describe, expect, it } from 'vitest';
import {
  CatalogChanged,
  EveryKind,
  freshAjv,
  OrderPlaced,
  order,
  PointMoved,
  UserJoined,
} from './support/contracts.js';

const Priced = defineEvent('shop:prices.größe', '1.2', {
  fields: { amount: Field.number({ multipleOf: 0.01, sensitive: true, examples: [143.48] }) },
  examples: [{ amount: 143.48 }],
});
const LaterOrder = defineEvent('order.placed', '1.1', { fields: { orderId: Field.uuid() } });
const contracts = [OrderPlaced, LaterOrder, CatalogChanged, EveryKind, UserJoined, PointMoved, Priced];
const info = { title: 'Orders', version: '1.4.0' };
const servers = [
  { transport: 'rabbitmq', url: 'amqps://app:s3cret@mq.example.com/shop%2Feu?heartbeat=5', exchange: 'orders' },
  { transport: 'rabbitmq', name: 'local dev', url: 'amqp://localhost', exchange: 'orders', mode: 'binary' },
  { transport: 'azure-service-bus', namespace: 'shop', topic: 'orders' },
  { transport: 'webhook', url: 'https://partner.example.com/hooks/orders?token=s3cret', mode: 'binary' },
];
const parser = new Parser();
const errorsOf = async (document) =>
  (await parser.validate(document))
    .filter(({ severity }) => severity === 0)
    .map(({ message, path }) => `${path}: ${message}`);
const envelope = new EventPublisher({ source: '/orders', channels: [new MemoryChannel()] }).createEnvelope(
  OrderPlaced,
  order,
);

describe.each(['3.0.0', '3.1.0', '2.6.0'])('AsyncAPI %s', (asyncapi) => {
  it('has no error for @asyncapi/parser, as JSON with servers and as YAML without', async () => {
    const document = toAsyncApi(contracts, { ...info, asyncapi, servers });
    expect(document.asyncapi).toBe(asyncapi);
    expect(await errorsOf(JSON.stringify(document))).toEqual([]);
    expect(await errorsOf(toYaml(toAsyncApi(contracts, { ...info, asyncapi })))).toEqual([]);
  });

  it('is the same bytes in whatever order the contracts come', () => {
    const text = (list) => JSON.stringify(toAsyncApi(list, { ...info, asyncapi, servers }));
    expect(text([...contracts.toReversed(), OrderPlaced])).toBe(text(contracts));
  });

  it('holds no credential', () => {
    expect(JSON.stringify(toAsyncApi(contracts, { ...info, asyncapi, servers }))).not.toMatch(/s3cret|app:/);
  });
});

describe('toAsyncApi', () => {
  const document = toAsyncApi(contracts, { ...info, servers });
  const accepts = (schema, value) =>
    freshAjv('draft-07', { strict: false }).validate({ ...schema, components: document.components }, value);

  it('is checked by a parser that does notice a fault', async () => {
    expect(await errorsOf(JSON.stringify({ ...document, channels: {} }))).not.toEqual([]);
  });

  it('gives each topic a channel, which holds all versions of its major', () => {
    const { asyncapi, channels, operations } = toAsyncApi([OrderPlaced, LaterOrder, CatalogChanged], info);
    expect(asyncapi).toBe('3.0.0');
    expect(Object.values(channels).map(({ address, messages }) => [address, Object.keys(messages)])).toEqual([
      ['catalog.changed.v2', ['catalog.changed-2.1']],
      ['order.placed', ['order.placed-1.0', 'order.placed-1.1']],
    ]);
    expect(operations['send.order.placed'].action).toBe('send');
  });

  it('describes the envelope that the publisher sends, with its example, description and deprecation', () => {
    const message = document.components.messages['order.placed-1.0'];
    expect(message).toMatchObject({
      description: 'A customer placed an order.',
      contentType: 'application/cloudevents+json',
    });
    expect(message.examples[0].payload).toMatchObject({ data: order, partitionkey: order.orderId });
    expect(accepts(message.payload, envelope)).toBe(true);
    expect(accepts(message.payload, { ...envelope, type: 'other' })).toBe(false);
    expect(accepts(message.payload, { ...envelope, data: { ...order, lines: [] } })).toBe(false);
    expect(document.components.messages['catalog.changed-2.1'].deprecated).toBe(true);
  });

  it('describes the headers of binary mode on each transport', () => {
    const { messages } = document.components;
    const [amqp, http] = [messages['order.placed-1.0.amqp-binary'], messages['order.placed-1.0.http-binary']];
    expect(accepts(amqp.headers, toAmqp(envelope, 'binary').properties)).toBe(true);
    expect(accepts(http.headers, toHttp(envelope, 'binary').headers)).toBe(true);
    expect(accepts(http.headers, {})).toBe(false);
    expect(accepts(http.payload, order)).toBe(true);
  });

  it('keeps recursive schemas whole', () => {
    const schema = { $ref: '#/components/schemas/catalog.changed-2.1' };
    expect(accepts(schema, { root: { name: 'a', children: [{ name: 'b', children: [] }] } })).toBe(true);
    expect(accepts(schema, { root: { name: 'a', children: [{ name: 1, children: [] }] } })).toBe(false);
  });

  it('has a server and bindings for each transport', () => {
    expect(document.servers).toMatchObject({
      rabbitmq: { host: 'mq.example.com', protocol: 'amqps', pathname: '/shop%2Feu' },
      'azure-service-bus': { host: 'shop.servicebus.windows.net', protocol: 'amqp1' },
      webhook: { host: 'partner.example.com', protocol: 'https' },
    });
    expect(document.channels).toMatchObject({
      'catalog.changed.v2': { bindings: { amqp: { exchange: { name: 'orders', type: 'topic', vhost: 'shop/eu' } } } },
      'azure-service-bus': { address: 'orders', servers: [{ $ref: '#/servers/azure-service-bus' }] },
      webhook: { address: '/hooks/orders' },
    });
    expect(document.operations).toMatchObject({
      'send.catalog.changed.v2': { bindings: { amqp: { cc: ['catalog.changed.v2'], deliveryMode: 2 } } },
      'send.webhook': { bindings: { http: { method: 'POST' } } },
    });
  });

  it.each([
    [
      'two contracts with one type and version',
      [OrderPlaced, defineEvent('order.placed', '1')],
      info,
      /two contracts are order.placed 1/,
    ],
    ['a missing title', contracts, { version: '1' }, /"title" is required/],
    ['an unknown transport', contracts, { ...info, servers: [{ transport: 'kafka' }] }, /servers\[0\].transport/],
    [
      'a Service Bus without an entity',
      contracts,
      { ...info, servers: [{ transport: 'azure-service-bus', namespace: 'a' }] },
      /queue/,
    ],
    [
      'a password that would end up in the path',
      contracts,
      { ...info, servers: [{ ...servers[0], url: 'amqp://app:12/s3cret@mq' }] },
      /^(?!.*s3cret).*password/,
    ],
  ])('refuses %s', (_, list, options, message) => {
    expect(() => toAsyncApi(list, options)).toThrow(ConfigurationError);
    expect(() => toAsyncApi(list, options)).toThrow(message);
  });
});
