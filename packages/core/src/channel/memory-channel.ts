import type { Envelope } from '../envelope/envelope.js';
import { toStructuredText } from '../envelope/json-format.js';
import { describeFailure, isRefusal } from '../errors/handler-failure.js';
import { readOptions } from '../options/read-options.js';
import { rule } from '../options/rules.js';
import type { Channel, Health, SendOptions } from './channel.js';
import { type ChannelOptions, channelRules } from './channel-options.js';
import { SendTracker } from './send-tracker.js';

/** What the channel needs of an `EventSubscriber`. */
interface Dispatcher {
  dispatch(envelope: Envelope, options: { readonly signal?: AbortSignal | undefined }): Promise<void>;
}

export interface MemoryChannelOptions extends ChannelOptions {
  /** Makes this an in-process bus: a send resolves once the subscriber's handlers are done. */
  readonly subscriber?: Dispatcher | undefined;
  /** How many of the latest events `events` holds. All by default, and 10,000 with a subscriber. */
  readonly maxEvents?: number | undefined;
}

const RULES = {
  ...channelRules,
  subscriber: rule.withMethods<Dispatcher>('an EventSubscriber', 'dispatch'),
  maxEvents: rule.integer(0),
};

/** Keeps events in this process. They are gone when it ends. */
export class MemoryChannel implements Channel {
  static readonly transport = 'memory';

  readonly name: string;
  /** What was sent, oldest first. */
  readonly events: Envelope[] = [];
  readonly #subscriber: Dispatcher | undefined;
  readonly #maxEvents: number;
  readonly #tracker: SendTracker;

  constructor(options?: MemoryChannelOptions) {
    const {
      name = MemoryChannel.transport,
      subscriber,
      maxEvents,
      ...bounds
    } = readOptions('MemoryChannel', options, RULES);
    this.name = name;
    this.#subscriber = subscriber;
    this.#maxEvents = maxEvents ?? (subscriber ? 10_000 : Number.POSITIVE_INFINITY);
    this.#tracker = new SendTracker({ channel: name, ...bounds });
  }

  send(envelope: Envelope, { signal }: SendOptions = {}): Promise<void> {
    const send = this.#tracker.open(envelope.id, toStructuredText(envelope).length, signal);
    if (!send.beginAttempt()) return send.promise;
    if (this.events.push(envelope) > this.#maxEvents) this.events.shift();
    const subscriber = this.#subscriber;
    // Not in this tick: what a handler publishes must reach the publisher's other channels after this event does.
    const handling = Promise.resolve().then(() => subscriber?.dispatch(envelope, { signal }));
    handling.then(
      () => send.resolve(),
      (cause) => {
        const refused = isRefusal(cause);
        const reason = refused ? 'rejected' : 'failed';
        send.fail({ message: describeFailure(cause), reason, retryable: !refused, scope: 'event', cause });
      },
    );
    return send.promise;
  }

  health(): Health {
    return this.#tracker.health();
  }

  close(): Promise<void> {
    return this.#tracker.close();
  }
}
