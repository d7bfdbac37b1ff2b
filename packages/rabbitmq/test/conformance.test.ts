import { fromAmqp } from '@tidings/core';
import { channelConformance } from '@tidings/testing';
import { afterAll, beforeAll, describe, it } from 'vitest';
import { startTcpProxy } from '../../../scripts/test-support/tcp-proxy.js';
import { RabbitMqChannel } from '../src/index.js';
import { type Broker, canStartBroker, startBroker } from './support/broker.js';
import { declareBoundQueue, takeAll } from './support/plain-client.js';

describe.runIf(canStartBroker())('RabbitMqChannel', () => {
  let broker: Broker;
  beforeAll(async () => {
    broker = await startBroker({ settings: { max_message_size: 600_000 } });
  });
  afterAll(() => broker?.close());

  describe.each(['structured', 'binary'])('in %s mode', (mode) => {
    const cases = channelConformance({
      features: {
        order: true,
        orderByKey: true,
        outage: true,
        timeout: true,
        backpressure: true,
        deliverAt: 'RabbitMQ holds no message back without a plugin',
        oversizedBytes: 700_000,
      },
      timeoutMs: 400,
      async start() {
        const exchange = await declareBoundQueue(broker.url);
        const proxy = await startTcpProxy(broker.port);
        const url = `amqp://127.0.0.1:${proxy.port}`;
        const received = [];
        return {
          ...proxy,
          createChannel: (options) => new RabbitMqChannel({ ...options, url, exchange, mode, logger: { warn() {} } }),
          async received() {
            for (const { properties, content: body } of await takeAll(broker.url, exchange)) {
              received.push(fromAmqp({ contentType: properties.contentType, properties: properties.headers, body }));
            }
            return received;
          },
        };
      },
    });
    for (const { name, skip, run } of cases) (skip ? it.skip : it)(name, run);
  });
});
