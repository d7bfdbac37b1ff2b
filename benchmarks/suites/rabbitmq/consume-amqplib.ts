import { connect } from 'amqplib';
import type { Contender } from '../../harness/contender.js';
import { validate } from '../../workload/by-hand.js';
import type { Order } from '../../workload/orders.js';
import { type ConsumeParams, Tally } from './work.js';

export default function start({ url, queue, prefetch, noDelay }: ConsumeParams & { noDelay: boolean }): Contender {
  const tally = new Tally();
  return {
    async run(events) {
      const handled = tally.expect(events);
      const connection = await connect(url, { noDelay });
      const channel = await connection.createChannel();
      await channel.prefetch(prefetch);
      await channel.consume(queue, (message) => {
        if (!message) throw new Error('The consumer was cancelled');
        const { data } = JSON.parse(message.content.toString());
        if (!validate(data)) throw new Error('An order is invalid');
        tally.count(data as Order);
        channel.ack(message);
      });
      await handled;
      await channel.close();
      await connection.close();
    },
    arrived: () => tally.handled,
  };
}
