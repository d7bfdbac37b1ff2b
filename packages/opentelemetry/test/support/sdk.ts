import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { MeterProvider, type MetricData, MetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';

class OnDemandReader extends MetricReader {
  protected override async onForceFlush(): Promise<void> {}
  protected override async onShutdown(): Promise<void> {}
}

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

/** The real SDK, exporting to memory. */
export function startSdk() {
  const exporter = new InMemorySpanExporter();
  const reader = new OnDemandReader();
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  return {
    providers: { tracerProvider, meterProvider: new MeterProvider({ readers: [reader] }) },
    tracer: tracerProvider.getTracer('test'),
    spans: () => exporter.getFinishedSpans(),
    span: (name: string) => exporter.getFinishedSpans().find((span) => span.name === name),
    async metrics(): Promise<Record<string, MetricData>> {
      const { scopeMetrics } = (await reader.collect()).resourceMetrics;
      return Object.fromEntries(
        scopeMetrics.flatMap(({ metrics }) => metrics.map((data) => [data.descriptor.name, data])),
      );
    },
  };
}
