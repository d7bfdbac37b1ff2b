import type { MeterProvider, TracerProvider } from '@opentelemetry/api';
import { rule } from '@tidings/core/internal';

export interface TelemetryOptions {
  /** `messaging.system`, such as `rabbitmq` or `servicebus`. `tidings` by default: middleware sees no transport. */
  readonly system?: string | undefined;
  /** `messaging.destination.name`, such as the exchange or the queue. The event's topic by default. */
  readonly destination?: string | undefined;
  /** The global one by default. */
  readonly tracerProvider?: TracerProvider | undefined;
  /** The global one by default. */
  readonly meterProvider?: MeterProvider | undefined;
}

/** The name of the tracer and the meter. */
export const SCOPE = '@tidings/opentelemetry';

export const telemetryRules = {
  system: rule.withDefault(rule.string, 'tidings'),
  destination: rule.string,
  tracerProvider: rule.withMethods<TracerProvider>('a TracerProvider', 'getTracer'),
  meterProvider: rule.withMethods<MeterProvider>('a MeterProvider', 'getMeter'),
};
