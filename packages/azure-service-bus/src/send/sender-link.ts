import type { ServiceBusMessage, ServiceBusMessageBatch, ServiceBusSender } from '@azure/service-bus';
import { pause } from '@tidings/core/internal';
import { Connection } from '../connection/connection.js';
import type { Endpoint } from '../connection/endpoint.js';
import { classify, detached, type Fault, FaultError } from '../connection/faults.js';
import { type AmqpLink, linkOf } from '../connection/sdk-internals.js';

/** The limit on every tier. Before 7.10 the SDK takes that of a single message, up to 100 MB, for it. */
const MAX_BATCH_BYTES = 1024 * 1024;
/** Opening takes a token and many round trips. Were it cut off at a short `timeoutMs`, no send could ever succeed. */
const MIN_OPEN_MS = 10_000;
const DETACH_POLL_MS = 50;
const CREDIT_POLL_MS = 2;

/** A link to one queue or topic, on a connection of its own. It is opened once, and replaced after a fault. */
export class SenderLink {
  /** Rejects with an error for `classify`. */
  readonly opened: Promise<void>;
  maxBatchBytes = 0;
  maxMessageBytes = 0;
  /** Whether the service has ever taken a message through it. */
  proven = false;
  readonly #entity: string;
  readonly #connection: Connection;
  #sender: ServiceBusSender | undefined;
  #link: AmqpLink | undefined;

  constructor(endpoint: Endpoint, entity: string, timeoutMs: number) {
    this.#entity = entity;
    this.#connection = new Connection(endpoint, timeoutMs);
    // On a user's client the link would outlive its use.
    this.#connection.signal.addEventListener('abort', () => void this.#sender?.close().catch(() => {}));
    this.opened = this.#connection.inTime(this.#open(), Math.max(0, MIN_OPEN_MS - timeoutMs)).catch((error) => {
      this.fail(classify(error, entity));
      throw error;
    });
  }

  /** Whether it is open, or still opening. */
  get usable(): boolean {
    return !this.#connection.signal.aborted && this.#link?.isOpen() !== false;
  }

  createBatch(): Promise<ServiceBusMessageBatch> {
    const options = { maxSizeInBytes: this.maxBatchBytes, ...this.#connection.opening };
    return this.#connection.inTime((this.#sender as ServiceBusSender).createMessageBatch(options));
  }

  async send(payload: ServiceBusMessage | ServiceBusMessageBatch): Promise<void> {
    const connection = this.#connection;
    // The SDK lets a send on a detached link wait out its timeout.
    const watch = setInterval(() => {
      if (!this.usable) this.fail(detached(this.#link?.error, this.#entity));
    }, DETACH_POLL_MS);
    try {
      await connection.inTime(
        (this.#sender as ServiceBusSender).sendMessages(payload, { abortSignal: connection.signal }),
      );
      this.proven = true;
    } finally {
      clearInterval(watch);
    }
  }

  /** Ends the link at once. Whatever is in flight on it stays in doubt. */
  fail(fault: Fault): void {
    this.#connection.fail({ ...fault, refused: false });
  }

  close(): Promise<void> {
    return this.#connection.close(() => this.#sender?.close());
  }

  async #open(): Promise<void> {
    const { client, opening, signal } = this.#connection;
    this.#sender = client.createSender(this.#entity);
    // The one call of the SDK that opens the link and sends nothing.
    const { maxSizeInBytes } = await this.#sender.createMessageBatch(opening);
    const link = linkOf(this.#sender);
    // The service refuses a link by attaching it and detaching it again, and welcomes one with credit.
    while (link?.isOpen() && !link.hasCredit() && !signal.aborted) await pause(CREDIT_POLL_MS);
    if (link?.isOpen() === false) throw new FaultError(detached(link.error, this.#entity));
    this.#link = link;
    this.maxBatchBytes = Math.min(maxSizeInBytes, MAX_BATCH_BYTES);
    this.maxMessageBytes = link?.maxMessageSize ?? maxSizeInBytes;
  }
}
