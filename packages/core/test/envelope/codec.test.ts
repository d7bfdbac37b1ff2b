import {
  EventValidationError,
  fromAmqp,
  fromBatch,
  fromHttp,
  fromStructured,
  toAmqp,
  toBatch,
  toHttp,
  topicOf,
  toStructured,
} from '@tidings/core';
import { uuidv7 } from '@tidings/core/internal';
import { fromCloudEvent, toCloudEvent } from '@tidings/core/sdk';
import { CloudEvent, HTTP } from 'cloudevents';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { OrderPlaced, order } from '../support/orders.js';
import { thrown, wrap } from '../support/wrap.js';

const seed = 20_261_221;
const base = { specversion: '1.0', id: 'e1', source: '/s', type: 't' };
const json = { ...base, datacontenttype: 'application/json' };
const read = (event) => fromStructured(JSON.stringify(event));
const paths = (action) => thrown(action).issues.map((issue) => issue.path);
const ceHeaders = { 'ce-specversion': '1.0', 'ce-id': 'e1', 'ce-source': '/s', 'ce-type': 't' };

const trips = Object.entries({
  'the JSON format': (envelope) => fromStructured(toStructured(envelope)),
  'the batch format': (envelope) => fromBatch(toBatch([read(base), envelope]))[1],
  'HTTP, structured': (envelope) => fromHttp(toHttp(envelope))[0],
  'HTTP, binary': (envelope) => fromHttp(toHttp(envelope, 'binary'))[0],
  'AMQP, structured': (envelope) => fromAmqp(toAmqp(envelope)),
  'AMQP, binary': (envelope) => fromAmqp(toAmqp(envelope, 'binary')),
});

describe.each(trips)('a round trip through %s', (_, trip) => {
  it.each([
    ...[0, false, '', null].map((data) => ({ ...json, data })),
    json,
    base,
    { ...base, time: '2026-03-01T10:00:00.123456+05:30' },
    { ...base, datacontenttype: 'image/png', data_base64: 'AP/+gA==' },
    { ...base, data_base64: 'AP/+gA==' },
    { ...base, datacontenttype: 'application/cloudevents+json', data: { ...base, id: 'inner' } },
    { ...base, datacontenttype: 'text/plain; charset=utf-8', data: '"é"' },
    { ...base, datacontenttype: 'application/vnd.a+json', data: '{"a":1}' },
    { ...base, subject: ' Euro € "😀" 100%25 ', constructor: 'x', abcdefghijklmnopqrstu: 'x' },
  ])('keeps %j', (event) => {
    expect(JSON.parse(JSON.stringify(trip(read(event))))).toEqual(event);
  });

  it('keeps any valid event', () => {
    const text = fc.string({ unit: 'grapheme', minLength: 1 }).filter((each) => !/\p{Cc}/u.test(each));
    const events = fc.record({ id: text, type: text, subject: text, mine: text, data: fc.jsonValue() });
    fc.assert(
      fc.property(events, (event) => {
        const envelope = read({ ...json, ...event });
        expect(trip(envelope)).toEqual(envelope);
      }),
      { seed, numRuns: 100 },
    );
  });
});

