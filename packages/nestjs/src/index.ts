export { HandleEvent, type HandleEventOptions } from './handle-event.js';
export { TidingsHealthIndicator } from './health-indicator.js';
export type {
  BackgroundService,
  TidingsAsyncOptions,
  TidingsOptions,
  TidingsOptionsFactory,
} from './module-options.js';
export { TidingsModule } from './tidings-module.js';
export { getOptionsToken, getPublisherToken, getSubscriberToken, InjectPublisher } from './tokens.js';
