import { createTraceState, isSpanContextValid, type SpanContext } from '@opentelemetry/api';
import type { Envelope } from '@tidings/core';

// Not the global propagator: CloudEvents prescribes W3C Trace Context whatever a process speaks over HTTP, and baggage
// must not travel to strangers. The W3C propagator itself is part of the SDK, which a library must not load.

const TRACEPARENT = /^(?!ff)([\da-f]{2})-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})(-.*)?$/;

/** The context in which the event was created, where it carries a valid one. */
export function creationContextOf({ traceparent, tracestate }: Envelope): SpanContext | undefined {
  const [, version, traceId = '', spanId = '', flags = '', rest] = TRACEPARENT.exec(String(traceparent)) ?? [];
  if (version === undefined || (version === '00' && rest !== undefined)) return undefined;
  const traceState = typeof tracestate === 'string' ? createTraceState(tracestate) : undefined;
  const context = { traceId, spanId, traceFlags: Number.parseInt(flags, 16), traceState, isRemote: true };
  return isSpanContextValid(context) ? context : undefined;
}

/** Without a tracing SDK the context is invalid, and the envelope stays as it is. */
export function withCreationContext(envelope: Envelope, context: SpanContext): Envelope {
  if (!isSpanContextValid(context)) return envelope;
  const { tracestate: _stale, ...attributes } = envelope;
  const traceparent = `00-${context.traceId}-${context.spanId}-${context.traceFlags.toString(16).padStart(2, '0')}`;
  const tracestate = context.traceState?.serialize();
  return tracestate ? { ...attributes, traceparent, tracestate } : { ...attributes, traceparent };
}
