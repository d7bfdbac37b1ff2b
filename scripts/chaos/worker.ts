import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { until } from '../test-support/until.js';
import type { Command, Counters, Outcome, Report } from './workload.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** A process that runs the product, as the run sees it. It ends with the run at the latest. */
export class Worker {
  counters: Counters = {};
  /** The outcome of each of its publishes, by the event's number. */
  readonly ledger = new Map<number, Outcome>();
  /** Live bytes: at the start, then now and again and after a flood, and last when it has come to rest. */
  readonly memory: number[] = [];
  /** Set where it ended in any way but the one that it was asked to. */
  crash: string | undefined;
  running = true;
  readonly #child: ChildProcess;
  #output = '';
  #reportedAt = 0;
  #expectedEnd: 0 | 'SIGKILL' | undefined;

  constructor(
    readonly role: 'publisher' | 'writer' | 'relay' | 'consumer',
    settings: object,
    verbose: boolean,
  ) {
    this.#child = fork(new URL(`processes/${role}.ts`, import.meta.url), [JSON.stringify(settings)], {
      cwd: root,
      execArgv: ['--expose-gc', '--import', 'tsx'],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#child.stderr?.on('data', (text) => {
      this.#output = `${this.#output}${text}`.slice(-4000);
      if (verbose) process.stderr.write(`    ${role} ${this.#child.pid}: ${text}`);
    });
    this.#child.on('message', ({ at, counters, entries, liveBytes }: Report) => {
      this.#reportedAt = at;
      this.counters = counters;
      for (const [n, outcome] of entries) this.ledger.set(n, outcome);
      if (liveBytes !== undefined) this.memory.push(liveBytes);
    });
    this.#child.on('close', (status, signal) => {
      this.running = false;
      if ((signal ?? status) !== this.#expectedEnd)
        this.crash ??= `a ${role} ended with ${signal ?? status}\n${this.#output}`;
    });
  }

  count(name: string): number {
    return this.counters[name] ?? 0;
  }

  async ready(): Promise<this> {
    await until(`the ${this.role} has started`, () => this.memory.length > 0 || !this.running, 120_000);
    if (this.crash) throw new Error(this.crash);
    return this;
  }

  /** Waits until the counters and the ledger hold all that has happened so far. */
  async caughtUp(): Promise<void> {
    const now = Date.now();
    await until(`the ${this.role} has reported`, () => this.#reportedAt > now || !this.running);
  }

  tell(command: Command): void {
    if (command.startsWith('die')) this.#expectedEnd = 'SIGKILL';
    this.#child.send(command, () => {});
  }

  /** It has to close what it opened, and then end by itself. */
  async stop(): Promise<void> {
    this.#expectedEnd = 0;
    this.tell('stop');
    await until(`the ${this.role} has ended`, () => !this.running, 60_000).catch(() => {
      this.crash = `a ${this.role} was still running a minute after it was told to stop`;
    });
    await this.kill();
  }

  async kill(): Promise<void> {
    if (!this.running) return;
    this.#expectedEnd = 'SIGKILL';
    this.#child.kill('SIGKILL');
    await until(`the ${this.role} is gone`, () => !this.running);
  }
}
