import { spawn } from 'node:child_process';

export interface Child {
  readonly running: boolean;
  /** The last few kilobytes that it printed. */
  readonly output: string;
  /** Resolves once the process is gone. */
  end(signal: NodeJS.Signals): Promise<void>;
}

/** Starts a server process that cannot outlive this one, even if this one is killed. */
export function startChild(command: string, args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Child {
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let running = true;
  let output = '';
  const record = (text: unknown): void => {
    output = `${output}${text}`.slice(-8000);
  };
  child.stdout.on('data', record);
  child.stderr.on('data', record);

  // The guard's `read` returns when our end of its pipe closes, which the kernel does however we die.
  const guard = spawn('sh', ['-c', 'read -r _; kill -9 "$0"', String(child.pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const gone = new Promise<void>((resolve) => {
    const finish = (): void => {
      running = false;
      guard.once('exit', () => resolve()).kill('SIGKILL');
    };
    child.once('exit', finish).once('error', (error) => {
      record(error);
      finish();
    });
  });

  return {
    get running() {
      return running;
    },
    get output() {
      return output;
    },
    end(signal) {
      if (running) child.kill(signal);
      return gone;
    },
  };
}
