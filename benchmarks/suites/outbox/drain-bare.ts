import pg from 'pg';
import type { Contender } from '../../harness/contender.js';

export default function start({ url }: { url: string }): Contender {
  const pool = new pg.Pool({ connectionString: url });
  let count = 0;
  return {
    async run() {
      count = 0;
      for (;;) {
        const { rows } = await pool.query('SELECT id, event FROM plain ORDER BY id LIMIT 500');
        if (rows.length === 0) return;
        count += rows.length;
        await pool.query('DELETE FROM plain WHERE id = ANY ($1)', [rows.map(({ id }) => id)]);
      }
    },
    arrived: () => count,
    close: () => pool.end(),
  };
}
