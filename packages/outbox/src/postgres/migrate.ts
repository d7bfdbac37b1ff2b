import { checkFormat, FORMAT, type Tables } from '../store/tables.js';
import { inTransaction, type PostgresPool, run } from './pool.js';

/** An arbitrary number that all migrations of all outboxes agree on. */
const MIGRATION_LOCK = 8_386_094_127_712_264_051n;

export function migrationSql({ events, holds, log, meta, inbox, index }: Tables): string {
  return `CREATE TABLE ${events} (
  seq bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  txid xid8 NOT NULL DEFAULT pg_current_xact_id(),
  queued_at timestamptz NOT NULL DEFAULT clock_timestamp(),
  deliver_at timestamptz,
  event_id text NOT NULL,
  type text NOT NULL,
  key text,
  done text[] NOT NULL DEFAULT '{}',
  event text NOT NULL
);
CREATE INDEX ${index('txid')} ON ${events} (txid, seq);
CREATE INDEX ${index('scheduled')} ON ${events} (deliver_at, seq) WHERE deliver_at IS NOT NULL;

CREATE TABLE ${holds} (
  seq bigint NOT NULL,
  channel text NOT NULL,
  key text,
  state text NOT NULL CHECK (state IN ('retrying', 'parked', 'discarded')),
  attempts integer NOT NULL,
  error text,
  changed_at timestamptz NOT NULL DEFAULT now(),
  due_at timestamptz,
  PRIMARY KEY (seq, channel)
);
CREATE INDEX ${index('holds_key')} ON ${holds} USING hash (key);
CREATE INDEX ${index('holds_due')} ON ${holds} (channel, due_at);

CREATE TABLE ${log} (
  seq bigint NOT NULL,
  channel text NOT NULL,
  event_id text NOT NULL,
  type text NOT NULL,
  key text,
  state text NOT NULL CHECK (state IN ('delivered', 'discarded')),
  attempts integer NOT NULL,
  error text,
  logged_at timestamptz NOT NULL DEFAULT now(),
  expires_at timestamptz NOT NULL,
  event text NOT NULL,
  PRIMARY KEY (seq, channel)
);
CREATE INDEX ${index('log_expiry')} ON ${log} (expires_at);

CREATE TABLE ${inbox} (
  digest bytea PRIMARY KEY,
  consumer text NOT NULL,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ${index('inbox_expiry')} ON ${inbox} (expires_at);

CREATE TABLE ${meta} (
  format integer PRIMARY KEY,
  revision bigint NOT NULL DEFAULT 0,
  leases jsonb NOT NULL DEFAULT '{}'
);
INSERT INTO ${meta} (format) VALUES (${FORMAT});
`;
}

// The catalog, and not `to_regclass`, whose cache may not know yet what the migration before this one has created.
const EXISTS = `
SELECT FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
WHERE c.relname = $1 AND (n.nspname = $2 OR $2 IS NULL AND n.nspname = ANY (current_schemas(false)))`;

/** Tables that are up to date get no DDL, so this neither locks them nor needs the right to create any. */
export function migrate(pool: PostgresPool, tables: Tables, table: string, schema: string | undefined): Promise<void> {
  return inTransaction(pool, 'BEGIN ISOLATION LEVEL READ COMMITTED', async (client) => {
    await run(client, { text: `SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})` });
    const { rowCount } = await run(client, { text: EXISTS, values: [`${table}_meta`, schema ?? null] });
    if (rowCount === 0) await run(client, { text: migrationSql(tables) });
    const { rows } = await run(client, { text: `SELECT format FROM ${tables.meta}` });
    checkFormat(tables, rows[0]?.format);
  });
}
