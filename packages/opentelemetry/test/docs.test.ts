import { once } from 'node:events';
import { createServer } from 'node:http';
import { metrics, SpanKind, trace } from '@opentelemetry/api';
import { defineEvent, EventPublisher, EventSubscriber, Field } from '@tidings/core';
// #region middleware
import { consumerTelemetry, observeOutbox, producerTelemetry } from '@tidings/opentelemetry';
// #endregion
import { OutboxChannel, OutboxRelay } from '@tidings/outbox';
import { PostgresStore } from '@tidings/outbox/postgres';
import { RabbitMqChannel, RabbitMqConsumer } from '@tidings/rabbitmq';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { listen } from '../../../scripts/test-support/loopback.js';
import { until } from '../../../scripts/test-support/until.js';
import { hasPostgres, openPostgres } from '../../outbox/test/support/postgres.js';
import { anyBroker, hasBroker } from '../../rabbitmq/test/support/broker.js';
import { uniqueName } from '../../rabbitmq/test/support/plain-client.js';
import { startSdk } from './support/sdk.js';

const OrderPlaced = defineEvent('order.placed', '1.0', { fields: { amount: Field.number() } });

async function startServers(): Promise<{ pool: pg.Pool; url: string }> {
  const postgres = await openPostgres();
  onTestFinished(() => postgres.close());
  const broker = await anyBroker();
  onTestFinished(() => broker.close());
  const pool = new pg.Pool({ connectionString: await postgres.createDatabase() });
  onTestFinished(() => pool.end());
  return { pool, url: broker.url };
}

it.runIf(hasPostgres() && hasBroker())(
  'one trace runs from a request through the outbox and RabbitMQ to the handler',
  { timeout: 180_000 },
  async () => {
    const sdk = startSdk();
    trace.setGlobalTracerProvider(sdk.providers.tracerProvider);
    metrics.setGlobalMeterProvider(sdk.providers.meterProvider);
    const gauge = async (name: string) => (await sdk.metrics())[`tidings.outbox.${name}`]?.dataPoints[0]?.value;
    const { pool, url } = await startServers();
    const store = new PostgresStore(pool);
    await store.migrate();

    // #region middleware
    const publisher = new EventPublisher({
      source: '/orders',
      channels: [new OutboxChannel({ store })],
      middleware: [producerTelemetry({ system: 'rabbitmq' })],
    });
    const subscriber = new EventSubscriber({
      middleware: [consumerTelemetry({ system: 'rabbitmq', group: 'billing' })],
    });
    const stopObserving = observeOutbox(store);
    // #endregion
    onTestFinished(stopObserving);

    subscriber.on(OrderPlaced, () => sdk.tracer.startSpan('bill').end());
    const exchange = uniqueName();
    const consumer = new RabbitMqConsumer({ url, exchange, queue: uniqueName(), subscriber });
    await consumer.start();
    onTestFinished(() => consumer.stop());

    const server = createServer((_request, response) =>
      sdk.tracer.startActiveSpan('POST /orders', { kind: SpanKind.SERVER }, async (span) => {
        const client = await pool.connect();
        await client.query('BEGIN');
        await publisher.publish(OrderPlaced, { amount: 42 }, { transaction: client });
        await client.query('COMMIT');
        client.release();
        span.end();
        response.end();
      }),
    );
    await fetch(`http://127.0.0.1:${await listen(server)}/orders`, { method: 'POST' });
    await once(server.close(), 'close');
    expect(await gauge('backlog')).toBe(1);
    await until('the event has aged', async () => Number(await gauge('age')) > 0);

    // The request is over before the relay starts, so only the envelope can carry the trace.
    const rabbit = new RabbitMqChannel({ url, exchange });
    onTestFinished(() => rabbit.close());
    const relay = new OutboxRelay({ store, channels: [rabbit] });
    await relay.start();
    onTestFinished(() => relay.stop());
    await until('the handler has run', () => sdk.span('process order.placed'));
    await until('the backlog is gone', async () => (await gauge('backlog')) === 0);

    const chain = ['POST /orders', 'send order.placed', 'process order.placed', 'bill'].map(sdk.span);
    expect(new Set(sdk.spans().map((span) => span.spanContext().traceId)).size).toBe(1);
    expect(chain.slice(1).map((span) => span?.parentSpanContext?.spanId)).toEqual(
      chain.slice(0, -1).map((span) => span?.spanContext().spanId),
    );
    expect(sdk.spans()).toHaveLength(4);
  },
);
