import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import pg from 'pg';
import { until } from '../../../../scripts/test-support/until.js';

/** PostgreSQL and PgBouncer refuse to run as root, so root runs them as `nobody`. */
export function serverUser(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** A new folder that the server may write to. */
export function serverFolder(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), `tidings-${name}-`));
  const { uid, gid } = serverUser();
  if (uid !== undefined && gid !== undefined) chownSync(folder, uid, gid);
  return folder;
}

export function findBinary(name: string, folders: string[]): string | undefined {
  return [...folders, ...(process.env.PATH ?? '').split(delimiter)].map((at) => join(at, name)).find(existsSync);
}

export interface ServerProcess {
  /** Sends `signal` and waits for the exit. */
  end(signal: NodeJS.Signals): Promise<void>;
}

/** Starts a server and waits until `url` answers a query. It ends with this process at the latest. */
export async function startServer(binary: string, args: string[], cwd: string, url: string): Promise<ServerProcess> {
  const child: ChildProcess = spawn(binary, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'], ...serverUser() });
  let log = '';
  child.stderr?.on('data', (chunk) => {
    log = (log + chunk).slice(-4000);
  });
  const quit = (): boolean => child.kill('SIGQUIT');
  process.once('exit', quit);
  const exited = once(child, 'exit').then(() => void process.off('exit', quit));

  await until(`${binary} answers`, () => {
    if (child.exitCode !== null) throw new Error(`${binary} ended with status ${child.exitCode}:\n${log}`);
    return answers(url);
  });
  return {
    end(signal) {
      child.kill(signal);
      return exited;
    },
  };
}

async function answers(url: string): Promise<boolean> {
  return queryOnce(url, 'SELECT 1').then(
    () => true,
    () => false,
  );
}

/** Runs `sql` on a connection of its own. */
export async function queryOnce(url: string, sql: string): Promise<Record<string, unknown>[]> {
  const client = new pg.Client({ connectionString: url });
  client.on('error', () => {});
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}
