import { toStructured } from '@tidings/core';
import { PostgresStore } from '@tidings/outbox/postgres';
import pg from 'pg';
import { type Contender, inFlight } from '../../harness/contender.js';
import { OrderPlaced } from '../../workload/order-placed.js';
import { inTransaction, orderAt, outboxPublisher } from './work.js';

const WRITERS = 8;

export default function start({ url, plain, notify }: { url: string; plain?: boolean; notify?: boolean }): Contender {
  const pool = new pg.Pool({ connectionString: url, max: WRITERS });
  const publisher = outboxPublisher(new PostgresStore(pool, { notify }));
  const ready = toStructured(publisher.createEnvelope(OrderPlaced, orderAt(0))).toString();
  const write = (transaction: pg.PoolClient, index: number): Promise<unknown> =>
    plain
      ? transaction.query('INSERT INTO plain (event) VALUES ($1)', [ready])
      : publisher.publish(OrderPlaced, orderAt(index), { transaction });
  return {
    run: (events) => inFlight(events, WRITERS, (index) => inTransaction(pool, (client) => write(client, index))),
    arrived: async () =>
      Number((await pool.query(`SELECT count(*) FROM ${plain ? 'plain' : 'tidings_outbox'}`)).rows[0].count),
    close: () => pool.end(),
  };
}
