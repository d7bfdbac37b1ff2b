import { existsSync, readFileSync } from 'node:fs';
import type { Contender } from './contender.js';
import type { Round } from './results.js';
import type { Params } from './suite.js';

export type Request =
  | { readonly call: 'start' | 'once'; readonly params: Params }
  | { readonly call: 'round'; readonly events: number }
  | { readonly call: 'close' };

export interface RoundReply {
  readonly round: Round;
  readonly arrived: number | undefined;
}

/** On Linux, `maxRSS` starts at what the parent held when it forked. `VmHWM` is this program's alone. */
function peakBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

async function runRound(contender: Contender, events: number): Promise<RoundReply> {
  await contender.prepare?.(events);
  const cpuAtStart = process.cpuUsage();
  const start = performance.now();
  const extras = (await contender.run(events)) ?? {};
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpuAtStart);
  const round = { events, seconds, cpuSeconds: (user + system) / 1e6, peakBytes: peakBytes(), extras };
  await contender.finish?.();
  return { round, arrived: await contender.arrived?.() };
}

/** The measured process's side: answers each request with one message. A failure ends the process, with its stack. */
export function serve(start: (params: Params) => Contender | Promise<Contender>): void {
  let contender: Contender | undefined;
  const answer = async (request: Request): Promise<unknown> => {
    if (request.call === 'once') return start(request.params);
    if (request.call === 'start') contender = await start(request.params);
    if (request.call === 'round' && contender) return runRound(contender, request.events);
    if (request.call === 'close') await contender?.close?.();
    return undefined;
  };
  process.on('message', async (request: Request) => process.send?.({ reply: await answer(request) }));
  process.on('disconnect', () => process.exit());
}
