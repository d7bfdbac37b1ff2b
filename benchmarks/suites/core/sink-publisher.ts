import { type Channel, EventPublisher, toStructured } from '@tidings/core';
import { SOURCE } from '../../workload/orders.js';

/** A publisher whose one channel only encodes. */
export function sinkPublisher(sink: (bytes: Buffer) => void): EventPublisher {
  const channel: Channel = {
    name: 'sink',
    send: async (envelope) => sink(toStructured(envelope)),
    close: async () => {},
  };
  return new EventPublisher({ source: SOURCE, channels: [channel] });
}
