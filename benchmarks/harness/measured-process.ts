import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import type { Request } from './worker.js';

const DEADLINE_MS = 300_000;

export interface MeasuredProcess {
  /** Rejects if the process ends, or gives no answer in five minutes. */
  ask<T>(request: Request): Promise<T>;
  stop(): Promise<void>;
}

/** Starts `file` in a process of its own. With `profileFolder`, it leaves a CPU profile there. */
export async function startProcess(name: string, file: string, profileFolder?: string): Promise<MeasuredProcess> {
  const folder = mkdtempSync(join(tmpdir(), 'tidings-bench-'));
  const program = join(folder, 'program.mjs');
  await bundle(file, program);
  const profile = ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`, `--cpu-prof-name=${slug(name)}.cpuprofile`];
  const child = fork(program, {
    execArgv: ['--expose-gc', ...(profileFolder ? profile : [])],
    env: { ...process.env, NODE_ENV: 'production' },
    serialization: 'advanced',
  });
  const exited = once(child, 'exit').finally(() => rmSync(folder, { recursive: true }));

  async function orKill<T>(waiting: Promise<T>, timeoutMs: number): Promise<T> {
    const timer = setTimeout(() => child.kill('SIGKILL'), timeoutMs);
    return waiting.finally(() => clearTimeout(timer));
  }

  return {
    async ask<T>(request: Request): Promise<T> {
      // A send to a process that has ended is reported by its exit.
      child.send(request, () => {});
      const ended = exited.then(([status, signal]) => {
        throw new Error(`${name} ended with ${signal ?? `status ${status}`} in "${request.call}"`);
      });
      const [{ reply }] = await orKill(Promise.race([once(child, 'message'), ended]), DEADLINE_MS);
      return reply;
    },
    async stop() {
      if (child.connected) child.disconnect();
      await orKill(exited, 30_000);
    },
  };
}

function slug(name: string): string {
  return name.toLowerCase().replace(/\W+/g, '-');
}
