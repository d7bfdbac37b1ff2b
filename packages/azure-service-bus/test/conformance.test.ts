import { fromAmqp } from '@tidings/core';
import { channelConformance } from '@tidings/testing';
import { describe, it } from 'vitest';
import { ServiceBusChannel } from '../src/index.js';
import { openNamespace, realConnectionString } from './support/any-namespace.js';
import { startServiceBusPeer } from './support/service-bus-peer.js';

const modes = ['structured', 'binary'] as const;
const features = { order: true, orderByKey: true, deliverAt: true } as const;

describe.each(modes)('in %s mode, ServiceBusChannel', (mode) => {
  const cases = channelConformance({
    features: { ...features, outage: true, timeout: true, backpressure: true, oversizedBytes: 300_000 },
    timeoutMs: 700,
    async start() {
      const peer = await startServiceBusPeer({ queues: ['events'] });
      const { connectionString } = peer;
      return {
        createChannel: (options) =>
          new ServiceBusChannel({ ...options, connectionString, queue: 'events', mode, logger: { warn() {} } }),
        received: () => peer.messages('events').map((message) => fromAmqp(message)),
        refuse: () => peer.stop(),
        stall: () => peer.stall(),
        restore: () => peer.start().then(() => peer.restore()),
        close: () => peer.stop(),
      };
    },
  });
  for (const { name, run } of cases) it(name, run);
});

for (const mode of realConnectionString ? modes : []) {
  describe(`in ${mode} mode and against Azure, ServiceBusChannel`, () => {
    const noFaults = 'Azure cannot be made to fail';
    const cases = channelConformance({
      features: {
        ...features,
        outage: noFaults,
        timeout: noFaults,
        backpressure: noFaults,
        oversizedBytes: 'the limit depends on the tier',
      },
      timeoutMs: 10_000,
      async start() {
        const namespace = await openNamespace();
        const { connectionString, close } = namespace;
        const queue = await namespace.createQueue();
        return {
          createChannel: (options) => new ServiceBusChannel({ ...options, connectionString, queue, mode }),
          received: () => namespace.events({ queue }),
          close,
        };
      },
    });
    for (const { name, skip, run } of cases) (skip ? it.skip : it)(name, run);
  });
}
