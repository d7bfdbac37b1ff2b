import { context, isSpanContextValid, type Link, SpanKind, trace } from '@opentelemetry/api';
import type { Middleware } from '@tidings/core';
import { readOptions, rule } from '@tidings/core/internal';
import { Operation } from './operation.js';
import { type TelemetryOptions, telemetryRules } from './telemetry-options.js';
import { creationContextOf } from './trace-context.js';

export interface ConsumerTelemetryOptions extends TelemetryOptions {
  /** `messaging.consumer.group.name`. */
  readonly group?: string | undefined;
  /** Whether the span joins the sender's trace, as by default. Otherwise it only links to it. */
  readonly continueTrace?: boolean | undefined;
}

const rules = { ...telemetryRules, group: rule.string, continueTrace: rule.withDefault(rule.boolean, true) };

/** Subscriber middleware: a `process` span and metrics for each event. The span is active while the handlers run. */
export function consumerTelemetry(options: ConsumerTelemetryOptions = {}): Middleware {
  const { group, continueTrace, ...common } = readOptions('consumerTelemetry', options, rules);
  const operation = new Operation('process', common, group ? { 'messaging.consumer.group.name': group } : {});
  return (envelope, next) => {
    let parent = context.active();
    const ambient = trace.getSpanContext(parent);
    const created = creationContextOf(envelope);
    const links: Link[] = created ? [{ context: created }] : [];
    // A span of the same trace, such as that of a webhook's request, is the closer parent.
    if (created && continueTrace && ambient?.traceId !== created.traceId) {
      parent = trace.setSpanContext(parent, created);
      if (ambient && isSpanContextValid(ambient)) links.push({ context: ambient });
    }
    return operation.run(envelope, { kind: SpanKind.CONSUMER, parent, links }, () => next(envelope));
  };
}
