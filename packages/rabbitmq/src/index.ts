export { RabbitMqChannel, type RabbitMqChannelOptions } from './publish/rabbitmq-channel.js';
