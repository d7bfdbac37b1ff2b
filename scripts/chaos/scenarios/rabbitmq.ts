import { startBroker } from '../../../packages/rabbitmq/test/support/broker.js';
import { withPlainChannel } from '../../../packages/rabbitmq/test/support/plain-client.js';
import { startTcpProxy } from '../../test-support/tcp-proxy.js';
import { flooding, rabbitMqLoad } from '../load.js';
import { bindAgain, declareQueues, readQueue } from '../readers.js';
import type { Fault, Scenario } from '../scenario.js';
import { EXCHANGE } from '../workload.js';

/** A publisher, a proxy and one broker, with a queue of each type. */
export const rabbitmq: Scenario = async (stage) => {
  const broker = await startBroker();
  stage.defer(() => broker.close());
  const proxy = await startTcpProxy(broker.port);
  stage.defer(() => proxy.close());
  await declareQueues(broker.url, ['quorum', 'classic']);
  await broker.saveDeclarations();
  const publisher = await stage.spawn('publisher', rabbitMqLoad(stage, [`amqp://127.0.0.1:${proxy.port}`]));

  const start = (): Promise<void> => broker.start();
  const stall: Fault = { name: 'connection stalled', sign: 'standstills', inject: proxy.stall, heal: proxy.restore };
  return {
    publisher,
    faults: [
      { name: 'broker killed', sign: 'standstills', inject: () => broker.kill(), heal: start },
      { name: 'broker restarted', sign: 'standstills', inject: () => broker.stop(), heal: start, fullRunOnly: true },
      { name: 'connection cut', sign: 'reconnects', inject: proxy.cut },
      { name: 'connection half open', sign: 'reconnects', inject: proxy.halfOpen },
      stall,
      flooding(stall, publisher),
      {
        name: 'memory alarm',
        sign: 'seen blocked',
        inject: () => broker.setMemoryAlarm(true),
        heal: () => broker.setMemoryAlarm(false),
      },
      {
        name: 'exchange deleted',
        sign: 'unroutable',
        inject: () => withPlainChannel(broker.url, (channel) => channel.deleteExchange(EXCHANGE)),
        heal: () => bindAgain(broker.url).then(() => broker.saveDeclarations()),
      },
    ],
    read: () => Promise.all([readQueue(broker.url, 'quorum'), readQueue(broker.url, 'classic')]),
  };
};
