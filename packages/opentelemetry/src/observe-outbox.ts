import { type BatchObservableCallback, metrics, ValueType } from '@opentelemetry/api';
import { readOptions, rule } from '@tidings/core/internal';
import { SCOPE, type TelemetryOptions, telemetryRules } from './telemetry-options.js';

/** An outbox's store, or a relay. */
interface Outbox {
  stats(): Promise<Readonly<Record<'backlog' | 'oldestAgeMs' | 'parked' | 'retrying' | 'scheduled', number>>>;
}

export interface ObserveOutboxOptions extends Pick<TelemetryOptions, 'meterProvider'> {
  /** `tidings.outbox.name`, to tell several outboxes apart. `default` by default. */
  readonly name?: string | undefined;
}

const COUNTS = [
  ['backlog', 'Events that are due and that some channel has yet to take.'],
  ['parked', 'Events that a channel refused for good.'],
  ['retrying', 'Events whose last attempt failed.'],
  ['scheduled', 'Events that wait for their deliverAt.'],
] as const;

const rules = {
  outbox: rule.required(rule.withMethods<Outbox>("an outbox's store or relay", 'stats')),
  name: rule.withDefault(rule.string, 'default'),
  meterProvider: telemetryRules.meterProvider,
};

/**
 * Reports an outbox as gauges, with one query for each collection, until the returned function is called. Where the
 * query fails, nothing is observed. Call it after the SDK has started.
 */
export function observeOutbox(outbox: Outbox, options: ObserveOutboxOptions = {}): () => void {
  const { name, meterProvider } = readOptions('observeOutbox', { ...options, outbox }, rules);
  const meter = (meterProvider ?? metrics.getMeterProvider()).getMeter(SCOPE);
  const counts = COUNTS.map(([stat, description]) => ({
    stat,
    gauge: meter.createObservableGauge(`tidings.outbox.${stat}`, {
      description,
      unit: '{event}',
      valueType: ValueType.INT,
    }),
  }));
  const description = 'How long the oldest event of the backlog has waited.';
  const age = meter.createObservableGauge('tidings.outbox.age', { description, unit: 's' });
  const attributes = { 'tidings.outbox.name': name };
  const observe: BatchObservableCallback = async (result) => {
    const stats = await outbox.stats();
    for (const { stat, gauge } of counts) result.observe(gauge, stats[stat], attributes);
    result.observe(age, stats.oldestAgeMs / 1000, attributes);
  };
  const gauges = [age, ...counts.map(({ gauge }) => gauge)];
  meter.addBatchObservableCallback(observe, gauges);
  return () => meter.removeBatchObservableCallback(observe, gauges);
}
