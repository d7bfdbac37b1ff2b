export { webhookFetchHandler } from './receive/fetch-handler.js';
export type { WebhookHandlerOptions } from './receive/handler-options.js';
export { webhookHandler } from './receive/node-handler.js';
export type { WebhookChannelOptions } from './send/channel-options.js';
export { WebhookChannel } from './send/webhook-channel.js';
