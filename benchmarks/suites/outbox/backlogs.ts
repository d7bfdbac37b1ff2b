import { PostgresStore } from '@tidings/outbox/postgres';
import { Logger, runMigrations } from 'graphile-worker';
import pg from 'pg';
import { outboxPublisher, writeOrders } from './work.js';

const SAMPLES = 50_000;
const JOBS = 'graphile_worker._private_jobs';

/** Fills each contender's table with the same events, inside the server, so that it costs no contender memory. */
export class Backlogs {
  readonly #pool: pg.Pool;

  constructor(url: string) {
    this.#pool = new pg.Pool({ connectionString: url });
    this.#pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  }

  async create(): Promise<void> {
    const store = new PostgresStore(this.#pool);
    await store.migrate();
    await runMigrations({ pgPool: this.#pool, logger: new Logger(() => () => {}) });
    const publisher = outboxPublisher(store);
    for (let first = 0; first < SAMPLES; first += 5000) await writeOrders(this.#pool, publisher, first, 5000);
    await this.#pool.query(`
      CREATE TABLE samples AS SELECT seq, event_id, type, key, event FROM tidings_outbox ORDER BY seq;
      CREATE TABLE plain (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, event text NOT NULL)`);
  }

  async clear(): Promise<void> {
    const graphile = `${JOBS}, graphile_worker._private_job_queues`;
    await this.#pool.query(`TRUNCATE tidings_outbox, tidings_outbox_holds, plain, ${graphile}`);
  }

  outbox(events: number): Promise<void> {
    return this.#fill('tidings_outbox', `INSERT INTO tidings_outbox (event_id, type, key, event) ${samples(events)}`);
  }

  /** Beside each event stands another, of a key whose first event is parked. */
  async outboxWithStuckHalf(events: number): Promise<void> {
    await this.#fill(
      'tidings_outbox',
      `INSERT INTO tidings_outbox (event_id, type, key, event)
       SELECT event_id, type, unnest(ARRAY['stuck', key]), event FROM (${samples(events)}) s;
       INSERT INTO tidings_outbox_holds (seq, channel, key, state, attempts)
       SELECT min(seq), 'measured', 'stuck', 'parked', 1 FROM tidings_outbox`,
    );
  }

  plain(events: number): Promise<void> {
    return this.#fill('plain', `INSERT INTO plain (event) SELECT event FROM (${samples(events)}) s`);
  }

  jobs(events: number, ordered: boolean): Promise<void> {
    const spec = `('relay', event::json, ${ordered ? 'key' : 'NULL'}, NULL, NULL, NULL, NULL, NULL)`;
    const specs = `ARRAY(SELECT ${spec}::graphile_worker.job_spec FROM (${samples(events)}) s)`;
    return this.#fill(JOBS, `SELECT count(*) FROM graphile_worker.add_jobs(${specs})`);
  }

  close(): Promise<void> {
    return this.#pool.end();
  }

  async #fill(table: string, sql: string): Promise<void> {
    await this.clear();
    await this.#pool.query(sql);
    await this.#pool.query(`VACUUM ANALYZE ${table}`);
  }
}

function samples(events: number): string {
  const copies = `generate_series(1, ${Math.ceil(events / SAMPLES)}) copy`;
  return `SELECT event_id, type, key, event FROM ${copies}, LATERAL (SELECT *, copy FROM samples OFFSET 0) s LIMIT ${events}`;
}
