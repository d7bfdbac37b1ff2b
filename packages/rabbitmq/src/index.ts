export type { RabbitMqConsumerOptions } from './consume/consumer-options.js';
export { RabbitMqConsumer } from './consume/rabbitmq-consumer.js';
export { RabbitMqChannel, type RabbitMqChannelOptions } from './publish/rabbitmq-channel.js';
