import { appendFileSync } from 'node:fs';
import { type Contender, inFlight } from '../harness/contender.js';

interface CounterParams {
  readonly log?: string;
  readonly name?: string;
  readonly fault?: 'loses' | 'throws' | 'uncounted';
}

export default function counter({ log, name, fault }: CounterParams): Contender {
  let count = 0;
  return {
    async run(events) {
      if (fault === 'throws') process.exit(3);
      if (log) appendFileSync(log, `${name}`);
      count = fault === 'loses' ? -1 : 0;
      await inFlight(events, 4, () => count++);
      return { pid: process.pid };
    },
    ...(fault !== 'uncounted' && { arrived: () => count }),
  };
}
