export type { Channel, Health, SendOptions } from './channel/channel.js';
export type { ChannelOptions } from './channel/channel-options.js';
export { ConsoleChannel, type ConsoleChannelOptions } from './channel/console-channel.js';
export { MemoryChannel, type MemoryChannelOptions } from './channel/memory-channel.js';
export type { Contract, DefinedEvent, EventData, EventOf } from './contract/contract.js';
export type { EventOptions } from './contract/definition.js';
export { defineEvent, Event } from './contract/event.js';
export { Field } from './contract/field.js';
export type { FieldOptions } from './contract/field-options.js';
export type { FieldOf } from './contract/field-type.js';
export { fromAmqp, toAmqp } from './envelope/amqp-binding.js';
export type { ContentMode, Envelope, Extensions } from './envelope/envelope.js';
export { fromHttp, toHttp } from './envelope/http-binding.js';
export { fromBatch, fromStructured, toBatch, toStructured } from './envelope/json-format.js';
export { topicOf } from './envelope/version.js';
export { ChannelError, type ChannelErrorOptions, type ChannelErrorReason } from './errors/channel-error.js';
export { ConfigurationError } from './errors/configuration-error.js';
export { EventValidationError, type ValidationIssue } from './errors/event-validation-error.js';
export { PublishError } from './errors/publish-error.js';
export { TidingsError } from './errors/tidings-error.js';
export { type EventContext, withEventContext } from './event-context.js';
export type { JsonObject, JsonValue } from './json/json-value.js';
export type { Limits } from './json/limits.js';
export type { Middleware } from './middleware.js';
export type { Logger } from './options/logger.js';
export { configFromEnv } from './publish/config-from-env.js';
export {
  type ChannelConfig,
  createChannels,
  createPublisher,
  type PublisherConfig,
  type Transport,
} from './publish/create-publisher.js';
export { type DownConverter, downConverter } from './publish/down-converter.js';
export { EventPublisher, type PublisherHealth } from './publish/event-publisher.js';
export type { DeliveryOptions, EnvelopeOptions, PublishOptions } from './publish/publish-options.js';
export type { EventPublisherOptions } from './publish/publisher-options.js';
export type { Route } from './publish/router.js';
export type { ConsumerHealth } from './subscribe/consumer-health.js';
export type { ConsumerOptions } from './subscribe/consumer-options.js';
export {
  EventSubscriber,
  type EventSubscriberOptions,
  type Handler,
  type HandlerContext,
  type HandlerOptions,
} from './subscribe/event-subscriber.js';
export type { ReplayOptions } from './subscribe/replay-options.js';
