import { ServiceBusChannel } from '@tidings/azure-service-bus';
import { EventPublisher } from '@tidings/core';
import { type Contender, inFlight } from '../../harness/contender.js';
import { OrderPlaced } from '../../workload/order-placed.js';
import { orderPool, SOURCE } from '../../workload/orders.js';
import type { Work } from './work.js';

export default function tidings({ connectionString, topic, width }: Work): Contender {
  const orderAt = orderPool();
  const publisher = new EventPublisher({
    source: SOURCE,
    channels: [new ServiceBusChannel({ connectionString, topic })],
  });
  return {
    run: (events) => inFlight(events, width, (index) => publisher.publish(OrderPlaced, orderAt(index))),
    close: () => publisher.close(),
  };
}
