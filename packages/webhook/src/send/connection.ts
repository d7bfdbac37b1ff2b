import { lookup } from 'node:dns';
import { isIP, type LookupFunction, type Socket } from 'node:net';
import { buildConnector, type Dispatcher, Pool } from 'undici';
import type { ChannelSettings } from './channel-settings.js';
import type { Exchange } from './exchange.js';
import { isPublicAddress } from './public-address.js';

export const NOT_PUBLIC = 'ERR_TIDINGS_ADDRESS_NOT_PUBLIC';
const CONNECT_TIMEOUT_MS = 10_000;

// It names no address: the message may reach the customer who chose the URL.
const notPublic = (): Error => Object.assign(new Error('its address is not public'), { code: NOT_PUBLIC });

/** The socket connects to what this gives and resolves nothing itself, so a name cannot change after the check. */
const publicLookup: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, found) => {
    const [first] = found ?? [];
    if (error || !first || !found.every(({ address }) => isPublicAddress(address))) callback(error ?? notPublic(), '');
    else if (options.all) callback(null, found);
    else callback(null, first.address, first.family);
  });
};

/** The connections to one endpoint: a pool of our own, or the user's dispatcher. */
export class Connection {
  readonly #url: URL;
  readonly #origin: string;
  readonly #path: string;
  readonly #publicOnly: boolean;
  readonly #connector: buildConnector.connector;
  readonly #pool: Pool | undefined;
  readonly #dispatcher: Pick<Dispatcher, 'dispatch'>;
  /** Destroying a pool leaves alone the sockets that are still connecting, and they keep the process alive. */
  readonly #sockets = new Set<Socket>();

  constructor({ url, publicOnly, dispatcher, concurrency, timeoutMs }: ChannelSettings) {
    this.#url = url;
    this.#origin = url.origin;
    this.#path = url.pathname + url.search;
    this.#publicOnly = publicOnly;
    this.#connector = buildConnector({
      timeout: Math.min(timeoutMs, CONNECT_TIMEOUT_MS),
      ...(publicOnly && { lookup: publicLookup }),
    });
    if (dispatcher) {
      this.#dispatcher = dispatcher;
    } else {
      // Each send has a deadline of its own, so undici's timers would only cost time.
      const timers = { headersTimeout: 0, bodyTimeout: 0 };
      this.#pool = new Pool(url.origin, { ...timers, connections: concurrency, connect: this.#connect });
      this.#dispatcher = this.#pool;
    }
  }

  dispatch(method: 'POST' | 'OPTIONS', headers: string[], body: Buffer | null, exchange: Exchange): void {
    try {
      this.#dispatcher.dispatch({ origin: this.#origin, path: this.#path, method, headers, body }, exchange);
    } catch (error) {
      exchange.onResponseError(undefined, error as Error);
    }
  }

  /** Opens a connection and closes it again, with no request. Gives the error, if any. A user's dispatcher has no such step. */
  async probe(): Promise<Error | undefined> {
    if (!this.#pool) return undefined;
    const { host, hostname, protocol, port } = this.#url;
    return new Promise((resolve) => {
      this.#connect({ host, hostname: hostname.replace(/^\[|\]$/g, ''), protocol, port }, (error, socket) => {
        socket?.destroy();
        resolve(error ?? undefined);
      });
    });
  }

  async close(): Promise<void> {
    const destroyed = this.#pool?.destroy();
    for (const socket of this.#sockets) socket.destroy(new Error('The channel was closed'));
    await destroyed;
  }

  readonly #connect: buildConnector.connector = (options, callback) => {
    // An address in the URL needs no lookup, and so would pass that check by.
    if (this.#publicOnly && isIP(options.hostname) && !isPublicAddress(options.hostname)) {
      queueMicrotask(() => callback(notPublic(), null));
      return;
    }
    // The connector returns its socket, though undici does not promise so. Without it, only `close` is less thorough.
    const socket = this.#connector(options, callback) as unknown as Socket | undefined;
    if (!socket) return;
    this.#sockets.add(socket);
    socket.once('close', () => this.#sockets.delete(socket));
  };
}
