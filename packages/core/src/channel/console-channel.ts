import type { Envelope } from '../envelope/envelope.js';
import { toStructuredText } from '../envelope/json-format.js';
import { describeError } from '../errors/describe-error.js';
import { readOptions } from '../options/read-options.js';
import { rule } from '../options/rules.js';
import type { Channel, Health, SendOptions } from './channel.js';
import { type ChannelOptions, channelRules } from './channel-options.js';
import { SendTracker } from './send-tracker.js';

export interface ConsoleChannelOptions extends ChannelOptions {
  /** Standard output by default. It is not closed with the channel. */
  readonly stream?: NodeJS.WritableStream | undefined;
  /** Indented JSON, in place of one line an event. */
  readonly pretty?: boolean | undefined;
}

const RULES = {
  ...channelRules,
  stream: rule.withMethods<NodeJS.WritableStream>('a writable stream', 'write', 'once'),
  pretty: rule.withDefault(rule.boolean, false),
};

/** Prints each event in the JSON format, payload and all. For development. */
export class ConsoleChannel implements Channel {
  static readonly transport = 'console';

  readonly name: string;
  readonly #stream: NodeJS.WritableStream;
  readonly #pretty: boolean;
  readonly #tracker: SendTracker;

  constructor(options?: ConsoleChannelOptions) {
    const {
      name = ConsoleChannel.transport,
      stream,
      pretty,
      ...bounds
    } = readOptions('ConsoleChannel', options, RULES);
    this.name = name;
    this.#stream = stream ?? process.stdout;
    this.#pretty = pretty;
    this.#tracker = new SendTracker({ channel: name, ...bounds });
  }

  send(envelope: Envelope, { signal }: SendOptions = {}): Promise<void> {
    const text = this.#pretty ? JSON.stringify(envelope, null, 2) : toStructuredText(envelope);
    const send = this.#tracker.open(envelope.id, text.length, signal);
    if (!send.beginAttempt()) return send.promise;
    this.#stream.write(`${text}\n`, (cause) => {
      if (!cause) return send.resolve();
      // The stream emits the same error next, and would crash the process with nobody listening.
      if (this.#stream.listenerCount('error') === 0) this.#stream.once('error', () => {});
      const message = `cannot write: ${describeError(cause)}`;
      send.fail({ message, reason: 'failed', retryable: false, scope: 'channel', cause });
    });
    return send.promise;
  }

  health(): Health {
    return this.#tracker.health();
  }

  close(): Promise<void> {
    return this.#tracker.close();
  }
}
