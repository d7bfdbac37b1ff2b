import querystring from 'node:querystring';
import { ConfigurationError, type ContentMode } from '@tidings/core';
import { readOptions, rule } from '@tidings/core/internal';

/**
 * Where events are sent, named as in a channel's configuration. Credentials and the query of a URL never reach the
 * document.
 */
export type AsyncApiServer = {
  /** The transport's name by default. */
  readonly name?: string;
  readonly description?: string;
  readonly mode?: ContentMode;
} & (
  | { readonly transport: 'rabbitmq'; readonly url: string; readonly exchange: string }
  | { readonly transport: 'azure-service-bus'; readonly namespace: string; readonly queue: string }
  | { readonly transport: 'azure-service-bus'; readonly namespace: string; readonly topic: string }
  | { readonly transport: 'webhook'; readonly url: string }
);

/** How an event is laid out in a message. */
export type Layout = 'structured' | 'amqp-binary' | 'http-binary';

/** Where on a server one topic goes. */
export interface Route {
  readonly address: string;
  readonly description?: string;
  readonly channelBindings?: object;
  readonly operationBindings?: object;
}

/** A server in terms that both AsyncAPI versions can be written from. */
export interface Server {
  readonly name: string;
  readonly description: string | undefined;
  readonly protocol: string;
  readonly protocolVersion?: string;
  readonly scheme: string;
  readonly host: string;
  readonly pathname?: string;
  readonly layout: Layout;
  routeOf(topic: string): Route;
}

const OWNER = 'toAsyncApi';
const text = rule.required(rule.string);
const transportRule = rule.required(rule.oneOf('rabbitmq', 'azure-service-bus', 'webhook'));
const common = {
  transport: transportRule,
  name: rule.string,
  description: rule.string,
  mode: rule.oneOf('structured', 'binary'),
};

export function readServer(given: object, index: number): Server {
  const prefix = `servers[${index}].`;
  const pick = { transport: (given as { transport?: unknown }).transport };
  const { transport } = readOptions(OWNER, pick, { transport: transportRule }, prefix);
  if (transport === 'rabbitmq') return rabbitMq(given, prefix);
  return transport === 'webhook' ? webhook(given, prefix) : serviceBus(given, prefix);
}

function rabbitMq(given: object, prefix: string): Server {
  const options = readOptions(OWNER, given, { ...common, url: text, exchange: text }, prefix);
  const { scheme, host, pathname } = readUrl(options.url, ['amqp', 'amqps'], `${prefix}url`);
  const vhost = querystring.unescape(pathname.slice(1)) || '/';
  const exchange = { name: options.exchange, type: 'topic', durable: true, autoDelete: false, vhost };
  return {
    ...identity(options, 'amqp-binary'),
    protocol: scheme,
    protocolVersion: '0.9.1',
    scheme,
    host,
    ...(vhost !== '/' && { pathname }),
    routeOf: (topic) => ({
      address: topic,
      description: `A routing key on the exchange ${options.exchange}.`,
      channelBindings: { amqp: { is: 'routingKey', exchange, bindingVersion: '0.3.0' } },
      operationBindings: { amqp: { cc: [topic], deliveryMode: 2, mandatory: true, bindingVersion: '0.3.0' } },
    }),
  };
}

function serviceBus(given: object, prefix: string): Server {
  const options = readOptions(
    OWNER,
    given,
    { ...common, namespace: text, queue: rule.string, topic: rule.string },
    prefix,
  );
  const address = options.queue ?? options.topic;
  if (address === undefined || (options.queue && options.topic)) {
    throw new ConfigurationError(`${prefix}queue`, `${OWNER}: give one of "${prefix}queue" and "${prefix}topic"`);
  }
  if (!/^[\w.-]+(:\d+)?$/.test(options.namespace)) {
    const option = `${prefix}namespace`;
    throw new ConfigurationError(option, `${OWNER}: "${option}" must be a host, such as shop.servicebus.windows.net`);
  }
  return {
    ...identity(options, 'amqp-binary'),
    protocol: 'amqp1',
    protocolVersion: '1.0',
    scheme: 'amqps',
    host: /[.:]/.test(options.namespace) ? options.namespace : `${options.namespace}.servicebus.windows.net`,
    routeOf: () => ({
      address,
      description: `A Service Bus ${options.queue ? 'queue' : 'topic'}. A message's id is the event's, and its subject is the event's topic.`,
      // AsyncAPI reserves this binding, and allows nothing in it.
      channelBindings: { amqp1: {} },
    }),
  };
}

function webhook(given: object, prefix: string): Server {
  const options = readOptions(OWNER, given, { ...common, url: text }, prefix);
  const { scheme, host, pathname } = readUrl(options.url, ['http', 'https'], `${prefix}url`);
  return {
    ...identity(options, 'http-binary'),
    protocol: scheme,
    scheme,
    host,
    routeOf: () => ({
      address: pathname,
      description: 'Signed as Standard Webhooks, in the headers webhook-id, webhook-timestamp and webhook-signature.',
      operationBindings: { http: { method: 'POST', bindingVersion: '0.3.0' } },
    }),
  };
}

function identity(
  options: { transport: string; name?: string; description?: string; mode?: ContentMode },
  binary: Layout,
): Pick<Server, 'name' | 'description' | 'layout'> {
  const { transport, name = transport, description, mode } = options;
  return { name, description, layout: mode === 'binary' ? binary : 'structured' };
}

function readUrl(text: string, schemes: string[], option: string): { scheme: string; host: string; pathname: string } {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const scheme = url?.protocol.slice(0, -1) ?? '';
  // A password with an unencoded / ? or # ends the host early, and would be published as part of the address.
  const misread =
    url !== undefined && `${url.pathname}${url.search}${url.hash}`.includes('@') && /^[^/]*\/\/[^/]*:/.test(text);
  if (!url?.host || !schemes.includes(scheme) || misread) {
    const expected = `a URL that starts with ${schemes.join(':// or ')}://; leave its password out`;
    throw new ConfigurationError(option, `${OWNER}: the option "${option}" must be ${expected}`);
  }
  return { scheme, host: url.host, pathname: url.pathname };
}
