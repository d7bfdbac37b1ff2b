import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import type { AmqpError, Connection, Message, Receiver, Sender } from 'rhea';
import { freePort, listen } from '../../../../scripts/test-support/loopback.js';
import {
  Namespace,
  notFound,
  type QueueOptions,
  type SubscriptionOptions,
  type TopicOptions,
} from './peer/namespace.js';
import { serveConnection } from './peer/serve-connection.js';

export interface PeerOptions {
  /** Queues to create, with default settings. */
  readonly queues?: readonly string[];
  /** How long a send waits for its acknowledgement. The message is stored at once. */
  readonly ackDelayMs?: number;
  /** 256 KiB by default, as on the Standard tier. */
  readonly maxMessageBytes?: number;
  /** Serves TLS, which the SDK insists on with a token credential. */
  readonly tls?: { readonly key: string; readonly cert: string };
  /** Gives the error with which to reject any transfer that holds this message. */
  readonly objectTo?: (message: PeerMessage) => AmqpError | undefined;
  /** Sees each message that an entity takes. */
  readonly onMessage?: (message: PeerMessage, entity: string) => void;
}

/** A stored message, in a shape that `fromAmqp` reads. */
export interface PeerMessage {
  readonly contentType: string | undefined;
  readonly properties: Record<string, unknown>;
  readonly body: Buffer;
  readonly amqp: Message;
}

interface Faults {
  stalled?: boolean;
  acksWithheld?: boolean;
  credentialsRefused?: boolean;
  linksRefused?: AmqpError;
  rejection?: { readonly error: AmqpError; times: number };
}

const KEY = 'the-key-of-the-peer';

const peerMessage = (amqp: Message): PeerMessage => ({
  contentType: amqp.content_type,
  properties: amqp.application_properties ?? {},
  body: amqp.body?.content ?? Buffer.alloc(0),
  amqp,
});

/** Starts a stand-in for Service Bus on loopback, to which the unmodified SDK can talk. */
export async function startServiceBusPeer(options: PeerOptions = {}): Promise<ServiceBusPeer> {
  const peer = new ServiceBusPeer(await freePort(), options);
  await peer.start();
  return peer;
}

/** Its messages outlive `stop()`. Each fault lasts until `restore()`. */
export class ServiceBusPeer {
  readonly port: number;
  readonly connectionString: string;
  /** The one token that it takes from a token credential. */
  readonly token = 'the-token-of-the-peer';
  /** The number of messages in each transfer that it stored. */
  readonly transfers: number[] = [];
  /** How many transfers it has rejected. */
  rejected = 0;
  /** How many renewals of a lock it was asked for. */
  renewals = 0;
  /** How many links to an entity it was asked for. */
  attaches = 0;
  readonly #options: PeerOptions;
  readonly #namespace = new Namespace();
  readonly #connections = new Map<Socket, Connection>();
  #faults: Faults = {};
  #server: Server | undefined;

  constructor(port: number, options: PeerOptions) {
    this.port = port;
    this.connectionString = `Endpoint=sb://127.0.0.1:${port};SharedAccessKeyName=test;SharedAccessKey=${KEY};UseDevelopmentEmulator=true`;
    this.#options = options;
    for (const queue of options.queues ?? []) this.createQueue(queue);
  }

  get connections(): number {
    return this.#connections.size;
  }

  createQueue(name: string, options?: QueueOptions): void {
    this.#namespace.createQueue(name, options);
  }

  createTopic(name: string, options?: TopicOptions): void {
    this.#namespace.createTopic(name, options);
  }

  createSubscription(topic: string, name: string, options?: SubscriptionOptions): void {
    this.#namespace.createSubscription(topic, name, options);
  }

  deleteEntity(name: string): void {
    this.#namespace.delete(name);
    this.detach(name, notFound(name));
  }

  /** What lies, locked or not, in `queue` or `topic/Subscriptions/name`, oldest first. */
  messages(path: string): PeerMessage[] {
    const store = this.#namespace.stores.get(path);
    if (!store) throw new Error(`The peer has no queue or subscription "${path}"`);
    return [...store.entries.values()].map((entry) => peerMessage(entry.message));
  }

  deadLetters(path: string): PeerMessage[] {
    return this.messages(`${path}/$DeadLetterQueue`);
  }

  /** How many messages of `path` a receiver holds. */
  locked(path: string): number {
    return this.#namespace.stores.get(path)?.locks.size ?? 0;
  }

  /** Takes the locks of `path` away, as the service may during an update. */
  expireLocks(path: string): void {
    const store = this.#namespace.stores.get(path);
    for (const session of [...(store?.lockedSessions.values() ?? [])]) session.expire();
    store?.release(() => true, 'abandon');
  }

