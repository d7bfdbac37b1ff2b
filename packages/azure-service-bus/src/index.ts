export { ServiceBusConsumer, type ServiceBusConsumerOptions } from './receive/service-bus-consumer.js';
export { ServiceBusChannel, type ServiceBusChannelOptions } from './send/service-bus-channel.js';
