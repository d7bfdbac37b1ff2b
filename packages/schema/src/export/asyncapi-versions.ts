import type { Route, Server } from './servers.js';

/** A channel in terms that both AsyncAPI versions can be written from. */
export interface ApiChannel extends Route {
  readonly id: string;
  readonly servers: Set<string>;
  readonly messages: Set<string>;
}

export function asyncApi3(servers: readonly Server[], channels: readonly ApiChannel[]): object {
  return {
    servers: mapOf(servers, ({ name, host, pathname, protocol, protocolVersion, description }) => [
      name,
      { host, pathname, protocol, protocolVersion, description },
    ]),
    channels: mapOf(channels, (channel) => [
      channel.id,
      {
        address: channel.address,
        description: channel.description,
        servers: listOf(channel.servers, (name) => ({ $ref: `#/servers/${name}` })),
        messages: mapOf([...channel.messages], (id) => [id, messageRef(id)]),
        bindings: channel.channelBindings,
      },
    ]),
    operations: mapOf(channels, (channel) => [
      operationId(channel),
      {
        action: 'send',
        channel: { $ref: `#/channels/${channel.id}` },
        messages: listOf(channel.messages, (id) => ({ $ref: `#/channels/${channel.id}/messages/${id}` })),
        bindings: channel.operationBindings,
      },
    ]),
  };
}

export function asyncApi2(servers: readonly Server[], channels: readonly ApiChannel[]): object {
  return {
    servers: mapOf(servers, ({ name, scheme, host, pathname = '', protocol, protocolVersion, description }) => [
      name,
      { url: `${scheme}://${host}${pathname}`, protocol, protocolVersion, description },
    ]),
    channels:
      mapOf(joinedByAddress(channels), (channel) => [
        channel.address,
        {
          description: channel.description,
          servers: listOf(channel.servers, (name) => name),
          // In 2.x an operation is named from the other side: what the application sends, others subscribe to.
          subscribe: {
            operationId: operationId(channel),
            message: messageOrChoice([...channel.messages].map(messageRef)),
            bindings: channel.operationBindings,
          },
          bindings: channel.channelBindings,
        },
      ]) ?? {},
  };
}

/** 2.x has one channel for each address, so the first server's binding for a protocol stands for the others. */
function joinedByAddress(channels: readonly ApiChannel[]): ApiChannel[] {
  const joined = new Map<string, ApiChannel>();
  for (const channel of channels) {
    const first = joined.get(channel.address) ?? channel;
    const both = (a?: object, b?: object): object | undefined => (a || b) && { ...b, ...a };
    joined.set(channel.address, {
      ...first,
      servers: new Set([...first.servers, ...channel.servers]),
      messages: new Set([...first.messages, ...channel.messages]),
      channelBindings: both(first.channelBindings, channel.channelBindings),
      operationBindings: both(first.operationBindings, channel.operationBindings),
    });
  }
  return [...joined.values()];
}

function operationId(channel: ApiChannel): string {
  return `send.${channel.id}`;
}

function messageRef(id: string): object {
  return { $ref: `#/components/messages/${id}` };
}

function messageOrChoice(messages: object[]): object | undefined {
  return messages.length === 1 ? messages[0] : { oneOf: messages };
}

function mapOf<T>(items: readonly T[], entry: (item: T) => [string, object]): object | undefined {
  return items.length > 0 ? Object.fromEntries(items.map(entry)) : undefined;
}

function listOf<T>(names: ReadonlySet<string>, item: (name: string) => T): T[] | undefined {
  return names.size > 0 ? [...names].map(item) : undefined;
}