  /** Moves all that lies in `path` to its dead-letter queue. */
  deadLetterAll(path: string): void {
    const store = this.#namespace.stores.get(path);
    if (!store) return;
    for (const entry of store.available())
      store.settle(store.lock(entry, this).token, { kind: 'dead-letter', properties: {} });
  }

  /** Lets the links of receivers act on drains and settlements, and never answer them. */
  muteReceivers(): void {
    for (const store of this.#namespace.stores.values()) store.mute = true;
  }

  /** Rejects the next `times` transfers, and stores nothing of them. */
  reject(error: AmqpError, times = Number.POSITIVE_INFINITY): void {
    this.#faults.rejection = { error, times };
  }

  throttle(times?: number): void {
    const description = 'The request was terminated because the entity is being throttled. Error code : 50009.';
    this.reject({ condition: 'com.microsoft:server-busy', description }, times);
  }

  /** Reads nothing more, on new connections either. */
  stall(): void {
    this.#faults.stalled = true;
    for (const socket of this.#connections.keys()) socket.pause();
  }

  /** Stores what is sent, and never says so. */
  withholdAcks(): void {
    this.#faults.acksWithheld = true;
  }

  /** Refuses every key and token, and detaches the links that were let in. */
  refuseCredentials(): void {
    this.#faults.credentialsRefused = true;
    this.detach('', { condition: 'amqp:unauthorized-access', description: 'The token has expired.' });
  }

  /** Takes the token but refuses the link, as for a key that lacks the right to send or to listen. */
  refuseLinks(): void {
    this.#faults.linksRefused = { condition: 'amqp:unauthorized-access', description: 'A claim is required.' };
  }

  restore(): void {
    this.#faults = {};
    for (const store of this.#namespace.stores.values()) store.mute = false;
    for (const socket of this.#connections.keys()) socket.resume();
  }

  /** Closes the links to the entities whose path starts with `prefix`, and leaves the connections open. */
  detach(prefix = '', error: AmqpError = { condition: 'amqp:link:detach-forced', description: 'Detached.' }): void {
    for (const connection of this.#connections.values()) {
      connection.each_link((link: Sender | Receiver) => {
        const address = (link.is_receiver() ? link.target : link.source)?.address ?? '';
        if (address.startsWith(prefix) && !/\$(cbs|management)$/.test(address)) link.close(error);
      });
    }
  }

  /** Resets every open connection. */
  reset(): void {
    for (const socket of this.#connections.keys()) {
      if (this.#options.tls) socket.destroy();
      else if (!socket.destroyed) socket.resetAndDestroy();
    }
  }

  async start(): Promise<void> {
    if (this.#server) return;
    const { tls } = this.#options;
    const serve = (socket: Socket): void => this.#serve(socket);
    this.#server = tls ? createTlsServer(tls, serve) : createServer(serve);
    await listen(this.#server, this.port);
  }

  /** Resets every connection and frees the port, until `start()`. */
  async stop(): Promise<void> {
    const server = this.#server?.close();
    this.#server = undefined;
    this.reset();
    if (server) await once(server, 'close');
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  #serve(socket: Socket): void {
    const { maxMessageBytes = 256 * 1024 } = this.#options;
    const connection = serveConnection(socket.setNoDelay(true), {
      namespace: this.#namespace,
      maxMessageBytes,
      maxBatchBytes: Math.min(maxMessageBytes, 1024 * 1024),
      credentials: () => (this.#faults.credentialsRefused ? undefined : { key: KEY, token: this.token }),
      onRequest: (operation) => {
        if (operation.includes('renew')) this.renewals++;
      },
      attachRefusal: () => {
        this.attaches++;
        return this.#faults.linksRefused;
      },
      take: (path, messages, answer) => this.#take(path, messages, answer),
    });
    this.#connections.set(socket, connection);
    socket.on('close', () => this.#connections.delete(socket));
    if (this.#faults.stalled) socket.pause();
  }

  #take(path: string, messages: Message[], answer: (error?: AmqpError) => void): void {
    const { rejection, acksWithheld } = this.#faults;
    const { ackDelayMs, onMessage, objectTo } = this.#options;
    const objection = objectTo && messages.map(peerMessage).map(objectTo).find(Boolean);
    const refusal = objection ?? this.#namespace.refusal(path, messages);
    const error = rejection && rejection.times-- > 0 ? rejection.error : refusal;
    if (error) this.rejected++;
    else {
      this.transfers.push(messages.length);
      for (const message of messages) {
        this.#namespace.put(path, message);
        onMessage?.(peerMessage(message), path);
      }
    }
    if (acksWithheld) return;
    if (ackDelayMs) setTimeout(answer, ackDelayMs, error);
    else answer(error);
  }
}