describe('reading', () => {
  it('refuses {} and invents nothing', () => {
    expect(paths(() => fromStructured('{}'))).toEqual(['specversion', 'id', 'source', 'type']);
  });

  it.each([
    ['time', 'yesterday'],
    ['time', '2026-02-30T00:00:00Z'],
    ['specversion', '0.3'],
    ['id', ''],
    ['id', 5],
    ['source', 'a b'],
    ['subject', 'a\nb'],
    ['subject', '\ud800'],
    ['dataschema', 'relative/path'],
    ['datacontenttype', 'json'],
    ['mine', { a: 1 }],
    ['mine', 1.5],
    ['mine', 2 ** 31],
    ['mine', 'a\u0085'],
    ['tenantId', 'a'],
    ['data_base64', 'not base64'],
  ])('refuses %s: %j by name', (name, value) => {
    expect(paths(() => read({ ...base, [name]: value }))).toEqual([name]);
  });

  it('refuses both kinds of data at once, and an object under a type that is not JSON', () => {
    expect(paths(() => read({ ...base, data: 1, data_base64: 'AA==' }))).toEqual(['data']);
    expect(paths(() => read({ ...base, datacontenttype: 'text/xml', data: {} }))).toEqual(['data']);
  });

  it('takes a null attribute as absent, and a byte-order mark', () => {
    const envelope = fromStructured(Buffer.from(`\ufeff${JSON.stringify({ ...base, subject: null })}`));
    expect(toStructured(envelope).toString()).toBe(JSON.stringify(base));
  });

  it('passes on an integer past 2^53 as it came', () => {
    const text = `${JSON.stringify(base).slice(0, -1)},"data":9007199254740993}`;
    expect(toStructured(fromStructured(text)).toString()).toBe(text);
  });

  it('takes __proto__ in data as plain data, and as an attribute for a bad name', () => {
    const envelope = fromStructured(`${JSON.stringify(base).slice(0, -1)},"data":{"__proto__":{"a":1}}}`);
    expect(Object.keys(envelope.data)).toEqual(['__proto__']);
    expect(envelope.data.a).toBeUndefined();
    expect(paths(() => fromHttp({ headers: { ...ceHeaders, 'ce-__proto__': 'a' }, body: '' }))).toEqual(['__proto__']);
  });

  it('names the limit that an event is past, and quotes no input', () => {
    const deep = `${JSON.stringify(base).slice(0, -1)},"data":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
    expect(() => fromStructured(deep)).toThrow(/limits\.maxDepth/);
    expect(() => fromStructured(JSON.stringify(base), { maxBytes: 10 })).toThrow(/limits\.maxBytes/);
    expect(() => fromBatch(JSON.stringify([base]), { maxBytes: 10 })).toThrow(/\[0\] is larger/);
    expect(thrown(() => fromStructured('{"pin": hunter2}')).message).toBe(
      'The received event is invalid: it is not valid JSON',
    );
    expect(() => fromStructured(Buffer.from([0x22, 0xff, 0x22]))).toThrow(/not UTF-8/);
  });

  it('gives the index of a bad event in a batch, and takes an empty one', () => {
    expect(paths(() => fromBatch(JSON.stringify([base, { ...base, id: '' }])))).toEqual(['[1].id']);
    expect(fromBatch('[]')).toEqual([]);
  });

  it('ends in a frozen envelope or a typed error, however a message is damaged', () => {
    const envelope = wrap(OrderPlaced, order());
    const damage = fc.record({
      cut: fc.option(fc.nat()),
      edits: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }),
    });
    const hurt = (input, { cut, edits }) => {
      const bytes = Buffer.from(input);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      return cut === null || cut % 3 > 0 ? bytes : bytes.subarray(0, cut % bytes.length);
    };
    const hurtOne = (headers, pick, how) => {
      const name = Object.keys(headers)[pick % Object.keys(headers).length];
      return { ...headers, [name]: hurt(headers[name], how).toString('latin1') };
    };
    const [http, amqp] = [toHttp(envelope, 'binary'), toAmqp(envelope, 'binary')];
    const outcomes = { read: 0, refused: 0 };
    fc.assert(
      fc.property(
        damage,
        fc.nat(),
        fc.anything({ withDate: true, withBigInt: true, withTypedArray: true }),
        (how, pick, junk) => {
          for (const decode of [
            () => fromStructured(hurt(toStructured(envelope), how)),
            () => fromBatch(hurt(toBatch([envelope]), how))[0],
            () => fromHttp({ ...http, body: hurt(http.body, how) })[0],
            () => fromHttp({ ...http, headers: hurtOne(http.headers, pick, how) })[0],
            () => fromAmqp({ ...amqp, properties: hurtOne(amqp.properties, pick, how) }),
            () => fromAmqp({ ...amqp, properties: { ...amqp.properties, cloudEvents_mine: junk } }),
          ]) {
            try {
              const result = decode();
              expect(Object.isFrozen(result)).toBe(true);
              expect(fromStructured(toStructured(result))).toEqual(result);
              outcomes.read++;
            } catch (error) {
              if (!(error instanceof EventValidationError)) throw error;
              outcomes.refused++;
            }
          }
        },
      ),
      { seed, numRuns: 500 },
    );
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(300);
  });
});

describe('the HTTP binding', () => {
  it('percent-encodes exactly what the binding lists', () => {
    const { headers } = toHttp(read({ ...json, subject: 'Euro € 😀"%/a+b' }), 'binary');
    expect(headers['ce-subject']).toBe('Euro%20%E2%82%AC%20%F0%9F%98%80%22%25/a+b');
    expect(headers).not.toHaveProperty('ce-datacontenttype');
  });

  it('reads quoted strings and lower-case escapes, and refuses overlong UTF-8', () => {
    const subject = (value) => fromHttp({ headers: { ...ceHeaders, 'CE-Subject': value }, body: '' })[0].subject;
    expect(subject('"a \\"b\\" %e2%82%ac"')).toBe('a "b" €');
    expect(subject('100% %2541')).toBe('100% %41');
    expect(paths(() => subject('%C0%A0'))).toEqual(['subject']);
  });

  it('tells the mode from the content type, in any case', () => {
    const decode = (type, body) => fromHttp({ headers: { 'Content-Type': type }, body: JSON.stringify(body) });
    expect(decode('Application/CloudEvents+JSON;charset=UTF-8', base)).toEqual([base]);
    expect(decode('application/cloudevents-batch+json', [base, base])).toEqual([base, base]);
    expect(() => decode('application/cloudevents+avro', base)).toThrow(/another format/);
    expect(() => decode('application/json', base)).toThrow(/is no CloudEvent/);
  });
});

it('writes the AMQP prefix with an underscore, and reads both prefixes and native types', () => {
  expect(toAmqp(read({ ...base, n: 1 }), 'binary').properties).toMatchObject({
    cloudEvents_id: 'e1',
    cloudEvents_n: 1,
  });
  const attributes = { ...base, time: new Date(0), flag: true, raw: Buffer.from([1]) };
  const properties = Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [`cloudEvents:${name}`, value]),
  );
  expect(fromAmqp({ properties: { ...properties, 'x-death': [] }, body: Buffer.alloc(0) })).toEqual({
    ...attributes,
    time: '1970-01-01T00:00:00.000Z',
    raw: 'AQ==',
  });
});

describe.each(['structured', 'binary'])('the cloudevents SDK, in %s mode', (mode) => {
  it('reads what we write', () => {
    const envelope = wrap(OrderPlaced, order());
    const { headers, body } = toHttp(envelope, mode);
    const event = HTTP.toEvent({ headers, body: body.toString() });
    expect(event.validate()).toBe(true);
    expect(JSON.parse(JSON.stringify(event))).toEqual(envelope);
  });

  it('writes what we read', () => {
    const event = new CloudEvent({ ...json, time: '2026-01-01T00:00:00.000Z', mine: 'x', data: { a: ['é'] } });
    expect(fromHttp(HTTP[mode](event))).toEqual([JSON.parse(JSON.stringify(event))]);
    const bytes = new CloudEvent({ ...base, datacontenttype: 'image/png', data: Buffer.from([0, 255]) });
    expect(fromHttp(HTTP[mode](bytes))[0].data_base64).toBe('AP8=');
  });
});

it("converts to and from the SDK's class", () => {
  const time = '2026-01-01T00:00:00.000Z';
  for (const envelope of [
    wrap(OrderPlaced, order()),
    read({ ...base, time, data_base64: 'AP8=' }),
    read({ ...base, time, data: 0 }),
  ]) {
    expect(toCloudEvent(envelope)).toBeInstanceOf(CloudEvent);
    expect(fromCloudEvent(toCloudEvent(envelope))).toEqual(envelope);
  }
});

it.each([
  ['a.b', '0.3', 'a.b'],
  ['a.b', '1.9', 'a.b'],
  ['a.b', undefined, 'a.b'],
  ['a.b', '2.0', 'a.b.v2'],
  ['a.b', '12', 'a.b.v12'],
  ['a.b.v2', '2.1', 'a.b.v2'],
  ['a.b.v2', undefined, 'a.b.v2'],
])('gives %s at version %s the topic %s', (type, dataversion, topic) => {
  expect(topicOf({ type, dataversion })).toBe(topic);
});

it('makes UUIDv7 ids that rise, even where the clock steps back', () => {
  const now = Date.now();
  const ids = Array.from({ length: 20_000 }, () => uuidv7());
  const clock = vi.spyOn(Date, 'now').mockReturnValue(now - 5000);
  ids.push(uuidv7(), uuidv7());
  clock.mockRestore();
  expect(ids.every((id, index) => index === 0 || id > ids[index - 1])).toBe(true);
  expect(ids.filter((id) => !/^[0-9a-f]{8}-[0-9a-f]{4}-7[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/.test(id))).toEqual(
    [],
  );
  expect(Number.parseInt(ids[0].slice(0, 13).replace('-', ''), 16)).toBeGreaterThanOrEqual(now);
});
