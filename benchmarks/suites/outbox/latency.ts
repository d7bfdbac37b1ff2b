import { setTimeout as sleep } from 'node:timers/promises';
import { OutboxRelay } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import pg from 'pg';
import { OrderPlaced } from '../../workload/order-placed.js';
import { channelOf, inTransaction, orderAt, outboxPublisher, Tally } from './work.js';

const WARM_UP = 50;

/** The milliseconds from sending each COMMIT to the relay's call of the channel. */
export default async function latency({ url, events }: { url: string; events: number }): Promise<number[]> {
  const pool = new pg.Pool({ connectionString: url });
  const store = new PostgresStore(pool);
  const publisher = outboxPublisher(store);
  const committedAt = new Map<string, number>();
  const times: number[] = [];
  const tally = new Tally();
  const channel = channelOf(async ({ id }) => {
    times.push(performance.now() - (committedAt.get(id) as number));
    tally.add();
  });
  const relay = new OutboxRelay({ store, channels: [channel] });
  const arrived = tally.expect(WARM_UP + events);
  await relay.start();
  for (let index = 0; index < WARM_UP + events; index++) {
    await inTransaction(pool, async (transaction) => {
      const { id } = await publisher.publish(OrderPlaced, orderAt(index), { transaction });
      committedAt.set(id, performance.now());
    });
    await sleep(5);
  }
  await arrived;
  await relay.stop();
  await pool.end();
  return times.slice(WARM_UP);
}
