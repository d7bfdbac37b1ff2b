import { setImmediate as nextTurn } from 'node:timers/promises';
import { backoffDelay, pause } from '@tidings/core/internal';
import { isSqliteBusy, StoreError, toStoreError } from '../store/store-error.js';
import { isInTransaction, type SqliteDatabase } from './database.js';

export type Columns = Readonly<Record<string, unknown>>;

interface Prepared {
  all(...values: unknown[]): Columns[];
  run(...values: unknown[]): { readonly changes: number | bigint };
}

const PATIENCE_MS = 30_000;
const BUSY_BACKOFF = { minDelayMs: 1, maxDelayMs: 50 };
const NOT_NOW = Symbol('not now');

const connections = new WeakMap<SqliteDatabase, Connection>();

/**
 * Shares the user's connection. All that runs on it lands in whatever transaction is open there, so a relay would
 * send rows that are yet to be rolled back. Hence each piece of work waits for a moment with none, and opens its own.
 */
export class Connection {
  /** Called after each write of events, which may be yet to commit. */
  readonly watchers = new Set<() => void>();
  readonly #statements = new Map<string, Prepared>();
  #turn: Promise<unknown> = Promise.resolve();

  private constructor(readonly db: SqliteDatabase) {}

  static of(db: SqliteDatabase): Connection {
    const connection = connections.get(db) ?? new Connection(db);
    connections.set(db, connection);
    return connection;
  }

  all(sql: string, ...values: unknown[]): Columns[] {
    return this.#execute(sql, (statement) => statement.all(...values));
  }

  /** Gives the number of changed rows. */
  run(sql: string, ...values: unknown[]): number {
    return this.#execute(sql, (statement) => Number(statement.run(...values).changes));
  }

  read<T>(work: () => T): Promise<T> {
    return this.#inTurn((deadline) => this.#whenFree(deadline, () => this.#atomically('BEGIN', work)));
  }

  /** `work` runs again where another process had the database locked. */
  write<T>(work: () => T, patienceMs?: number): Promise<T> {
    const attempt = (): T => this.#atomically('BEGIN IMMEDIATE', work);
    return this.#inTurn((deadline) => this.#whenFree(deadline, attempt), patienceMs);
  }

  /** A transaction that stays open while `work` waits. The error of `work` is passed on as it is. */
  transaction(work: () => Promise<void>): Promise<void> {
    return this.#inTurn(async (deadline) => {
      await this.#whenFree(deadline, () => this.db.exec('BEGIN IMMEDIATE'));
      try {
        await work();
        await persist(performance.now() + PATIENCE_MS, () => this.db.exec('COMMIT'));
      } catch (error) {
        this.#rollBack();
        throw error;
      }
    });
  }

  #execute<T>(sql: string, use: (statement: Prepared) => T): T {
    const statement = this.#statements.get(sql) ?? (this.db.prepare(sql) as Prepared);
    // Put back only on success: libsql leaves a statement that failed unusable.
    this.#statements.delete(sql);
    const result = use(statement);
    this.#statements.set(sql, statement);
    return result;
  }

  #atomically<T>(begin: string, work: () => T): T {
    this.db.exec(begin);
    try {
      const result = work();
      this.db.exec('COMMIT');
      return result;
    } catch (error) {
      this.#rollBack();
      throw error;
    }
  }

  #rollBack(): void {
    if (isInTransaction(this.db)) this.db.exec('ROLLBACK');
  }

  #whenFree<T>(deadline: number, attempt: () => T): Promise<T> {
    return persist(deadline, () => (isInTransaction(this.db) ? NOT_NOW : attempt()));
  }

  /** First come, first served, so that a busy inbox cannot starve a relay. */
  async #inTurn<T>(work: (deadline: number) => Promise<T>, patienceMs = PATIENCE_MS): Promise<T> {
    const deadline = performance.now() + patienceMs;
    const before = this.#turn;
    // The wait has an end, since the caller may be the very handler whose turn it is.
    const turn = new Promise((resolve) => {
      const timer = setTimeout(resolve, patienceMs);
      before.then(() => resolve(clearTimeout(timer)));
    });
    // The driver never waits, so without this a backlog would keep the event loop to itself.
    const done = turn.then(() => nextTurn()).then(() => work(deadline));
    this.#turn = Promise.allSettled([before, done]).then(() => {});
    return done;
  }
}

async function persist<T>(deadline: number, attempt: () => T | typeof NOT_NOW): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      const result = attempt();
      if (result !== NOT_NOW) return result;
    } catch (error) {
      if (!isSqliteBusy(error)) throw toStoreError(error);
    }
    if (performance.now() > deadline) {
      const message = 'the database stayed locked, or a transaction on its connection stayed open, for too long';
      throw new StoreError(message, { reason: 'timeout', retryable: true, refused: true });
    }
    await pause(backoffDelay(failures, BUSY_BACKOFF));
  }
}
