import { StoreError, toStoreError } from '../store/store-error.js';

/** A `Pool` of the `pg` package. */
export interface PostgresPool {
  readonly totalCount: number;
  connect(): Promise<unknown>;
}

/** Every value is the server's own text, whatever type parsers the user has set. */
export type TextRow = Readonly<Record<string, string | null>>;

export interface Result<R = TextRow> {
  readonly rows: R[];
  readonly rowCount: number | null;
  readonly command: string;
}

export interface Query {
  readonly text: string;
  readonly values?: readonly unknown[];
  readonly rowMode?: 'array';
  readonly query_timeout?: number;
}

/** What is used of a `pg` client. */
export interface Client {
  query(query: object): Promise<unknown>;
  on(event: string, listener: (error: Error) => void): unknown;
  off(event: string, listener: (error: Error) => void): unknown;
  release(destroy?: boolean): void;
}

/** A connection that has silently died must not hold a relay for good. */
const QUERY_TIMEOUT_MS = 30_000;
const AS_TEXT = { getTypeParser: () => (text: string) => text };

export async function run<R = TextRow>(client: Pick<Client, 'query'>, query: Query): Promise<Result<R>> {
  try {
    return (await client.query({ query_timeout: QUERY_TIMEOUT_MS, types: AS_TEXT, ...query })) as Result<R>;
  } catch (error) {
    throw toStoreError(error);
  }
}

/** A pool waits without end by default. */
function checkOut(pool: PostgresPool): Promise<Client> {
  return new Promise((resolve, reject) => {
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      reject(toStoreError(new Error(`the pool gave no connection within ${QUERY_TIMEOUT_MS} ms`)));
    }, QUERY_TIMEOUT_MS).unref();
    (pool.connect() as Promise<Client>)
      .then((client) => (late ? client.release() : resolve(client)))
      .catch((error) => reject(toStoreError(error)))
      .finally(() => clearTimeout(timer));
  });
}

/** Lends a client to `work`. One whose state is in doubt afterwards is closed, not reused. */
export async function withClient<T>(pool: PostgresPool, work: (client: Client) => Promise<T>): Promise<T> {
  const client = await checkOut(pool);
  let broken = false;
  // Without a listener, losing the connection between two queries would end the process.
  const onError = (): void => {
    broken = true;
  };
  client.on('error', onError);
  try {
    return await work(client);
  } catch (error) {
    broken ||= error instanceof StoreError && !error.verdict.refused;
    throw error;
  } finally {
    if (!broken) client.off('error', onError);
    client.release(broken);
  }
}

/** One statement, in a transaction of its own. None has a name, and none needs a session: a pooler may be in between. */
export function query<R = TextRow>(pool: PostgresPool, statement: Query): Promise<Result<R>> {
  return withClient(pool, (client) => run<R>(client, statement));
}

export function inTransaction(
  pool: PostgresPool,
  begin: string,
  work: (client: Client) => Promise<void>,
): Promise<void> {
  return withClient(pool, async (client) => {
    await run(client, { text: begin });
    try {
      await work(client);
    } catch (error) {
      await run(client, { text: 'ROLLBACK' });
      throw error;
    }
    // After an error that `work` caught, the server answers a COMMIT with a rollback, and with no error.
    if ((await run(client, { text: 'COMMIT' })).command !== 'COMMIT') throw rolledBack();
  });
}

export function rolledBack(): StoreError {
  const message = 'the transaction was rolled back, because a statement in it had failed; use a savepoint to go on';
  return new StoreError(message, { reason: 'failed', retryable: true, refused: true });
}
