import { CloudEvent, type CloudEventV1 } from 'cloudevents';
import type { Envelope } from './envelope/envelope.js';
import { copyEnvelope } from './envelope/read-envelope.js';
import { WIDEST_LIMITS } from './json/limits.js';

/**
 * The envelope as the `cloudevents` SDK's class. The SDK has its own ways from here on: it gives an event without
 * `time` the current one, and its encoders drop falsy data.
 */
export function toCloudEvent<Data>(envelope: Envelope<Data>): CloudEvent<Data> {
  const { data_base64: base64, ...rest } = envelope;
  const event = base64 === undefined ? rest : { ...rest, data: Buffer.from(base64, 'base64') };
  // Not strict: the envelope is valid already, and the SDK refuses some that are.
  return new CloudEvent<Data>(event as CloudEventV1<Data>, false);
}

/** A checked snapshot of an event of the SDK's, or an `EventValidationError`. */
export function fromCloudEvent<Data>(event: CloudEventV1<Data>): Envelope<Data> {
  return copyEnvelope(event, WIDEST_LIMITS) as Envelope<Data>;
}
