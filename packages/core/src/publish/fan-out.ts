import type { Channel, SendOptions } from '../channel/channel.js';
import { channelError, type Failure } from '../channel/failure.js';
import type { Envelope } from '../envelope/envelope.js';
import { ChannelError } from '../errors/channel-error.js';
import { describeError } from '../errors/describe-error.js';
import { PublishError } from '../errors/publish-error.js';
import type { Warn } from '../options/logger.js';

const CANNOT_SCHEDULE: Failure = {
  message: 'it cannot honour deliverAt; schedule the event through an outbox or Azure Service Bus',
  reason: 'unsupported',
  retryable: false,
  scope: 'event',
};

/** Hands `envelopes` to one channel in this tick. Never throws: whatever goes wrong, the promise rejects. */
export function sendTo(
  channel: Channel,
  envelopes: readonly Envelope[],
  options: SendOptions,
  warn: Warn,
): Promise<void> {
  try {
    if (options.deliverAt && !channel.supports?.deliverAt) {
      throw new PublishError(
        envelopes.map(({ id }) => channelError(channel.name, id, CANNOT_SCHEDULE)),
        envelopes,
      );
    }
    if (options.transaction !== undefined && !channel.supports?.transaction) {
      const advice = 'publish through an outbox, or pass transaction: null where this is meant';
      warn(
        `transaction ${channel.name}`,
        `Channel "${channel.name}" cannot join a transaction, so the event is sent even if that rolls back; ${advice}`,
      );
    }
    if (envelopes.length === 1) return Promise.resolve(channel.send(envelopes[0] as Envelope, options));
    return channel.sendAll
      ? Promise.resolve(channel.sendAll(envelopes, options))
      : sendEach(channel, envelopes, options);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** `sendAll` for a channel that has none. */
async function sendEach(channel: Channel, envelopes: readonly Envelope[], options: SendOptions): Promise<void> {
  const failures: ChannelError[] = [];
  const results = await Promise.allSettled(envelopes.map(async (envelope) => channel.send(envelope, options)));
  results.forEach((result, index) => {
    if (result.status === 'rejected') failures.push(asChannelError(result.reason, channel, envelopes[index]?.id));
  });
  throwIfFailed(failures, envelopes);
}

/** The failure of each event, from what `sendTo` rejected with. */
export function failuresOf(error: unknown, channel: Channel, envelopes: readonly Envelope[]): ChannelError[] {
  const ids = new Set<string | undefined>(envelopes.map(({ id }) => id));
  const isOurs = (failure: ChannelError): boolean => failure.channel === channel.name && ids.has(failure.eventId);
  if (error instanceof PublishError && error.failures.length > 0 && error.failures.every(isOurs))
    return [...error.failures];
  return envelopes.map(({ id }) => asChannelError(error, channel, id));
}

/** Of an error that a channel did not classify, nothing is known: the event may have left, and a retry may work. */
export function asChannelError(error: unknown, { name }: Channel, eventId: string | undefined): ChannelError {
  if (error instanceof ChannelError) {
    if (error.channel === name && error.eventId === eventId) return error;
    return new ChannelError(error.message, { ...error, channel: name, eventId, cause: error.cause });
  }
  const failure: Failure = {
    message: describeError(error),
    reason: 'failed',
    retryable: true,
    scope: 'channel',
    cause: error,
  };
  return channelError(name, eventId, failure, eventId === undefined ? 'not-sent' : 'unknown');
}

export function throwIfFailed(failures: readonly ChannelError[], envelopes: readonly Envelope[]): void {
  if (failures.length === 0) return;
  const failed = new Set(failures.map((failure) => failure.eventId));
  throw new PublishError(
    failures,
    envelopes.filter(({ id }) => failed.has(id)),
  );
}

export interface Routed {
  readonly envelope: Envelope;
  readonly channels: readonly Channel[];
}

/** Sends each event to its channels, all at once, and gives the failures when every channel has answered. */
export async function fanOut(events: readonly Routed[], options: SendOptions, warn: Warn): Promise<ChannelError[]> {
  const batches = new Map<Channel, Envelope[]>();
  for (const { envelope, channels } of events) {
    for (const channel of channels) batches.get(channel)?.push(envelope) ?? batches.set(channel, [envelope]);
  }
  const failures = [...batches].map(([channel, envelopes]) =>
    sendTo(channel, envelopes, options, warn).then(
      () => [],
      (error) => failuresOf(error, channel, envelopes),
    ),
  );
  return (await Promise.all(failures)).flat();
}
