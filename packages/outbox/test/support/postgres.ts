import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { available } from '../../../../scripts/test-support/available.js';
import { freePort } from '../../../../scripts/test-support/loopback.js';
import { findBinary, queryOnce, type ServerProcess, serverFolder, serverUser, startServer } from './server-process.js';

export interface Postgres {
  readonly url: string;
  /** Creates an empty database, which `close` drops, and gives its URL. */
  createDatabase(): Promise<string>;
  close(): Promise<void>;
}

export interface PrivatePostgres extends Postgres {
  readonly port: number;
  /** Shuts down in good order. */
  stop(): Promise<void>;
  /** Ends at once, without a checkpoint, so that the next start recovers from the log. */
  kill(): Promise<void>;
  /** Starts again, on the same port and data. */
  start(): Promise<void>;
  restart(): Promise<void>;
  /** Ends every client's connection. */
  terminateConnections(): Promise<void>;
}

const debianRoot = '/usr/lib/postgresql';
const debianFolders = (existsSync(debianRoot) ? readdirSync(debianRoot) : [])
  .sort((a, b) => Number(b) - Number(a))
  .map((version) => join(debianRoot, version, 'bin'));
const postgresBinary = findBinary('postgres', debianFolders);
const pgBouncerBinary = findBinary('pgbouncer', ['/usr/sbin']);

/** Whether `openPostgres` works here. */
export function hasPostgres(): boolean {
  const found = process.env.DATABASE_URL || postgresBinary;
  return available('PostgreSQL', found, 'install it (apt-get install postgresql), or set DATABASE_URL');
}

/** Whether `startPostgres` works here. */
export function hasPrivatePostgres(): boolean {
  return available('a PostgreSQL of their own', postgresBinary, 'apt-get install postgresql');
}

export function hasPgBouncer(): boolean {
  return hasPrivatePostgres() && available('PgBouncer', pgBouncerBinary, 'apt-get install pgbouncer');
}

/** For tests that need no control of the server: the one at `DATABASE_URL`, else a private one. */
export async function openPostgres(): Promise<Postgres> {
  const url = process.env.DATABASE_URL;
  if (!url) return startPostgres();
  const created: string[] = [];
  return {
    url,
    async createDatabase() {
      const database = await createDatabase(url);
      created.push(new URL(database).pathname.slice(1));
      return database;
    },
    async close() {
      for (const name of created.splice(0)) await queryOnce(url, `DROP DATABASE ${name} WITH (FORCE)`);
    },
  };
}

/**
 * Starts a PostgreSQL on a free loopback port. `fsync` is off unless `settings` say otherwise: a commit then survives
 * the death of the server, though not of the machine.
 */
export async function startPostgres(settings: Record<string, string> = {}): Promise<PrivatePostgres> {
  if (!postgresBinary) throw new Error('PostgreSQL is not installed: apt-get install postgresql');
  const folder = serverFolder('postgres');
  const data = join(folder, 'data');
  const initdb = ['-D', data, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  await promisify(execFile)(join(dirname(postgresBinary), 'initdb'), initdb, { cwd: folder, ...serverUser() });

  const port = await freePort();
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  const all = { port, listen_addresses: '127.0.0.1', unix_socket_directories: '', fsync: 'off', ...settings };
  const args = ['-D', data, ...Object.entries(all).flatMap(([name, value]) => ['-c', `${name}=${value}`])];
  let server: ServerProcess | undefined;

  const start = async (): Promise<void> => {
    server ??= await startServer(postgresBinary, args, folder, url);
  };
  const end = async (signal: NodeJS.Signals): Promise<void> => {
    await server?.end(signal);
    server = undefined;
  };

  await start();
  return {
    url,
    port,
    start,
    stop: () => end('SIGINT'),
    kill: () => end('SIGQUIT'),
    restart: () => end('SIGINT').then(start),
    createDatabase: () => createDatabase(url),
    async terminateConnections() {
      const others = `backend_type = 'client backend' AND pid <> pg_backend_pid()`;
      await queryOnce(url, `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE ${others}`);
    },
    async close() {
      await end('SIGQUIT');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Starts a PgBouncer in transaction mode in front of a private server's database, and gives the URL through it. */
export async function startPgBouncer(databaseUrl: string): Promise<{ url: string; close(): Promise<void> }> {
  if (!pgBouncerBinary) throw new Error('PgBouncer is not installed: apt-get install pgbouncer');
  const folder = serverFolder('pgbouncer');
  const url = new URL(databaseUrl);
  const port = await freePort();
  const config = `
[databases]
* = host=${url.hostname} port=${url.port} user=${url.username}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
`;
  writeFileSync(join(folder, 'pgbouncer.ini'), config);
  url.port = String(port);
  const server = await startServer(pgBouncerBinary, ['pgbouncer.ini'], folder, url.href);
  return {
    url: url.href,
    async close() {
      await server.end('SIGKILL');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

async function createDatabase(serverUrl: string): Promise<string> {
  const name = `tidings_test_${randomBytes(6).toString('hex')}`;
  await queryOnce(serverUrl, `CREATE DATABASE ${name}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return url.href;
}
