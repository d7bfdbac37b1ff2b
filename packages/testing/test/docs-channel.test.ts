import { createPublisher, defineEvent } from '@tidings/core';
// #region conformance
import { channelConformance } from '@tidings/testing';
// #endregion
import { expect, it } from 'vitest';
import { startCollector } from './support/collector.js';
import { CollectorChannel } from './support/collector-channel.js';

// #region conformance
const cases = channelConformance({
  features: {
    order: true,
    orderByKey: true,
    outage: true,
    timeout: true,
    oversizedBytes: 100_000,
    backpressure: 'the channel has no maxPendingBytes',
    deliverAt: 'the collector cannot hold an event back',
  },
  async start() {
    const { url, events, proxy, close } = await startCollector({ maxBytes: 100_000 });
    return {
      createChannel: (options) => new CollectorChannel({ ...options, url }),
      received: () => events,
      refuse: proxy.refuse,
      stall: proxy.stall,
      restore: proxy.restore,
      close,
    };
  },
});

for (const { name, skip, run } of cases) (skip ? it.skip : it)(name, run, 60_000);
// #endregion

it('is made from configuration', async () => {
  const { url, events, close } = await startCollector({ maxBytes: 1000 });
  // #region configuration
  const publisher = createPublisher({ source: '/orders', channels: [{ transport: 'collector', url }] }, [
    CollectorChannel,
  ]);
  // #endregion
  const { id } = await publisher.publish(defineEvent('ping', '1.0'), {});
  await publisher.close();
  await close();
  expect(events).toMatchObject([{ id }]);
});
