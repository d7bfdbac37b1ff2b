import { render, type Session, toolSession, unknownTransaction } from '../store/session.js';

interface PgClient {
  query(text: string, values: unknown): unknown;
  getTransactionStatus?(): string | null;
  readonly readyForQuery?: boolean;
  readonly totalCount?: number;
}

interface Drizzle {
  readonly rollback?: unknown;
  readonly _?: {
    readonly session?: {
      readonly client?: PgClient;
      prepareQuery(query: object, fields: undefined, name: undefined, asArrays: false): { execute(): unknown };
    };
  };
}

export const dollar = (position: number): string => `$${position}`;

export function join(transaction: unknown): Session {
  const session = toolSession(transaction, dollar) ?? drizzleSession(Object(transaction));
  if (session) return session;
  const client = Object(transaction) as PgClient;
  if (typeof client.query !== 'function') {
    throw unknownTransaction('a pg client, or a transaction of Kysely, Drizzle, Knex, TypeORM or Prisma');
  }
  return {
    inTransaction: client.totalCount === undefined && !isIdle(client),
    run: (statement) => client.query(render(statement, dollar), statement.values),
  };
}

/** Through its session, because `execute` takes values only in objects of Drizzle's own classes. */
function drizzleSession(drizzle: Drizzle): Session | undefined {
  const session = drizzle._?.session;
  if (typeof session?.prepareQuery !== 'function') return undefined;
  return {
    inTransaction: typeof drizzle.rollback === 'function' && !isIdle(session.client),
    run(statement) {
      const query = { sql: render(statement, dollar), params: statement.values };
      return session.prepareQuery(query, undefined, undefined, false).execute();
    },
  };
}

/** Older releases of pg cannot tell, and a busy client may have a BEGIN under way. */
function isIdle(client: PgClient | undefined): boolean {
  return client?.getTransactionStatus?.() === 'I' && client.readyForQuery !== false;
}
