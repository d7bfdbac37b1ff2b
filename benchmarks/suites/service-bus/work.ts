import type { ServiceBusMessage } from '@azure/service-bus';
import { envelopeByHand } from '../../workload/by-hand.js';
import type { Order } from '../../workload/orders.js';

export interface Work {
  readonly connectionString: string;
  readonly topic: string;
  /** How many publishes are in flight. */
  readonly width: number;
}

/** The message that our channel sends, made without Tidings. */
export function messageByHand(order: Order): ServiceBusMessage {
  const envelope = envelopeByHand(order);
  return {
    body: Buffer.from(JSON.stringify(envelope)),
    contentType: 'application/cloudevents+json',
    messageId: envelope.id,
    subject: envelope.type,
    partitionKey: envelope.partitionkey,
  };
}
