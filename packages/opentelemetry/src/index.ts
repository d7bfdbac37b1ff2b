export { type ConsumerTelemetryOptions, consumerTelemetry } from './consumer-telemetry.js';
export { type ObserveOutboxOptions, observeOutbox } from './observe-outbox.js';
export { producerTelemetry } from './producer-telemetry.js';
export type { TelemetryOptions } from './telemetry-options.js';
