import { randomBytes } from 'node:crypto';
import { EventPublisher } from '@tidings/core';
import { WebhookChannel } from '@tidings/webhook';
import { type Contender, inFlight } from '../../harness/contender.js';
import { OrderPlaced } from '../../workload/order-placed.js';
import { orderPool, SOURCE } from '../../workload/orders.js';
import type { WebhookParams } from './bare-event.js';

export default function tidings({ url, width }: WebhookParams): Contender {
  const orderAt = orderPool();
  const channel = new WebhookChannel({ url, secret: `whsec_${randomBytes(32).toString('base64')}` });
  const publisher = new EventPublisher({ source: SOURCE, channels: [channel] });
  return {
    run: (events) => inFlight(events, width, (index) => publisher.publish(OrderPlaced, orderAt(index))),
    close: () => publisher.close(),
  };
}
