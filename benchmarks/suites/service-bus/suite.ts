import { startServiceBusPeer } from '../../../packages/azure-service-bus/test/support/service-bus-peer.js';
import type { Bench } from '../../harness/suite.js';

const ONE_BY_ONE = '@azure/service-bus, each message by itself';

export default async function suite(bench: Bench): Promise<void> {
  const ids = new Set<unknown>();
  const peer = await startServiceBusPeer({ ackDelayMs: 10, onMessage: ({ amqp }) => ids.add(amqp.message_id) });
  bench.defer(() => peer.stop());
  // With no subscription it keeps nothing, so every round meets the same peer.
  peer.createTopic('orders');

  const params = { connectionString: peer.connectionString, topic: 'orders' };
  const counted = { before: () => ids.clear(), arrived: () => ids.size };
  const contenders = [
    { name: 'Tidings', file: 'tidings.ts' },
    { name: ONE_BY_ONE, file: 'sdk.ts' },
  ];

  await bench.compare({
    title: 'Service Bus, 200 in flight',
    note:
      'Against the AMQP 1.0 test peer in another process, not against Azure. It decodes each message and ' +
      'acknowledges after 10 ms. The SDK rows validate with Ajv and send the same message; the last one has 200 ' +
      'events at hand for each call.',
    events: 6000,
    rounds: 15,
    params: { ...params, width: 200 },
    contenders: [
      ...contenders,
      { name: '@azure/service-bus, batched by hand', file: 'sdk.ts', params: { batched: true } },
    ],
    targets: [{ peers: [ONE_BY_ONE], reach: 1.2 }],
    ...counted,
  });

  await bench.compare({
    title: 'Service Bus, one at a time',
    note: 'The same peer. The acknowledgement sets the pace, so any delay that batching added to a lone event would show.',
    events: 50,
    params: { ...params, width: 1 },
    contenders,
    ...counted,
  });
}
