import { ConfigurationError, type Contract, topicOf } from '@tidings/core';
import { readOptions, rule, STRUCTURED_TYPE } from '@tidings/core/internal';
import { byTypeAndVersion, type ContractFile, findTwins, nameOf } from '../contract-file.js';
import { uniqueName } from '../references.js';
import { type ApiChannel, asyncApi2, asyncApi3 } from './asyncapi-versions.js';
import { Messages, toId } from './messages.js';
import { withPortableExamples } from './portable-examples.js';
import { type AsyncApiServer, type Route, readServer, type Server } from './servers.js';
import { contractFileOf } from './to-json-schema.js';

export const ASYNCAPI_VERSIONS = ['3.0.0', '3.1.0', '2.6.0'] as const;

export interface AsyncApiOptions {
  /** Of the producing application. */
  readonly title: string;
  /** Of the producing application's API. */
  readonly version: string;
  readonly description?: string | undefined;
  /** The version of the specification. 3.0.0 by default. */
  readonly asyncapi?: '3.0.0' | '3.1.0' | '2.6.0' | undefined;
  /** Without any, the document has one channel for each topic, and no bindings. */
  readonly servers?: readonly AsyncApiServer[] | undefined;
}

/** Plain JSON, laid out as its `asyncapi` version says. */
export interface AsyncApiDocument {
  asyncapi: string;
  info: { title: string; version: string; description?: string };
  [member: string]: unknown;
}

const rules = {
  title: rule.required(rule.string),
  version: rule.required(rule.string),
  description: rule.string,
  asyncapi: rule.withDefault(rule.oneOf(...ASYNCAPI_VERSIONS), '3.0.0'),
  servers: rule.withDefault(rule.list(rule.object()), []),
};

/**
 * Describes an application that sends these events. The same contracts give the same document, in whatever order
 * they come.
 */
export function toAsyncApi(contracts: readonly Contract[], options: AsyncApiOptions): AsyncApiDocument {
  if (!Array.isArray(contracts)) throw new ConfigurationError('contracts', 'toAsyncApi: give a list of contracts');
  return asyncApiOf([...new Set(contracts)].map(contractFileOf), options);
}

export function asyncApiOf(contracts: readonly ContractFile[], options: AsyncApiOptions): AsyncApiDocument {
  const { asyncapi, servers: given, ...info } = readOptions('toAsyncApi', options, rules);
  const twins = findTwins(contracts);
  if (twins) throw new ConfigurationError('contracts', `toAsyncApi: two contracts are ${nameOf(twins[0])}`);

  const names = new Set<string>();
  const servers = given
    .map(readServer)
    .map((server) => ({ ...server, name: uniqueName(server.name.replace(/[^\w-]+/g, '_'), names) }));
  const messages = new Messages();
  const sorted = contracts.toSorted(byTypeAndVersion);
  const channels = channelsOf(asyncapi === '2.6.0' ? sorted.map(withPortableExamples) : sorted, servers, messages);
  const document = {
    asyncapi,
    info,
    defaultContentType: STRUCTURED_TYPE,
    ...(asyncapi === '2.6.0' ? asyncApi2 : asyncApi3)(servers, channels),
    components: { messages: Object.fromEntries(messages.messages), schemas: Object.fromEntries(messages.schemas) },
  };
  // Drops what is undefined, and shares no object with a contract.
  return JSON.parse(JSON.stringify(document));
}

/** Servers that route a topic alike, such as staging and production, share its channel. */
function channelsOf(contracts: readonly ContractFile[], servers: readonly Server[], messages: Messages): ApiChannel[] {
  const channels = new Map<string, ApiChannel>();
  const ids = new Set<string>();
  for (const server of servers.length > 0 ? servers : [undefined]) {
    for (const contract of contracts) {
      const topic = topicOf({ type: contract.type, dataversion: contract.version });
      const route: Route = server?.routeOf(topic) ?? { address: topic };
      const layout = server?.layout ?? 'structured';
      const likeness = JSON.stringify([route, layout]);
      const channel = channels.get(likeness) ?? {
        ...route,
        id: uniqueName(toId(server && route.address !== topic ? server.name : topic), ids),
        servers: new Set(),
        messages: new Set(),
      };
      channels.set(likeness, channel);
      if (server) channel.servers.add(server.name);
      channel.messages.add(messages.idOf(contract, layout));
    }
  }
  return [...channels.values()];
}
