import { Connection } from 'rabbitmq-client';
import type { Contender } from '../../harness/contender.js';
import type { Order } from '../../workload/orders.js';
import { messageByHand, type PublishParams, propertiesOf, publishing, ROUTING_KEY } from './work.js';

export default async function start({ url, exchange, width, noDelay }: PublishParams): Promise<Contender> {
  const connection = new Connection({ url, noDelay });
  await connection.onConnect();
  const publisher = connection.createPublisher({ confirm: true });
  const publish = (order: Order): Promise<void> => {
    const { id, body } = messageByHand(order);
    const { persistent: durable, mandatory, contentType, messageId } = propertiesOf(id);
    return publisher.send({ exchange, routingKey: ROUTING_KEY, durable, mandatory, contentType, messageId }, body);
  };
  return publishing(width, publish, () => publisher.close().then(() => connection.close()));
}
