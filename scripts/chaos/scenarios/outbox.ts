import { startPostgres } from '../../../packages/outbox/test/support/postgres.js';
import { queryOnce } from '../../../packages/outbox/test/support/server-process.js';
import { startBroker } from '../../../packages/rabbitmq/test/support/broker.js';
import { erlangText } from '../../../packages/rabbitmq/test/support/broker-node.js';
import { startTcpProxy } from '../../test-support/tcp-proxy.js';
import { drain, startBilling } from '../billing.js';
import { Pair } from '../pair.js';
import { declareQueues, readQueue } from '../readers.js';
import type { Scenario } from '../scenario.js';

/** The whole way: transactions, two relays, a proxy, a broker, two consumers and an inbox. */
export const outbox: Scenario = async (stage) => {
  const postgres = await startPostgres();
  stage.defer(() => postgres.close());
  const broker = await startBroker();
  stage.defer(() => broker.close());
  const proxy = await startTcpProxy(broker.port);
  stage.defer(() => proxy.close());
  const databaseUrl = postgres.url;
  const url = `amqp://127.0.0.1:${proxy.port}`;

  await declareQueues(broker.url, ['quorum']);
  const billing = await startBilling(stage, databaseUrl, { url });
  await broker.saveDeclarations();
  const relays = await Pair.start(stage, 'relay', { databaseUrl, url });
  const publisher = await stage.spawn('writer', { databaseUrl });

  const inOutbox = async (): Promise<number> =>
    Number((await queryOnce(databaseUrl, 'SELECT count(*) FROM tidings_outbox'))[0]?.count);
  // Unlike a passive declare, this counts the messages that a consumer holds, too.
  const inQueue = async (): Promise<number> =>
    Number(
      await broker.evaluate(`
        {ok, Queue} = rabbit_amqqueue:lookup(rabbit_misc:r(<<"/">>, queue, ${erlangText('billing')})),
        {ok, {_, Count}, _} = ra:local_query(amqqueue:get_pid(Queue), fun rabbit_fifo:query_messages_total/1),
        Count`),
    );

  const lost = 'lost connections';
  return {
    publisher,
    progress: billing.progress,
    counters: () => ({
      ...billing.counters(),
      'relays killed': relays.killed,
      'relays frozen': relays.count('freezes'),
      'failed relay sends': relays.count('failed'),
      'relay reconnects': relays.count('reconnects'),
    }),
    faults: [
      { name: 'PostgreSQL restarted', sign: lost, inject: postgres.stop, heal: postgres.start },
      { name: 'PostgreSQL crashed', sign: lost, inject: postgres.kill, heal: postgres.start, fullRunOnly: true },
      { name: 'PostgreSQL connections terminated', sign: lost, inject: postgres.terminateConnections },
      relays.killing('relay killed after a confirm', 'relays killed', 'die-after-confirm'),
      {
        name: 'relay frozen past its lease',
        sign: 'relays frozen',
        inject: async () => (await relays.busy()).tell('freeze'),
        fullRunOnly: true,
      },
      ...billing.faults,
      {
        name: 'broker killed',
        sign: 'failed relay sends',
        inject: () => broker.kill(),
        heal: () => broker.start(),
        fullRunOnly: true,
      },
      { name: 'broker connections cut', sign: 'relay reconnects', inject: proxy.cut, fullRunOnly: true },
      { name: 'broker connections half open', sign: 'relay reconnects', inject: proxy.halfOpen, fullRunOnly: true },
    ],
    async read() {
      await drain(inOutbox);
      await drain(inQueue);
      return [await readQueue(broker.url, 'quorum'), await billing.read()];
    },
  };
};
