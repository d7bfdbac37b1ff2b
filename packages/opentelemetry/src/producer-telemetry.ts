import { context, SpanKind } from '@opentelemetry/api';
import type { Middleware } from '@tidings/core';
import { readOptions } from '@tidings/core/internal';
import { Operation } from './operation.js';
import { type TelemetryOptions, telemetryRules } from './telemetry-options.js';
import { creationContextOf, withCreationContext } from './trace-context.js';

/**
 * Publisher middleware: a `send` span and metrics for each event, and the span's context as the event's `traceparent`.
 * An event that has one already keeps it, and the span links to it.
 */
export function producerTelemetry(options: TelemetryOptions = {}): Middleware {
  const send = new Operation('send', readOptions('producerTelemetry', options, telemetryRules));
  return (envelope, next) => {
    const parent = context.active();
    const created = creationContextOf(envelope);
    if (created) {
      return send.run(envelope, { kind: SpanKind.CLIENT, parent, links: [{ context: created }] }, () => next(envelope));
    }
    return send.run(envelope, { kind: SpanKind.PRODUCER, parent, links: [] }, (span) =>
      next(withCreationContext(envelope, span.spanContext())),
    );
  };
}
