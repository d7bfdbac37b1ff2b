import { CloudEvent } from 'cloudevents';
import { SOURCE } from '../../workload/orders.js';

/** Wraps and encodes with the SDK, which supplies the id and the time and checks the attributes. */
export function encodeWithSdk(partitionkey: string, data: object): Buffer {
  const event = new CloudEvent({
    source: SOURCE,
    type: 'order.placed',
    datacontenttype: 'application/json',
    dataversion: '1.0',
    partitionkey,
    data,
  });
  return Buffer.from(event.toString());
}
