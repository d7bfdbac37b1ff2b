import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../test-support/until.js';
import type { Evidence, Strike } from './checks.js';
import type { Random } from './random.js';
import type { Fault, Scenario, Scene, Stage } from './scenario.js';
import { Worker } from './worker.js';
import { TIMEOUT_MS } from './workload.js';

const SIGN_WITHIN_MS = 30_000;
const RECOVERY_WITHIN_MS = 60_000;
const LONG_BACKLOG = 1500;

export interface Plan {
  /** Each fault strikes once in a round. */
  readonly rounds: number;
  /** The load goes on until this many publishes have resolved, or a third of it where consumers take part. */
  readonly events: number;
  readonly short: boolean;
  /** The name of the one fault to strike with. */
  readonly only: string | undefined;
  readonly withoutConfirms: boolean;
  readonly verbose: boolean;
  readonly random: Random;
  /** Ends the scenario early, with its reason. */
  readonly signal: AbortSignal;
  onStrike(strike: Strike): void;
}

/** Sets a scene, strikes it with its faults, gathers the evidence, and ends all that it started. */
export async function play(scenario: Scenario, plan: Plan): Promise<Evidence> {
  const deferred: (() => unknown)[] = [];
  const workers: Worker[] = [];
  const stage: Stage = {
    withoutConfirms: plan.withoutConfirms,
    defer: (close) => void deferred.push(close),
    spawn(role, settings) {
      const worker = new Worker(role, settings, plan.verbose);
      workers.push(worker);
      deferred.push(() => worker.kill());
      return worker.ready();
    },
  };
  const aborted = new Promise<never>((_, reject) => {
    plan.signal.addEventListener('abort', () => reject(plan.signal.reason));
  });

  const run = async (): Promise<Evidence> => {
    const scene = await scenario(stage);
    const { publisher } = scene;
    if (!(await flows(scene))) throw new Error(publisher.crash ?? 'No events flowed, even before the first fault');
    void keepBacklogShort(scene);
    const strikes = await strikeAll(scene, plan);
    if (strikes.every(({ recoveryMs }) => recoveryMs !== undefined)) {
      const events = Math.ceil(plan.events / (scene.progress ? 3 : 1));
      const enough = (): boolean => publisher.count('resolved') >= events || !publisher.running;
      await until(`${events} publishes have resolved`, enough, Number.POSITIVE_INFINITY);
    }
    await publisher.stop();
    const arrivals = await scene.read();
    await Promise.all(workers.filter(({ running }) => running).map((worker) => worker.stop()));
    const [begun, late, slowestMs] = [publisher.count('begun'), publisher.count('late'), publisher.count('slowestMs')];
    return { begun, late, slowestMs, ledger: publisher.ledger, arrivals, strikes, processes: workers };
  };

  try {
    return await Promise.race([run(), aborted]);
  } finally {
    for (let close = deferred.pop(); close; close = deferred.pop()) await close();
  }
}

/** Where consumers are the slower side, the load eases, or a slow machine would take minutes over the backlog. */
async function keepBacklogShort({ publisher, progress }: Scene): Promise<void> {
  for (; progress && publisher.running; await sleep(500)) {
    publisher.tell(publisher.count('resolved') - (await progress()) > LONG_BACKLOG ? 'ease' : 'resume');
  }
}

async function strikeAll(scene: Scene, { rounds, short, only, random, signal, onStrike }: Plan): Promise<Strike[]> {
  const faults = scene.faults.filter(({ name, fullRunOnly }) => (only ? name === only : !(short && fullRunOnly)));
  if (faults.length === 0) {
    throw new Error(`"${only}" is not among the faults ${scene.faults.map(({ name }) => name).join(', ')}`);
  }
  const longFirst = new Set(faults.filter(() => random.between(0, 1) === 0));
  const strikes: Strike[] = [];
  for (let round = 0; round < rounds; round++) {
    for (const fault of random.shuffled(faults)) {
      // By turns, a fault ends before the deadline, so that sends are repeated, and after it, so that they fail.
      const long = !short && longFirst.has(fault) === (round % 2 === 0);
      const holdMs = random.between(0, 600) + (long ? TIMEOUT_MS + 500 : 0);
      await sleep(random.between(0, short ? 100 : 500), undefined, { signal });
      const result = await strike(scene, fault, holdMs);
      strikes.push(result);
      onStrike(result);
      if (result.recoveryMs === undefined) return strikes;
    }
  }
  return strikes;
}

async function strike(scene: Scene, fault: Fault, holdMs: number): Promise<Strike> {
  const { name, sign } = fault;
  const { publisher } = scene;
  const readSign = (): number => scene.counters?.()[sign] ?? publisher.count(sign);
  await publisher.caughtUp();
  const signBefore = readSign();
  const settledBefore = publisher.ledger.size;

  await fault.inject();
  await within(SIGN_WITHIN_MS, () => readSign() > signBefore);
  if (fault.heal) await sleep(holdMs);
  await publisher.caughtUp();
  const rise = readSign() - signBefore;
  const met = publisher.count('begun') - settledBefore;
  await fault.heal?.();

  const healedAt = performance.now();
  const recoveryMs = (await flows(scene)) ? performance.now() - healedAt : undefined;
  return { name, met, sign, rise, recoveryMs };
}

/** Whether publishes that begin from now on resolve, and events reach the far end. */
async function flows({ publisher, progress }: Scene): Promise<boolean> {
  const unsettled = publisher.count('begun') - publisher.ledger.size;
  const enough = publisher.count('resolved') + unsettled + 100;
  const before = await progress?.();
  const hasFlowed = async (): Promise<boolean> =>
    publisher.count('resolved') >= enough && (!progress || (await progress()) >= Number(before) + 100);
  return (await within(RECOVERY_WITHIN_MS, () => !publisher.running || hasFlowed())) && publisher.running;
}

/** Whether `probe` comes true in time. */
export async function within(ms: number, probe: () => boolean | Promise<boolean>): Promise<boolean> {
  const deadline = performance.now() + ms;
  while (!(await probe())) {
    if (performance.now() > deadline) return false;
    await sleep(50);
  }
  return true;
}
