import { connect } from 'amqplib';
import type { Contender } from '../../harness/contender.js';
import type { Order } from '../../workload/orders.js';
import { messageByHand, type PublishParams, propertiesOf, publishing, ROUTING_KEY } from './work.js';

export default async function start({ url, exchange, width, noDelay }: PublishParams): Promise<Contender> {
  const connection = await connect(url, { noDelay });
  const channel = await connection.createConfirmChannel();
  const publish = (order: Order): Promise<void> =>
    new Promise((resolve, reject) => {
      const { id, body } = messageByHand(order);
      channel.publish(exchange, ROUTING_KEY, body, propertiesOf(id), (error) => (error ? reject(error) : resolve()));
    });
  return publishing(width, publish, () => connection.close());
}
