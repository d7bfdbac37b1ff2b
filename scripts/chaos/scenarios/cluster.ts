import { startCluster } from '../../../packages/rabbitmq/test/support/broker.js';
import type { BrokerNode } from '../../../packages/rabbitmq/test/support/broker-node.js';
import { rabbitMqLoad } from '../load.js';
import { declareQueues, readQueue } from '../readers.js';
import type { Scenario } from '../scenario.js';

/** A publisher that knows all three nodes of a cluster, and a quorum queue with a member on each. */
export const cluster: Scenario = async (stage) => {
  const { nodes, urls, leaderOf, close } = await startCluster();
  stage.defer(close);
  const [url = ''] = urls;
  await declareQueues(url, ['quorum']);
  for (const node of nodes) await node.saveDeclarations();
  const publisher = await stage.spawn('publisher', rabbitMqLoad(stage, urls));

  let elections = 0;
  const depose = async (end: (leader: BrokerNode) => Promise<void>): Promise<void> => {
    const leader = await leaderOf('quorum');
    await end(leader);
    if ((await leaderOf('quorum')) !== leader) elections++;
  };
  const killMajority = async (): Promise<void> => {
    const leader = await leaderOf('quorum');
    await Promise.all([leader.kill(), nodes.find((node) => node !== leader)?.kill()]);
  };
  const heal = async (): Promise<void> => {
    for (const node of nodes) await node.start();
  };

  return {
    publisher,
    counters: () => ({ elections }),
    faults: [
      { name: 'leader killed', sign: 'elections', inject: () => depose((node) => node.kill()), heal },
      {
        name: 'leader stopped',
        sign: 'elections',
        inject: () => depose((node) => node.stop()),
        heal,
        fullRunOnly: true,
      },
      { name: 'leader and a follower killed', sign: 'standstills', inject: killMajority, heal, fullRunOnly: true },
    ],
    read: async () => [await readQueue(url, 'quorum')],
  };
};
