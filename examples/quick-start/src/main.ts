import { ConsoleChannel, Event, EventPublisher, Field } from '@tidings/core';

@Event('order.placed', '1.0')
class OrderPlaced {
  @Field.uuid({ key: true }) orderId!: string;
  @Field.number({ minimum: 0.01 }) amount!: number;
}

const publisher = new EventPublisher({ source: '/orders', channels: [new ConsoleChannel()] });
await publisher.publish(OrderPlaced, { orderId: crypto.randomUUID(), amount: 42.5 });
await publisher.close();
