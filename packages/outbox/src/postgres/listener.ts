import type { EventEmitter } from 'node:events';
import { backoffDelay, describeError, pause, type Warn } from '@tidings/core/internal';
import { type Client, type PostgresPool, run } from './pool.js';

interface OwnClient extends Pick<Client, 'query' | 'on'> {
  connect(): Promise<unknown>;
  end(): Promise<void>;
  readonly connection?: { readonly stream?: { destroy(): void } };
}

interface PoolInsides {
  readonly Client?: new (options: unknown) => OwnClient;
  readonly options?: unknown;
}

/** A connection that only listens would never notice that it is dead. */
const PING_INTERVAL_MS = 30_000;
const RECONNECT = { minDelayMs: 100, maxDelayMs: 5000 };

/** Calls `wake` on each notification of `topic`, if there is one, until the function that it gives is called. */
export function watch(
  pool: PostgresPool,
  topic: string | undefined,
  wake: () => void,
  warn: Warn,
): () => Promise<void> {
  // A pool with no such listener ends the process when the server drops an idle connection.
  const ignore = (): void => {};
  const emitter = pool as unknown as EventEmitter;
  emitter.on('error', ignore);
  const stopping = new AbortController();
  const listening = topic && keepListening(pool as PoolInsides, topic, wake, warn, stopping.signal);
  return async () => {
    stopping.abort();
    await listening;
    emitter.off('error', ignore);
  };
}

/** On a connection beside the pool, since taking one of its own for good could starve it. */
async function keepListening(
  { Client, options }: PoolInsides,
  topic: string,
  wake: () => void,
  warn: Warn,
  signal: AbortSignal,
): Promise<void> {
  for (let failures = 0; Client && !signal.aborted; failures++) {
    let client: OwnClient | undefined;
    const over = new AbortController();
    const stop = (): void => over.abort();
    const ended = new Promise((resolve) => over.signal.addEventListener('abort', resolve));
    signal.addEventListener('abort', stop);

    const listen = async (): Promise<void> => {
      // Even this can throw, since it reads the certificates that a connection string names.
      client = new Client(options);
      client.on('error', (error) => over.abort(error));
      client.on('notification', wake);
      await client.connect();
      while (!over.signal.aborted) {
        await run(client, { text: `LISTEN ${topic}` });
        failures = 0;
        // For whatever was committed while nobody listened.
        wake();
        await pause(PING_INTERVAL_MS, over.signal);
      }
    };
    listen().catch((error) => over.abort(error));
    await ended;

    signal.removeEventListener('abort', stop);
    client?.end().catch(() => {});
    // `end` waits for the server, which may be gone.
    client?.connection?.stream?.destroy();
    if (failures === 0 && !signal.aborted) {
      warn('listen', `The outbox relay polls until it can LISTEN again: ${describeError(over.signal.reason)}`);
    }
    await pause(backoffDelay(failures, RECONNECT), signal);
  }
}
