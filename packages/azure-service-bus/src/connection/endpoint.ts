import { parseServiceBusConnectionString, type ServiceBusClient, type TokenCredential } from '@azure/service-bus';
import { ConfigurationError } from '@tidings/core';
import { type OptionsFrom, rule } from '@tidings/core/internal';

export type Client = Pick<ServiceBusClient, 'createSender' | 'createReceiver' | 'acceptSession' | 'acceptNextSession'>;

/** How to reach a namespace: a connection string, a namespace with a credential, or a client. */
export interface ServiceBusConnectionOptions {
  readonly connectionString?: string | undefined;
  /** The host name, such as `shop.servicebus.windows.net`. Goes with `credential`. */
  readonly namespace?: string | undefined;
  /** A credential of `@azure/identity`, or anything else with its `getToken`. */
  readonly credential?: TokenCredential | undefined;
  /** Your own `ServiceBusClient`, for WebSockets, a proxy or a shared connection. It is left open. */
  readonly client?: Client | undefined;
}

export type Endpoint =
  | { readonly connectionString: string }
  | { readonly namespace: string; readonly credential: TokenCredential }
  | { readonly client: Client };

const matching = (expected: string, pattern: RegExp) =>
  rule.where<string>(expected, (value) => typeof value === 'string' && pattern.test(value));

export const entityName = matching('the name of an entity: letters, digits and . - _ / ~', /^[\w.~/-]{1,260}$/);

export const endpointRules = {
  connectionString: rule.string,
  // The SDK pastes it into a connection string, so it must hold nothing else.
  namespace: matching('a host name such as shop.servicebus.windows.net', /^[a-z\d][a-z\d.-]*(:\d+)?$/i),
  credential: rule.withMethods<TokenCredential>('a token credential, with a getToken method', 'getToken'),
  client: rule.withMethods<Client>('a ServiceBusClient', 'createSender', 'createReceiver'),
  queue: entityName,
  topic: entityName,
};

/** Checks that the options name one way to connect, and one queue or topic. */
export function readEndpoint(
  owner: string,
  { connectionString, namespace, credential, client, queue, topic }: OptionsFrom<typeof endpointRules>,
): { endpoint: Endpoint; entity: string } {
  const wrong = (option: string, text: string): Error => new ConfigurationError(option, `${owner}: ${text}`);
  const entity = queue ?? topic;
  if (entity === undefined || (queue && topic)) throw wrong('queue', 'give either "queue" or "topic"');
  if ([connectionString, namespace ?? credential, client].filter(Boolean).length !== 1) {
    throw wrong('connectionString', 'give one of "connectionString", "namespace" with "credential", or "client"');
  }
  if (client) return { endpoint: { client }, entity };
  if (namespace && credential) return { endpoint: { namespace, credential }, entity };
  if (connectionString === undefined) {
    throw wrong(namespace ? 'credential' : 'namespace', 'the options "namespace" and "credential" go together');
  }
  const fault = faultOf(connectionString.trim(), entity);
  if (fault) throw wrong('connectionString', `the option "connectionString" ${fault}`);
  return { endpoint: { connectionString: connectionString.trim() }, entity };
}

function faultOf(connectionString: string, entity: string): string | undefined {
  try {
    const { entityPath, sharedAccessKey, sharedAccessSignature } = parseServiceBusConnectionString(connectionString);
    if (entityPath && entityPath !== entity) return `is for the entity "${entityPath}", not for "${entity}"`;
    return sharedAccessKey || sharedAccessSignature
      ? undefined
      : 'holds no key; for Entra ID, give "namespace" and "credential" instead';
  } catch {
    // The SDK's error may quote the string, and with it the key.
    return 'must read Endpoint=sb://…;SharedAccessKeyName=…;SharedAccessKey=…';
  }
}
