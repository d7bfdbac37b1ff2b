import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../../..');

export interface Program {
  readonly child: ChildProcess;
  readonly output: { stdout: string; stderr: string };
  /** The exit status, once the output is complete. */
  readonly ended: Promise<number | null>;
}

/** Runs a TypeScript program of this repository, with none of the caller's own Tidings settings. */
export function startProgram(file: string, args: readonly string[] = [], env: NodeJS.ProcessEnv = {}): Program {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(TIDINGS_|DATABASE_URL|SQLITE_FILE)/.test(name));
  const options = { cwd: ROOT, env: { ...Object.fromEntries(inherited), ...env } };
  const child = spawn(process.execPath, ['--import', 'tsx', file, ...args], options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  return { child, output, ended: once(child, 'close').then(([status]) => status) };
}

export async function runProgram(
  ...call: Parameters<typeof startProgram>
): Promise<Program['output'] & { status: number | null }> {
  const { output, ended } = startProgram(...call);
  const status = await ended;
  return { ...output, status };
}
