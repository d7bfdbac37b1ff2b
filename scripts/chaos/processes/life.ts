import type { Command, Counters, Entry, Report } from '../workload.js';

const REPORT_EVERY_MS = 50;
const WEIGH_EVERY_MS = 10_000;

export interface Life {
  counters(): Counters;
  /** The outcomes since the last call. */
  takeEntries?(): Entry[];
  onCommand?(command: Command): void | Promise<void>;
  /** Closes all that the process opened. It then has to end by itself. */
  stop(): Promise<void>;
}

/** What the run gave this process. */
export const settingsOf = <T>(): T => JSON.parse(process.argv[2] ?? '');

/** Faults make the product warn all the time. Any other warning, such as Node's of a leak, counts as a crash. */
export const logger = console;
process.on('warning', (warning) => {
  throw warning;
});

const orphaned = (): never => process.exit(1);
process.on('disconnect', orphaned);

export function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

/** Reports to the run from now on, and obeys it. */
export function live(life: Life): void {
  const report = (weigh: boolean, sent: () => void = () => {}): void => {
    const message: Report = {
      at: Date.now(),
      counters: life.counters(),
      entries: life.takeEntries?.() ?? [],
      ...(weigh && { liveBytes: liveBytes() }),
    };
    process.send?.(message, undefined, undefined, sent);
  };
  const timers = [setInterval(report, REPORT_EVERY_MS, false), setInterval(report, WEIGH_EVERY_MS, true)];
  report(true);

  process.on('message', async (command: Command) => {
    if (command === 'stop') {
      await life.stop();
      timers.forEach(clearInterval);
      // Unreferenced, the channel no longer holds the process, but still ends it with the run.
      report(true, () => process.channel?.unref());
    } else {
      await life.onCommand?.(command);
      if (command === 'flood') report(true);
    }
  });
}

function liveBytes(): number {
  // The second collection waits for the buffers that the first has freed.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
