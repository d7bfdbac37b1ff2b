import { Logger, run } from 'graphile-worker';
import pg from 'pg';
import type { Contender } from '../../harness/contender.js';
import { Tally } from './work.js';

/** As the performance page of graphile-worker has it. */
const BATCHING = { localQueue: { size: 500 }, completeJobBatchDelay: 0, failJobBatchDelay: 0 };

export default function start({ url, batched }: { url: string; batched: boolean }): Contender {
  const pgPool = new pg.Pool({ connectionString: url, max: 25 });
  pgPool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const tally = new Tally();
  return {
    async run(events) {
      const done = tally.expect(events);
      const runner = await run({
        pgPool,
        concurrency: 24,
        noHandleSignals: true,
        logger: new Logger(() => () => {}),
        taskList: { relay: () => tally.add() },
        parsedCronItems: [],
        preset: { worker: batched ? BATCHING : {} },
      });
      await done;
      await runner.stop();
    },
    arrived: () => tally.count,
    close: () => pgPool.end(),
  };
}
