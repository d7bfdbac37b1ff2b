import { connect } from 'amqp-connection-manager';
import type { Contender } from '../../harness/contender.js';
import type { Order } from '../../workload/orders.js';
import { messageByHand, type PublishParams, propertiesOf, publishing, ROUTING_KEY } from './work.js';

export default async function start({ url, exchange, width, noDelay }: PublishParams): Promise<Contender> {
  const connection = connect([url], { connectionOptions: { noDelay } });
  const channel = connection.createChannel({ confirm: true });
  await channel.waitForConnect();
  const publish = (order: Order): Promise<unknown> => {
    const { id, body } = messageByHand(order);
    return channel.publish(exchange, ROUTING_KEY, body, propertiesOf(id));
  };
  return publishing(width, publish, () => connection.close());
}
