import { PostgresStore } from '@tidings/outbox/postgres';
import pg from 'pg';

export async function openDatabase(url: string): Promise<{ pool: pg.Pool; store: PostgresStore }> {
  const pool = new pg.Pool({ connectionString: url, max: 8 });
  // As pg asks of every application: an idle client that loses its connection would otherwise end the process.
  pool.on('error', () => {});
  const store = new PostgresStore(pool);
  await store.migrate();
  return { pool, store };
}
