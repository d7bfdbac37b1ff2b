import { EventPublisher } from '@tidings/core';
import { RabbitMqChannel } from '@tidings/rabbitmq';
import type { Contender } from '../../harness/contender.js';
import { OrderPlaced } from '../../workload/order-placed.js';
import { SOURCE } from '../../workload/orders.js';
import { type PublishParams, publishing } from './work.js';

export default async function start({ url, exchange, width }: PublishParams): Promise<Contender> {
  const publisher = new EventPublisher({ source: SOURCE, channels: [new RabbitMqChannel({ url, exchange })] });
  await publisher.connect();
  return publishing(
    width,
    (order) => publisher.publish(OrderPlaced, order),
    () => publisher.close(),
  );
}
