import { resolve } from 'node:path';
import { type MeasuredProcess, startProcess } from './measured-process.js';
import { type Comparison, type Measured, medianRate, type Ratio, type Round } from './results.js';
import type { ComparisonPlan, Target } from './suite.js';
import type { RoundReply } from './worker.js';

export interface RunSettings {
  /** The suite's folder. */
  readonly folder: string;
  readonly quick: boolean;
  readonly profileFolder?: string | undefined;
}

interface Runner extends Measured {
  readonly events: number;
  readonly process: MeasuredProcess;
  readonly rounds: Round[];
}

async function checkedRound(plan: ComparisonPlan, { name, events, process }: Runner): Promise<Round> {
  await plan.before?.(name, events);
  const reply = await process.ask<RoundReply>({ call: 'round', events });
  const arrived = (await plan.arrived?.(name, events)) ?? reply.arrived;
  if (arrived === undefined) throw new Error(`${plan.title}: nothing counts what arrives from ${name}; add arrived()`);
  if (arrived !== events) throw new Error(`${plan.title}: ${name} sent ${events} events, but ${arrived} arrived`);
  return reply.round;
}

function ratioOf(target: Target, title: string, contenders: readonly Measured[]): Ratio {
  const rateOf = (name: string | undefined): number => {
    const contender = contenders.find((candidate) => candidate.name === name);
    if (!contender) throw new Error(`${title}: a target names "${name}", which is not a contender`);
    return medianRate(contender);
  };
  const { work = title, ours = contenders[0]?.name, peers, reach, aim } = target;
  const peer = peers.reduce((fastest, name) => (rateOf(name) > rateOf(fastest) ? name : fastest));
  return { work, peer, value: rateOf(ours) / rateOf(peer), reach, aim };
}

/** Runs one contender at a time, round by round, so that a slow spell of the machine falls on all of them. */
export async function compare(plan: ComparisonPlan, settings: RunSettings): Promise<Comparison> {
  const runners: Runner[] = [];
  try {
    for (const { name, file, params, events = plan.events } of plan.contenders) {
      const process = await startProcess(
        `${plan.title}: ${name}`,
        resolve(settings.folder, file),
        settings.profileFolder,
      );
      runners.push({ name, process, events: settings.quick ? Math.ceil(events / 5) : events, rounds: [] });
      await process.ask({ call: 'start', params: { ...plan.params, ...params } });
    }
    for (const runner of runners) await checkedRound(plan, runner);
    for (let round = 0; round < (settings.quick ? 2 : (plan.rounds ?? 5)); round++) {
      const first = round % runners.length;
      for (const runner of [...runners.slice(first), ...runners.slice(0, first)]) {
        runner.rounds.push(await checkedRound(plan, runner));
      }
    }
    for (const { process } of runners) await process.ask({ call: 'close' });
  } finally {
    await Promise.all(runners.map(({ process }) => process.stop()));
  }
  const contenders = runners.map(({ name, rounds }) => ({ name, rounds }));
  const ratios = (plan.targets ?? []).map((target) => ratioOf(target, plan.title, contenders));
  return { title: plan.title, note: plan.note, contenders, ratios };
}
