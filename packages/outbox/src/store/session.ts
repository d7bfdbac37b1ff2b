import { StoreError } from './store-error.js';

/** SQL in parts, with one value between each two. Every tool spells its placeholders in its own way. */
export interface Statement {
  readonly parts: readonly string[];
  readonly values: readonly (string | number | null)[];
}

/** A connection of the user's, in whatever tool it is wrapped. */
export interface Session {
  /** False where it is known to be in no transaction: a pool, or a transaction that has ended. */
  readonly inTransaction: boolean;
  /** Gives the rows, or an object that has them as `rows`. */
  run(statement: Statement): unknown;
}

export type Placeholder = (position: number) => string;

/** The members by which the tools are told apart. None of them is imported, and no class name is trusted. */
interface Tool {
  $queryRawUnsafe?(sql: string, ...values: unknown[]): unknown;
  $connect?: unknown;
  executeQuery?(query: object): unknown;
  raw?(sql: string, values: unknown): unknown;
  isTransaction?: boolean;
  isCompleted?(): boolean;
  getRepository?: unknown;
  isTransactionActive?: boolean;
  queryRunner?: { isTransactionActive: boolean };
  query(sql: string, values: unknown): unknown;
}

export function render({ parts }: Statement, placeholder: Placeholder): string {
  return parts.reduce((sql, part, position) => sql + placeholder(position) + part);
}

export function rowCount(result: unknown): number {
  return (Array.isArray(result) ? result : (result as { rows: unknown[] }).rows).length;
}

/** The session of a transaction of Prisma, Kysely, Knex or TypeORM, which look alike on every database. */
export function toolSession(transaction: unknown, placeholder: Placeholder): Session | undefined {
  const tool = Object(transaction) as Tool;
  if (typeof tool.$queryRawUnsafe === 'function') {
    return {
      inTransaction: tool.$connect === undefined,
      run: (statement) => tool.$queryRawUnsafe?.(render(statement, placeholder), ...statement.values),
    };
  }
  if (typeof tool.executeQuery === 'function' && typeof tool.isTransaction === 'boolean') {
    return {
      inTransaction: tool.isTransaction,
      run(statement) {
        const sql = render(statement, placeholder);
        const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
        return tool.executeQuery?.({ sql, parameters: statement.values, query, queryId: { queryId: 'tidings' } });
      },
    };
  }
  if (typeof tool === 'function' && typeof (tool as Tool).raw === 'function') {
    const knex = tool as Tool;
    return {
      inTransaction: knex.isTransaction === true && !knex.isCompleted?.(),
      run: ({ parts, values }) => knex.raw?.(parts.map((part) => part.replaceAll('?', '\\?')).join('?'), values),
    };
  }
  if (typeof tool.getRepository === 'function' || typeof tool.isTransactionActive === 'boolean') {
    return {
      inTransaction: (tool.queryRunner ?? tool).isTransactionActive === true,
      run: (statement) => tool.query(render(statement, placeholder), statement.values),
    };
  }
  return undefined;
}

export function unknownTransaction(known: string): StoreError {
  return new StoreError(`the transaction is not one that this store can join; pass ${known}`, {
    reason: 'unsupported',
    retryable: false,
    refused: true,
  });
}
