import { EventSubscriber } from '@tidings/core';
import { RabbitMqConsumer } from '@tidings/rabbitmq';
import type { Contender } from '../../harness/contender.js';
import { OrderPlaced } from '../../workload/order-placed.js';
import { type ConsumeParams, Tally } from './work.js';

export default function start({ url, exchange, queue, prefetch }: ConsumeParams): Contender {
  const tally = new Tally();
  const subscriber = new EventSubscriber().on(OrderPlaced, (order) => tally.count(order));
  return {
    async run(events) {
      const handled = tally.expect(events);
      const consumer = new RabbitMqConsumer({ url, exchange, queue, subscriber, prefetch, declare: false });
      await consumer.start();
      await handled;
      await consumer.stop();
    },
    arrived: () => tally.handled,
  };
}
