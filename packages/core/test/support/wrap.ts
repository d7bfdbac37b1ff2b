import {
  type Contract,
  type Envelope,
  EventPublisher,
  type EventPublisherOptions,
  EventSubscriber,
  EventValidationError,
  fromStructured,
  MemoryChannel,
  toStructured,
} from '@tidings/core';

export function setUp(options: Partial<EventPublisherOptions> = {}): {
  publisher: EventPublisher;
  channel: MemoryChannel;
} {
  const channel = new MemoryChannel();
  return { channel, publisher: new EventPublisher({ source: '/orders', channels: [channel], ...options }) };
}

const { publisher } = setUp();

/** Takes any data, as a JavaScript caller might give it. */
export function wrap(contract: Contract, data: unknown): Envelope {
  return publisher.createEnvelope(contract, data as never);
}

/** The data as it lies on the wire. */
export function sent(contract: Contract, data: unknown): unknown {
  return JSON.parse(toStructured(wrap(contract, data)).toString()).data;
}

/** What `action` throws. */
export function thrown(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Expected an error, and there was none');
}

/** Each issue as `path message`; none for valid data. */
export function faults(contract: Contract, data: unknown): string[] {
  try {
    wrap(contract, data);
    return [];
  } catch (error) {
    if (!(error instanceof EventValidationError)) throw error;
    return error.issues.map(({ path, message }) => `${path} ${message}`.trim());
  }
}

/** What a handler of `contract` gets for an envelope that came over the wire. */
export async function received(contract: Contract, envelope: Envelope): Promise<unknown> {
  const events: unknown[] = [];
  await new EventSubscriber()
    .on(contract, (event) => events.push(event))
    .dispatch(fromStructured(toStructured(envelope)));
  return events[0];
}
