import { type Contender, inFlight } from '../../harness/contender.js';
import { envelopeByHand } from '../../workload/by-hand.js';
import { type Order, orderPool } from '../../workload/orders.js';

export interface PublishParams {
  readonly url: string;
  readonly exchange: string;
  /** How many publishes are in flight. */
  readonly width: number;
  readonly noDelay: boolean;
}

export interface ConsumeParams {
  readonly url: string;
  readonly exchange: string;
  readonly queue: string;
  readonly prefetch: number;
}

export const ROUTING_KEY = 'order.placed';

/** The properties that Tidings sets, by amqplib's names. */
export function propertiesOf(messageId: string) {
  return { persistent: true, mandatory: true, contentType: 'application/cloudevents+json', messageId };
}

/** The validated CloudEvent that a peer sends. */
export function messageByHand(order: Order): { id: string; body: Buffer } {
  const envelope = envelopeByHand(order);
  return { id: envelope.id, body: Buffer.from(JSON.stringify(envelope)) };
}

export function publishing(width: number, publish: (order: Order) => unknown, close: () => unknown): Contender {
  const orderAt = orderPool();
  return { run: (events) => inFlight(events, width, (index) => publish(orderAt(index))), close };
}

/** Counts the orders that a consumer handles in a round. */
export class Tally {
  handled = 0;
  #wanted = 0;
  #reached = (): void => {};

  expect(events: number): Promise<void> {
    this.handled = 0;
    this.#wanted = events;
    return new Promise((resolve) => {
      this.#reached = resolve;
    });
  }

  count(order: { readonly lines: readonly unknown[] }): void {
    if (order.lines.length > 0 && ++this.handled === this.#wanted) this.#reached();
  }
}
