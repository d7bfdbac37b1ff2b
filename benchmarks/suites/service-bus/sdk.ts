import { ServiceBusClient } from '@azure/service-bus';
import { type Contender, inFlight } from '../../harness/contender.js';
import { orderPool } from '../../workload/orders.js';
import { messageByHand, type Work } from './work.js';

/** With `batched`, the caller has all the events of a batch at hand, which concurrent requests do not. */
export default function sdk({ connectionString, topic, width, batched }: Work & { batched?: boolean }): Contender {
  const orderAt = orderPool();
  const client = new ServiceBusClient(connectionString);
  const sender = client.createSender(topic);

  const oneByOne = (events: number): Promise<void> =>
    inFlight(events, width, (index) => sender.sendMessages(messageByHand(orderAt(index))));
  const inBatches = async (events: number): Promise<void> => {
    for (let first = 0; first < events; first += width) {
      const length = Math.min(width, events - first);
      await sender.sendMessages(Array.from({ length }, (_, index) => messageByHand(orderAt(first + index))));
    }
  };
  return { run: batched ? inBatches : oneByOne, close: () => client.close() };
}
