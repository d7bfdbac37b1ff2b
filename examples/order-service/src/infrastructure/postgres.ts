import { PostgresStore } from '@tidings/outbox/postgres';
import pg from 'pg';
import { type Database, ORDERS_TABLE } from './database.js';

export async function openPostgres(connectionString: string): Promise<Database<pg.PoolClient>> {
  const pool = new pg.Pool({ connectionString });
  // A lost connection fails its next query. Without listeners it would also end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const store = new PostgresStore(pool);
  await store.migrate();
  await pool.query(ORDERS_TABLE);

  return {
    store,
    orders: {
      async add({ id, version, details }, client) {
        const values = [String(id), version, JSON.stringify(details)];
        const { rowCount } = await client.query(
          'INSERT INTO orders VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
          values,
        );
        return rowCount === 1;
      },
    },
    async inTransaction(work) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        const result = await work(client);
        await client.query('COMMIT');
        return result;
      } catch (error) {
        await client.query('ROLLBACK').catch(() => {});
        throw error;
      } finally {
        client.release();
      }
    },
    close: () => pool.end(),
  };
}
