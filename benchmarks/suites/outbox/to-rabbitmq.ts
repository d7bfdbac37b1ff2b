import { EventPublisher } from '@tidings/core';
import { OutboxRelay } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import { RabbitMqChannel } from '@tidings/rabbitmq';
import pg from 'pg';
import { type Contender, inFlight } from '../../harness/contender.js';
import { OrderPlaced } from '../../workload/order-placed.js';
import { SOURCE } from '../../workload/orders.js';
import { channelOf, orderAt, outboxPublisher, Tally, writeOrders } from './work.js';

interface Params {
  readonly url: string;
  readonly brokerUrl: string;
  readonly exchange: string;
  readonly direct?: boolean;
  /** Without it, the rows are there before the round. */
  readonly perTransaction?: number;
  readonly writers?: number;
}

export default function start({ url, brokerUrl, exchange, direct, perTransaction, writers = 1 }: Params): Contender {
  const rabbit = new RabbitMqChannel({ url: brokerUrl, exchange });
  if (direct) {
    const publisher = new EventPublisher({ source: SOURCE, channels: [rabbit] });
    return {
      run: (events) => inFlight(events, 256, (index) => publisher.publish(OrderPlaced, orderAt(index))),
      close: () => publisher.close(),
    };
  }

  const pool = new pg.Pool({ connectionString: url, max: writers + 3 });
  const store = new PostgresStore(pool);
  const publisher = outboxPublisher(store);
  const tally = new Tally();
  const channel = channelOf((envelope) => rabbit.send(envelope, {}).then(() => tally.add()));
  const relay = new OutboxRelay({ store, channels: [channel] });
  return {
    async run(events) {
      const confirmed = tally.expect(events);
      await relay.start();
      if (perTransaction) {
        await inFlight(events / perTransaction, writers, (n) =>
          writeOrders(pool, publisher, n * perTransaction, perTransaction),
        );
      }
      await confirmed;
      await relay.stop();
    },
    close: () => Promise.all([rabbit.close(), pool.end()]),
  };
}
