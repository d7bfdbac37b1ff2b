import {
  type Attributes,
  type Context,
  type Counter,
  context,
  type Histogram,
  type Link,
  type MeterProvider,
  metrics,
  type Span,
  type SpanKind,
  SpanStatusCode,
  trace,
  ValueType,
} from '@opentelemetry/api';
import { ChannelError, type Envelope, PublishError, TidingsError, topicOf } from '@tidings/core';
import { SCOPE, type TelemetryOptions } from './telemetry-options.js';

/** The metrics of the messaging conventions: name and description. */
const METRICS = {
  send: {
    count: ['messaging.client.sent.messages', 'Events that the publisher tried to send.'],
    duration: ['messaging.client.operation.duration', 'Time until every channel had taken an event, or failed.'],
  },
  process: {
    count: ['messaging.client.consumed.messages', 'Events that were delivered to the subscriber.'],
    duration: ['messaging.process.duration', 'Time that the handlers of an event took.'],
  },
} as const;

const BUCKETS_S = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

// Senders choose the types of received events, and each would be a time series of its own.
const MAX_TOPICS = 1000;

interface Instruments {
  readonly provider: MeterProvider;
  readonly count: Counter;
  readonly duration: Histogram;
}

export interface Placement {
  readonly kind: SpanKind;
  readonly parent: Context;
  readonly links: Link[];
}

/** Sending or processing, measured with one span, a count and a duration for each event. */
export class Operation {
  readonly #topics = new Set<string>();
  readonly #attributes: Attributes;
  #instruments: Instruments | undefined;

  constructor(
    private readonly name: keyof typeof METRICS,
    private readonly options: TelemetryOptions,
    attributes: Attributes = {},
  ) {
    this.#attributes = {
      'messaging.system': options.system,
      'messaging.operation.name': name,
      'messaging.operation.type': name,
      ...attributes,
    };
  }

  async run(
    envelope: Envelope,
    { kind, parent, links }: Placement,
    work: (span: Span) => Promise<void>,
  ): Promise<void> {
    const destination = this.options.destination ?? this.#boundedTopic(envelope);
    const labels: Attributes = { ...this.#attributes, 'messaging.destination.name': destination };
    const tracer = (this.options.tracerProvider ?? trace.getTracerProvider()).getTracer(SCOPE);
    const attributes = { ...labels, ...attributesOf(envelope) };
    const span = tracer.startSpan(`${this.name} ${destination}`, { kind, links, attributes }, parent);
    const start = performance.now();
    try {
      await context.with(trace.setSpan(parent, span), work, undefined, span);
    } catch (error) {
      labels['error.type'] = errorTypeOf(error);
      span.setAttribute('error.type', labels['error.type']);
      // Only our own messages are known to hold no payload value.
      span.setStatus({
        code: SpanStatusCode.ERROR,
        message: error instanceof TidingsError ? error.message : undefined,
      });
      throw error;
    } finally {
      span.end();
      const { count, duration } = this.#currentInstruments();
      count.add(1, labels);
      duration.record((performance.now() - start) / 1000, labels);
    }
  }

  #boundedTopic(envelope: Envelope): string {
    const topic = topicOf(envelope);
    if (this.#topics.size < MAX_TOPICS) this.#topics.add(topic);
    return this.#topics.has(topic) ? topic : '_OTHER';
  }

  /** Instruments that were made before the SDK started stay mute for good, so they follow the provider. */
  #currentInstruments(): Instruments {
    const provider = this.options.meterProvider ?? metrics.getMeterProvider();
    if (this.#instruments?.provider !== provider) {
      const meter = provider.getMeter(SCOPE);
      const { count, duration } = METRICS[this.name];
      const advice = { explicitBucketBoundaries: BUCKETS_S };
      this.#instruments = {
        provider,
        count: meter.createCounter(count[0], { description: count[1], unit: '{message}', valueType: ValueType.INT }),
        duration: meter.createHistogram(duration[0], { description: duration[1], unit: 's', advice }),
      };
    }
    return this.#instruments;
  }
}

/** The ordering key is left out: it is usually a value of the payload. */
function attributesOf(envelope: Envelope): Attributes {
  const attributes: Attributes = {
    'messaging.message.id': envelope.id,
    'cloudevents.event_id': envelope.id,
    'cloudevents.event_source': envelope.source,
    'cloudevents.event_spec_version': envelope.specversion,
    'cloudevents.event_type': envelope.type,
  };
  if (envelope.subject !== undefined) attributes['cloudevents.event_subject'] = envelope.subject;
  if (envelope.correlationid !== undefined) attributes['messaging.message.conversation_id'] = envelope.correlationid;
  return attributes;
}

function errorTypeOf(error: unknown): string {
  const cause = error instanceof PublishError ? error.failures[0] : error;
  if (cause instanceof ChannelError) return cause.reason;
  const { code, name } = Object(cause) as Record<string, unknown>;
  return (
    [code, name].find((text): text is string => typeof text === 'string' && /^[\w.-]{1,64}$/.test(text)) ?? '_OTHER'
  );
}
