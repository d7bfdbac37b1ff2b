import { context, metrics, ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import * as conventions from '@opentelemetry/semantic-conventions/incubating';
import { defineEvent, EventPublisher, EventSubscriber, Field } from '@tidings/core';
import { consumerTelemetry, producerTelemetry } from '@tidings/opentelemetry';
import { TestChannel } from '@tidings/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startSdk } from './support/sdk.js';

const CardCharged = defineEvent('card.charged', '1.0', { fields: { card: Field.string({ key: true }) } });
const data = { card: '4111-1111' };
const [TRACE, SPAN] = ['0af7651916cd43dd8448eb211c80319c', 'b7ad6b7169203331'];
const traceparent = `00-${TRACE}-${SPAN}-01`;
const foreign = (attributes = {}) => ({
  specversion: '1.0',
  id: '1',
  source: '/',
  type: 'card.charged',
  data,
  ...attributes,
});

function setUp({ producer = {}, consumer = {}, handler = () => {} } = {}) {
  const sdk = startSdk();
  const channel = new TestChannel();
  const middleware = [producerTelemetry({ ...sdk.providers, ...producer })];
  const publisher = new EventPublisher({ source: '/cards', channels: [channel], middleware });
  const subscriber = new EventSubscriber({ middleware: [consumerTelemetry({ ...sdk.providers, ...consumer })] });
  const inSpan = (name, work) => sdk.tracer.startActiveSpan(name, (span) => work().finally(() => span.end()));
  return { ...sdk, channel, publisher, inSpan, subscriber: subscriber.on(CardCharged, handler) };
}

describe('publishing', () => {
  it('makes a producer span under the active one, with the attributes of the conventions', async () => {
    const { publisher, inSpan, span } = setUp({ producer: { system: 'rabbitmq' } });
    const { id } = await inSpan('request', () =>
      publisher.publish(CardCharged, data, { subject: 's', correlationId: 'c' }),
    );
    const send = span('send card.charged');
    expect([send.kind, send.status.code]).toEqual([SpanKind.PRODUCER, SpanStatusCode.UNSET]);
    expect(send.parentSpanContext.spanId).toBe(span('request').spanContext().spanId);
    expect(send.attributes).toEqual({
      [conventions.ATTR_MESSAGING_SYSTEM]: 'rabbitmq',
      [conventions.ATTR_MESSAGING_OPERATION_NAME]: 'send',
      [conventions.ATTR_MESSAGING_OPERATION_TYPE]: conventions.MESSAGING_OPERATION_TYPE_VALUE_SEND,
      [conventions.ATTR_MESSAGING_DESTINATION_NAME]: 'card.charged',
      [conventions.ATTR_MESSAGING_MESSAGE_ID]: id,
      [conventions.ATTR_MESSAGING_MESSAGE_CONVERSATION_ID]: 'c',
      [conventions.ATTR_CLOUDEVENTS_EVENT_ID]: id,
      [conventions.ATTR_CLOUDEVENTS_EVENT_SOURCE]: '/cards',
      [conventions.ATTR_CLOUDEVENTS_EVENT_SPEC_VERSION]: '1.0',
      [conventions.ATTR_CLOUDEVENTS_EVENT_TYPE]: 'card.charged',
      [conventions.ATTR_CLOUDEVENTS_EVENT_SUBJECT]: 's',
    });
  });

  it("writes a traceparent and a tracestate that the SDK's own propagator reads", async () => {
    const { publisher, channel, span } = setUp();
    const read = (carrier) =>
      new W3CTraceContextPropagator().extract(ROOT_CONTEXT, carrier, { get: (from, key) => from[key] });
    await context.with(read({ traceparent, tracestate: 'a=1,b=2' }), () => publisher.publish(CardCharged, data));
    const carried = trace.getSpanContext(read(channel.events[0]));
    expect(carried).toMatchObject({
      traceId: TRACE,
      spanId: span('send card.charged').spanContext().spanId,
      traceFlags: 1,
    });
    expect(carried.traceState.serialize()).toBe('a=1,b=2');
  });

  it('passes on the decision not to sample', async () => {
    const { publisher, subscriber, channel, spans } = setUp();
    const unsampled = trace.setSpanContext(ROOT_CONTEXT, { traceId: TRACE, spanId: SPAN, traceFlags: 0 });
    await context.with(unsampled, () => publisher.publish(CardCharged, data));
    await subscriber.dispatch(channel.events[0]);
    expect([channel.events[0].traceparent.slice(-3), spans()]).toEqual(['-00', []]);
  });

  it('leaves the traceparent of a forwarded event alone, and links to it', async () => {
    const { publisher, channel, spans } = setUp();
    await publisher.publishEvent(foreign({ traceparent }));
    expect(channel.events[0].traceparent).toBe(traceparent);
    expect(spans()).toMatchObject([{ kind: SpanKind.CLIENT, links: [{ context: { spanId: SPAN } }] }]);
  });

  it('gives each event of a batch its own span, and keeps their order', async () => {
    const { publisher, channel, spans } = setUp();
    const batch = [1, 2, 3].map(() => publisher.createEnvelope(CardCharged, data));
    await publisher.publishAll(batch);
    expect(channel.events.map(({ id }) => id)).toEqual(batch.map(({ id }) => id));
    expect([new Set(channel.events.map((event) => event.traceparent)).size, spans().length]).toEqual([3, 3]);
  });

  it("counts and times sends, and marks a failure with the channel's reason", async () => {
    const { publisher, channel, spans, metrics } = setUp({ producer: { destination: 'payments' } });
    channel.failNext(1, { reason: 'throttled' });
    await expect(publisher.publish(CardCharged, data)).rejects.toThrow('throttled');
    await Promise.all([publisher.publish(CardCharged, data), publisher.publish(CardCharged, data)]);
    expect(spans()[0]).toMatchObject({
      name: 'send payments',
      status: { code: SpanStatusCode.ERROR },
      attributes: { 'error.type': 'throttled' },
    });
    const all = await metrics();
    const sent = all[conventions.METRIC_MESSAGING_CLIENT_SENT_MESSAGES].dataPoints;
    expect(sent.map(({ value, attributes }) => [value, attributes['error.type']])).toEqual([
      [1, 'throttled'],
      [2, undefined],
    ]);
    expect(all[conventions.METRIC_MESSAGING_CLIENT_OPERATION_DURATION]).toMatchObject({
      descriptor: { unit: 's' },
      dataPoints: [
        { value: { count: 1 } },
        { value: { count: 2, buckets: { boundaries: expect.arrayContaining([0.075]) } } },
      ],
    });
  });

  it('changes nothing without an SDK, and reports once one is registered', async () => {
    const channel = new TestChannel();
    const publisher = new EventPublisher({ source: '/', channels: [channel], middleware: [producerTelemetry()] });
    await publisher.publish(CardCharged, data);
    expect(channel.events[0]).not.toHaveProperty('traceparent');
    const sdk = startSdk();
    trace.setGlobalTracerProvider(sdk.providers.tracerProvider);
    metrics.setGlobalMeterProvider(sdk.providers.meterProvider);
    onTestFinished(() => void [trace.disable(), metrics.disable()]);
    await publisher.publish(CardCharged, data);
    expect(sdk.spans()).toHaveLength(1);
    expect((await sdk.metrics())['messaging.client.sent.messages'].dataPoints).toMatchObject([{ value: 1 }]);
  });
});

describe('handling', () => {
  it("continues the sender's trace in a consumer span that is active in the handler", async () => {
    const active = [];
    const handler = () => active.push(trace.getActiveSpan());
    const { subscriber, spans, metrics } = setUp({ consumer: { group: 'billing' }, handler });
    await subscriber.dispatch(foreign({ traceparent }));
    expect(spans()).toMatchObject([
      {
        name: 'process card.charged',
        kind: SpanKind.CONSUMER,
        parentSpanContext: { traceId: TRACE, spanId: SPAN },
        links: [{ context: { spanId: SPAN } }],
        attributes: { [conventions.ATTR_MESSAGING_CONSUMER_GROUP_NAME]: 'billing' },
      },
    ]);
    expect(active[0].spanContext()).toEqual(spans()[0].spanContext());
    expect(await metrics()).toMatchObject({
      [conventions.METRIC_MESSAGING_CLIENT_CONSUMED_MESSAGES]: { dataPoints: [{ value: 1 }] },
      [conventions.METRIC_MESSAGING_PROCESS_DURATION]: { dataPoints: [{ value: { count: 1 } }] },
    });
  });

  it('links to an active span of another trace', async () => {
    const { subscriber, inSpan, span } = setUp();
    await inSpan('POST', () => subscriber.dispatch(foreign({ traceparent })));
    const { parentSpanContext, links } = span('process card.charged');
    expect(parentSpanContext.spanId).toBe(SPAN);
    expect(links.map((link) => link.context.spanId)).toEqual([SPAN, span('POST').spanContext().spanId]);
  });

  it('stays under an active span of the same trace', async () => {
    const { subscriber, inSpan, span } = setUp();
    const remote = trace.setSpanContext(ROOT_CONTEXT, { traceId: TRACE, spanId: SPAN, traceFlags: 1 });
    await context.with(remote, () => inSpan('POST', () => subscriber.dispatch(foreign({ traceparent }))));
    expect(span('process card.charged').parentSpanContext.spanId).toBe(span('POST').spanContext().spanId);
  });

  it('only links to the sender with continueTrace: false', async () => {
    const { subscriber, spans } = setUp({ consumer: { continueTrace: false } });
    await subscriber.dispatch(foreign({ traceparent }));
    expect(spans()).toMatchObject([{ parentSpanContext: undefined, links: [{ context: { spanId: SPAN } }] }]);
  });

  it.each(['garbage', `00-${'0'.repeat(32)}-${SPAN}-01`, `ff-${TRACE}-${SPAN}-01`, `${traceparent}-more`])(
    'starts a new trace where the traceparent is %s',
    async (bad) => {
      const { subscriber, spans } = setUp();
      await subscriber.dispatch(foreign({ traceparent: bad }));
      expect(spans()).toMatchObject([{ parentSpanContext: undefined, links: [] }]);
    },
  );

  it("rejects with the handler's error, and keeps the payload out of every span", async () => {
    const failure = new RangeError(`Card ${data.card} was declined`);
    const { publisher, subscriber, channel, spans } = setUp({ handler: () => Promise.reject(failure) });
    await publisher.publish(CardCharged, data);
    await expect(subscriber.dispatch(channel.events[0])).rejects.toBe(failure);
    expect(spans()[1]).toMatchObject({
      status: { code: SpanStatusCode.ERROR },
      attributes: { 'error.type': 'RangeError' },
    });
    expect(JSON.stringify(spans().map((span) => [span.name, span.attributes, span.status, span.events]))).not.toContain(
      '4111',
    );
  });

  it('bounds the time series that senders can cause', async () => {
    const { subscriber, metrics } = setUp();
    subscriber.on('noise.*', () => {});
    for (let n = 0; n < 1100; n++) await subscriber.dispatch(foreign({ type: `noise.n${n}` }));
    const { dataPoints } = (await metrics())['messaging.client.consumed.messages'];
    expect([dataPoints.length, dataPoints.at(-1).value]).toEqual([1001, 100]);
  });
});
