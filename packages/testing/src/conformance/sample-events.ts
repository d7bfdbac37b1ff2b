import { randomUUID } from 'node:crypto';
import { type Envelope, fromStructured } from '@tidings/core';

/** A fresh event. An attribute that is set to `undefined` is left out. */
export function sampleEvent(attributes: Record<string, unknown> = {}): Envelope {
  const text = JSON.stringify({
    specversion: '1.0',
    id: randomUUID(),
    source: '/tidings/conformance',
    type: 'conformance.sample',
    time: new Date().toISOString(),
    datacontenttype: 'application/json',
    dataversion: '1.0',
    data: { sample: true },
    ...attributes,
  });
  return fromStructured(text, { maxBytes: Number.POSITIVE_INFINITY });
}

export function sampleEvents(count: number, keyOf?: (index: number) => string): Envelope[] {
  return Array.from({ length: count }, (_, index) => sampleEvent({ data: { index }, partitionkey: keyOf?.(index) }));
}

export function eventOfSize(bytes: number): Envelope {
  return sampleEvent({ data: { filler: 'x'.repeat(bytes) } });
}

const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)).toString('base64');

/** Events that a careless mapping to the wire changes, by what they have in common. */
export const awkwardEvents: Record<string, readonly Record<string, unknown>[]> = {
  'every attribute': [
    {
      subject: 'orders/42',
      time: '2031-05-06T07:08:09.123456+02:00',
      dataschema: 'https://schemas.example.com/conformance.sample/1.0.json',
      partitionkey: 'order-42',
      correlationid: 'request-7',
      causationid: 'event-6',
      tenantid: 'acme',
      traceparent: '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01',
      tracestate: 'a=1,b=2',
    },
    { time: undefined, dataversion: undefined },
  ],
  'Unicode text': [
    { subject: 'Zoë 注文 🎉 "100%" a+b %41', data: { 'clé 🔑': 'Zoë 注文 🎉 \u2028 \\ " \n' } },
    { data: { nul: 'a\u0000b', loneSurrogate: 'a\ud800b' } },
  ],
  extensions: [{ region: 'eu west, 1', attempt: 0, offset: -2147483648, replayed: false, abcdefghijklmnopqrstu: 'x' }],
  'falsy data': [{ data: 0 }, { data: false }, { data: '' }, { data: null }, { data: [] }, { data: {} }],
  'no data': [{ data: undefined, datacontenttype: undefined }],
  'binary data': [{ data: undefined, data_base64: everyByte, datacontenttype: 'application/octet-stream' }],
  'data that looks like code': [{ data: JSON.parse('{"__proto__":{"a":1},"sql":"\'); --","json":"{\\"a\\":1}"}') }],
  '60 KB of data': [{ data: { filler: 'é'.repeat(30_000) } }],
};

/** What must survive. A binding may turn an attribute into its canonical text, as HTTP headers do. */
export function essenceOf(envelope: Envelope): Record<string, unknown> {
  const entries = Object.entries(JSON.parse(JSON.stringify(envelope)));
  return Object.fromEntries(entries.map(([name, value]) => [name, name === 'data' ? value : String(value)]));
}
