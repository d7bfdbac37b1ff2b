export { ServiceBusChannel, type ServiceBusChannelOptions } from './send/service-bus-channel.js';
