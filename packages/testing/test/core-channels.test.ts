import { Writable } from 'node:stream';
import { ConsoleChannel, EventSubscriber, fromStructured, MemoryChannel } from '@tidings/core';
import { channelConformance, TestChannel } from '@tidings/testing';
import { describe, it } from 'vitest';

const features = {
  order: true,
  orderByKey: true,
  timeout: true,
  backpressure: true,
  outage: 'there is no connection to lose',
  deliverAt: 'it does not schedule',
  oversizedBytes: "it has no limit beside the publisher's",
};

/** What arrives waits at a gate, which `stall` shuts. */
function gatedPeer(createChannel) {
  const events = [];
  let [gate, restore] = [Promise.resolve(), () => {}];
  const take = (envelope) => gate.then(() => void events.push(envelope));
  return {
    createChannel: (options) => createChannel(options, take),
    received: () => events,
    stall() {
      gate = new Promise((resolve) => {
        restore = resolve;
      });
    },
    restore: () => restore(),
  };
}

function keepingPeer(createChannel) {
  const channels = [];
  return {
    createChannel: (options) => channels[channels.push(createChannel(options)) - 1],
    received: () => channels.flatMap(({ events }) => events),
  };
}

const neverWaits = { ...features, timeout: 'it waits for nobody', backpressure: 'nothing is ever pending' };

describe.each([
  ['MemoryChannel', neverWaits, () => keepingPeer((options) => new MemoryChannel(options))],
  ['TestChannel', neverWaits, () => keepingPeer(({ name }) => new TestChannel({ name }))],
  [
    'MemoryChannel with a subscriber',
    features,
    () =>
      gatedPeer((options, take) => {
        const subscriber = new EventSubscriber().on('#', (_data, { envelope }) => take(envelope));
        return new MemoryChannel({ ...options, subscriber });
      }),
  ],
  [
    'ConsoleChannel',
    features,
    () =>
      gatedPeer((options, take) => {
        const stream = new Writable({ write: (line, _encoding, done) => take(fromStructured(line)).then(done) });
        return new ConsoleChannel({ ...options, stream });
      }),
  ],
])('%s', (_name, features, start) => {
  for (const { name, skip, run } of channelConformance({ features, start, timeoutMs: 100 }))
    (skip ? it.skip : it)(name, run);
});
