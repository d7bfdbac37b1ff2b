import { setMaxListeners } from 'node:events';
import { ServiceBusClient, type TokenCredential } from '@azure/service-bus';
import { describeError, pause } from '@tidings/core/internal';
import type { Client, Endpoint } from './endpoint.js';
import { type Fault, FaultError, noToken, unreachable } from './faults.js';
import { destroy, giveUpRequests, onDisconnect, withRetryOptions } from './sdk-internals.js';

const GOODBYE_MS = 2000;

const timerMs = (ms: number): number => Math.min(ms, 2 ** 31 - 1);
const retryOptionsFor = (timeoutInMs: number) => ({ maxRetries: 0, timeoutInMs, retryDelayInMs: 100 });

/**
 * One stretch of use of a client, up to the first fault of its connection. After that we make a new one rather than
 * let the SDK reconnect, so that nothing of the old one can go out later.
 */
export class Connection {
  /** Never retries by itself. */
  readonly client: Client;
  readonly #timeoutMs: number;
  /** Absent where the client is the user's. */
  readonly #own: ServiceBusClient | undefined;
  readonly #ended = new AbortController();
  readonly #stopWatching: () => void;

  constructor(endpoint: Endpoint, timeoutMs: number) {
    // Our own deadline has to come first: the SDK's fails a call and keeps the silent connection.
    const retryOptions = retryOptionsFor(timerMs(timeoutMs + 1000));
    if ('client' in endpoint) this.client = withRetryOptions(endpoint.client, retryOptions);
    else {
      this.#own =
        'connectionString' in endpoint
          ? new ServiceBusClient(endpoint.connectionString, { retryOptions })
          : new ServiceBusClient(endpoint.namespace, reportingFailure(endpoint.credential), { retryOptions });
      this.client = this.#own;
    }
    this.#timeoutMs = timeoutMs;
    setMaxListeners(0, this.signal);
    this.#stopWatching = onDisconnect(this.client, (error) => {
      const detail = error ? ` (${describeError(error)})` : '';
      this.fail(unreachable(`there is no connection to Service Bus${detail}`, error));
    });
  }

  /** Aborts when the connection has ended, with a `FaultError`. */
  get signal(): AbortSignal {
    return this.#ended.signal;
  }

  /** For SDK calls that may open the connection. An abort at that point would leave a user's client unusable. */
  get opening(): { abortSignal?: AbortSignal } {
    return this.#own ? { abortSignal: this.signal } : {};
  }

  /** The client, with its timeout lowered to `ms`. */
  clientWithin(ms: number): Client {
    return withRetryOptions(this.client, retryOptionsFor(Math.min(ms, this.#timeoutMs)));
  }

  /** Settles as `work` does, unless the connection ends first. */
  whileOpen<T>(work: Promise<T>): Promise<T> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const onEnd = (): void => reject(signal.reason);
      if (signal.aborted) onEnd();
      else signal.addEventListener('abort', onEnd);
      work.then(resolve, reject).finally(() => signal.removeEventListener('abort', onEnd));
    });
  }

  /** The same, and a service that has not answered in time ends the connection. */
  inTime<T>(work: Promise<T>, extraMs = 0): Promise<T> {
    const ms = timerMs(this.#timeoutMs + extraMs);
    const silence = (): void => this.fail(unreachable(`Service Bus did not answer within ${ms} ms`));
    const timer = setTimeout(silence, ms);
    return this.whileOpen(work).finally(() => clearTimeout(timer));
  }

  /** Ends the connection at once. Only the first fault counts. */
  fail(fault: Fault): void {
    if (this.signal.aborted) return;
    this.#stopWatching();
    this.#ended.abort(new FaultError(fault));
    if (!this.#own) return;
    destroy(this.#own);
    // This clears the timers that renew tokens. What it may throw is about a connection that is gone.
    this.#own.close().catch(() => {});
  }

  /** Closes the links and then the connection in good order, as far as the service answers. Never rejects. */
  async close(closeLinks?: () => Promise<unknown> | undefined): Promise<void> {
    const goodbye = Promise.resolve(closeLinks?.()).finally(() => {
      if (this.#own) giveUpRequests(this.#own);
      return this.#own?.close();
    });
    await Promise.race([goodbye.catch(() => {}), pause(GOODBYE_MS, this.signal)]);
    this.fail(unreachable('the connection to Service Bus was closed'));
  }
}

/** The SDK passes a credential's error on as it is, where it would look like a fault of the network. */
function reportingFailure(credential: TokenCredential): TokenCredential {
  return {
    async getToken(scopes, options) {
      let cause: unknown;
      try {
        const token = await credential.getToken(scopes, options);
        if (token) return token;
      } catch (error) {
        cause = error;
      }
      throw new FaultError(noToken(cause));
    },
  };
}
