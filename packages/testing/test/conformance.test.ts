import { ConfigurationError } from '@tidings/core';
import { channelConformance } from '@tidings/testing';
import { describe, expect, it } from 'vitest';
import { type Fault, MODEL_LIMIT_BYTES, ModelPeer } from './support/model-channel.js';

const features = {
  order: true,
  orderByKey: true,
  outage: true,
  timeout: true,
  backpressure: true,
  deliverAt: true,
  oversizedBytes: MODEL_LIMIT_BYTES,
} as const;

describe('a channel without faults', () => {
  for (const { name, run } of channelConformance({ features, start: () => new ModelPeer(), timeoutMs: 200 })) {
    it(name, run);
  }
});

const faults: [Fault, string, RegExp][] = [
  ['loses one event in a hundred', '500 concurrent sends', /5 of 500 events .* have not arrived/],
  ['duplicates', '500 concurrent sends', /500 duplicates/],
  ['drops falsy data', 'falsy data', /data: 0/],
  ['mangles Unicode', 'Unicode', /subject/],
  ['drops extensions', 'extensions', /replayed/],
  ['treats bytes as text', 'binary data', /data_base64/],
  ['rewrites time', 'every attribute', /123456/],
  ['reorders', 'order of all sends', /out of order/],
  ['reorders', 'order within each key', /out of order/],
  ['reorders', 'every event of a batch', /out of order/],
  ['resolves before the peer has answered', 'peer that stops answering', /had to fail/],
  ['resolves before the peer has answered', 'in flight when the peer goes away', /have not arrived/],
  ['closes without waiting', 'before close() resolves', /down/],
  ['fails on a second close', 'closed twice', /Already closed/],
  ['sends after close', 'send after close()', /had to fail/],
  ['ignores the signal', 'already aborted', /had to fail/],
  ['ignores an abort in flight', 'as soon as it is aborted', /aborted send did not settle/],
  ['never times out', 'peer that never answers', /past its timeoutMs did not settle/],
  ['never times out', 'closes although', /did not settle/],
  ['never reconnects', 'after it lost the peer', /Sends still fail/],
  ['sends what it called not-sent', 'peer that stops answering', /6 events arrived that were reported as not-sent/],
  ['sends what it called not-sent', 'aborted as they start', /reported as not-sent/],
  ['fails the neighbours of an oversized event', 'oversized event alone', /neighbour/],
  ['blames the event for an outage', 'unreachable from the start', /scope must be channel/],
  ['queues without bound', 'maxPendingBytes', /past maxPendingBytes did not settle/],
  ['ignores deliverAt', 'deliverAt', /before its deliverAt/],
  ['ignores its name', 'takes its name', /must be "renamed"/],
  ['leaks a timer', 'no handle open after', /keep the process alive: Timeout/],
  ['leaks a timer', 'closed during an outage', /keep the process alive: Timeout/],
  ['rejects with a plain Error', 'send after close()', /must reject with a ChannelError/],
  ['throws synchronously', 'send after close()', /it threw/],
];

it.each(faults)('a channel that %s fails the case on "%s"', async (fault, part, message) => {
  const cases = channelConformance({ features, start: () => new ModelPeer(fault), timeoutMs: 100, patienceMs: 3000 });
  await expect(cases.find(({ name }) => name.includes(part))?.run()).rejects.toThrow(message);
});

describe('features', () => {
  const start = () => new ModelPeer();

  it('a skipped case carries its reason, in its name too', () => {
    const skipped = channelConformance({ features: { ...features, order: 'it uses a pool' }, start }).filter(
      ({ skip }) => skip,
    );
    expect(skipped).toMatchObject([
      { name: expect.stringContaining('(skipped: it uses a pool)'), skip: 'it uses a pool' },
    ]);
  });

  it.each([undefined, false, ' '])('a feature cannot be left out with %j for a reason', (outage) => {
    expect(() => channelConformance({ features: { ...features, outage }, start })).toThrow(ConfigurationError);
  });

  it('a feature that the peer cannot stage fails its cases', async () => {
    const cases = channelConformance({ features, start: () => Object.assign(start(), { stall: undefined }) });
    await expect(cases.find(({ name }) => name.includes('never answers'))?.run()).rejects.toThrow(/with stall\(\)/);
  });
});
