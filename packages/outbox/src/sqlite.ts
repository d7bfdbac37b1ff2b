export type { SqliteDatabase } from './sqlite/database.js';
export { SqliteStore, type SqliteStoreOptions } from './sqlite/sqlite-store.js';
