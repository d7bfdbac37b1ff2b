import { createContext, Script } from 'node:vm';

// Comparing schemas takes exponential time at worst. It is synchronous throughout, so the allowance can be ambient.

const MAX_NESTING = 400;
const MAX_MATCH_MS = 1_000;

class WorkLimitReached extends Error {}

let stepsLeft = Number.POSITIVE_INFINITY;
let nesting = 0;

/** Runs `task`, and gives undefined if it takes more steps than are left in `allowance`, or nests too deep. */
export function withinAllowance<T>(allowance: { steps: number }, task: () => T): T | undefined {
  stepsLeft = allowance.steps;
  try {
    return task();
  } catch (error) {
    if (error instanceof WorkLimitReached) return undefined;
    throw error;
  } finally {
    allowance.steps = stepsLeft;
    stepsLeft = Number.POSITIVE_INFINITY;
  }
}

export function spend(steps = 1): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) throw new WorkLimitReached();
}

/** One step down a recursion whose depth the input decides. */
export function descend<T>(task: () => T): T {
  spend();
  if (nesting >= MAX_NESTING) throw new WorkLimitReached();
  nesting++;
  try {
    return task();
  } finally {
    nesting--;
  }
}

let sandbox: { script: Script; context: { task?: () => boolean } } | undefined;

/** Runs a check that uses a schema's own regular expressions. Only a script's timeout can stop one that backtracks. */
export function interruptibly(task: () => boolean): boolean {
  spend(100);
  sandbox ??= { script: new Script('task()'), context: createContext({}) };
  sandbox.context.task = task;
  const usage = process.cpuUsage();
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout: MAX_MATCH_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    // The timeout goes by the clock, and a process that was only kept waiting deserves another try.
    if (process.cpuUsage(usage).user / 1000 < MAX_MATCH_MS / 20) return interruptibly(task);
    stepsLeft = 0;
    throw new WorkLimitReached();
  }
}
