import { type Channel, ChannelError, type Envelope } from '@tidings/core';

/** A channel that keeps what it takes, and does first whatever `onSend` says: throw, or wait. */
export class RecordingChannel implements Channel {
  readonly taken: Envelope[] = [];
  readonly attempts: Envelope[] = [];
  /** Keys that had two unconfirmed events at once. */
  readonly overlaps: string[] = [];
  mostInFlight = 0;
  onSend: (envelope: Envelope) => unknown = () => {};
  readonly #inFlight = new Set<string>();

  constructor(readonly name = 'recording') {}

  get ids(): string[] {
    return this.taken.map(({ id }) => id);
  }

  idsOf(key: string): string[] {
    return this.taken.filter(({ partitionkey }) => partitionkey === key).map(({ id }) => id);
  }

  async send(envelope: Envelope): Promise<void> {
    const key = envelope.partitionkey ?? envelope.id;
    if (this.#inFlight.has(key)) this.overlaps.push(key);
    this.#inFlight.add(key);
    this.mostInFlight = Math.max(this.mostInFlight, this.#inFlight.size);
    this.attempts.push(envelope);
    try {
      await this.onSend(envelope);
      this.taken.push(envelope);
    } finally {
      this.#inFlight.delete(key);
    }
  }

  async close(): Promise<void> {}
}

export function failure(scope: 'event' | 'channel', retryable: boolean, message = 'it went wrong'): ChannelError {
  return new ChannelError(message, { channel: 'recording', scope, retryable, outcome: 'not-sent' });
}

/** A promise, and the function that resolves it. */
export function gate(): { readonly opened: Promise<void>; open(): void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
