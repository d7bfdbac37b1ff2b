import type { EventEmitter } from 'node:events';
import type {
  ServiceBusClientOptions,
  ServiceBusMessageBatch,
  ServiceBusReceiver,
  ServiceBusSender,
} from '@azure/service-bus';
import type { Client } from './endpoint.js';

// All that we use of the SDK beyond its public API. That API tells of no lost connection or link: what is in flight
// waits out its timeout. Nor can it drop a connection that has stopped answering, so the process could not exit.
// Each function does nothing where an SDK lacks what it looks for, as a user's own client may. The range in
// package.json ends at the minor release that the tests of the faults have passed on.

interface AmqpConnection extends EventEmitter {
  readonly socket?: unknown;
  readonly local?: { readonly open: { idle_time_out?: number } };
  closed_with_non_fatal_error?: boolean;
  abort_socket?(socket: unknown): void;
}

interface Unanswered {
  readonly timer?: NodeJS.Timeout;
  cleanupBeforeResolveOrReject?(): void;
  reject?(error: Error): void;
}

interface Requester {
  readonly _responsesMap?: Map<unknown, Unanswered>;
}

interface Settling {
  isOpen?(): boolean;
  readonly _deliveryDispositionMap?: Map<unknown, Unanswered>;
}

interface Context {
  readonly connection?: { readonly _connection?: AmqpConnection };
  readonly managementClients?: Record<string, { readonly link?: Requester }>;
  readonly cbsSession?: { readonly _cbsSenderReceiverLink?: Requester };
  readyToOpenLink?(): Promise<void>;
  isConnectionClosing?(): boolean;
}

export interface AmqpLink {
  /** What the service gave as its reason to detach. */
  readonly error?: unknown;
  readonly maxMessageSize?: number;
  isOpen(): boolean;
  hasCredit(): boolean;
}

const contextOf = (client: Client): Context => (client as { _connectionContext?: Context })._connectionContext ?? {};

/** The same client and connection with other retry options, which the SDK takes for a whole client only. */
export function withRetryOptions(client: Client, retryOptions: ServiceBusClientOptions['retryOptions']): Client {
  const options = (client as { _clientOptions?: object })._clientOptions;
  return options ? Object.create(client, { _clientOptions: { value: { ...options, retryOptions } } }) : client;
}

/** Calls `listener` when the client's present connection ends, before the SDK reacts. Gives the way to stop. */
export function onDisconnect(client: Client, listener: (error: unknown) => void): () => void {
  const connection = contextOf(client).connection?._connection;
  const events = ['disconnected', 'connection_close'];
  const report = (context: { error?: unknown }): void => listener(context.error);
  for (const event of events) connection?.prependListener(event, report);
  return () => {
    for (const event of events) connection?.removeListener(event, report);
  };
}

export function linkOf(sender: ServiceBusSender): AmqpLink | undefined {
  return (sender as { _sender?: { link?: AmqpLink } })._sender?.link;
}

interface BatchInternals {
  _sizeInBytes?: number;
  readonly _encodedMessages?: Buffer[];
  readonly _spanContexts?: unknown[];
}

/**
 * `tryAddMessage` for a message that we encode. Undefined where the SDK has to: it takes the batch's own properties
 * from the first message, and where it traces, it adds a property to each.
 */
export function tryAddEncoded(batch: ServiceBusMessageBatch, encode: () => Buffer | undefined): boolean | undefined {
  const internals = batch as BatchInternals;
  const { _encodedMessages: messages, _spanContexts: spans, _sizeInBytes: size } = internals;
  const encoded = messages?.length && spans?.length === 0 ? encode() : undefined;
  if (!encoded || size === undefined) return undefined;
  const grown = size + encoded.length + (encoded.length > 255 ? 8 : 5);
  if (grown > batch.maxSizeInBytes) return false;
  messages?.push(encoded);
  internals._sizeInBytes = grown;
  return true;
}

/** The SDK leaves these to their timers, which keep the process alive for up to a minute. */
function giveUp(unanswered: Map<unknown, Unanswered> | undefined): void {
  for (const request of unanswered?.values() ?? []) {
    clearTimeout(request.timer);
    request.cleanupBeforeResolveOrReject?.();
    request.reject?.(new Error('its link was closed'));
  }
  unanswered?.clear();
}

function settlingOf(receiver: ServiceBusReceiver): Settling | undefined {
  const links = receiver as Partial<Record<'_messageSession' | '_streamingReceiver' | '_batchingReceiver', Settling>>;
  return links._messageSession ?? links._streamingReceiver ?? links._batchingReceiver;
}

export function isLinkClosed(receiver: ServiceBusReceiver): boolean {
  return settlingOf(receiver)?.isOpen?.() === false;
}

/** Fails the settlements that the service has not confirmed. */
export function giveUpSettlements(receiver: ServiceBusReceiver): void {
  giveUp(settlingOf(receiver)?._deliveryDispositionMap);
}

/** Fails the requests, such as renewals, that the service has not answered. */
export function giveUpRequests(client: Client): void {
  const { managementClients = {}, cbsSession } = contextOf(client);
  for (const { link } of Object.values(managementClients)) giveUp(link?._responsesMap);
  giveUp(cbsSession?._cbsSenderReceiverLink?._responsesMap);
}

/** Drops the client's socket, and keeps the client from opening another. */
export function destroy(client: Client): void {
  const context = contextOf(client);
  context.readyToOpenLink = () => Promise.reject(new Error('The connection is closed'));
  context.isConnectionClosing = () => true;
  giveUpRequests(client);

  const connection = context.connection?._connection;
  if (!connection?.socket) return;
  // So that rhea reports the disconnect even in mid-close, which clears the timers of those who wait on it.
  connection.closed_with_non_fatal_error = true;
  // Where we are called from within a read, rhea would set its heartbeat timer again afterwards.
  if (connection.local) connection.local.open.idle_time_out = 0;
  connection.abort_socket?.(connection.socket);
}
