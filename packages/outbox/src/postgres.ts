export type { PostgresPool } from './postgres/pool.js';
export { PostgresStore, type PostgresStoreOptions } from './postgres/postgres-store.js';
