import { describeError, type Failure, SendTracker, type Warn } from '@tidings/core/internal';
import { IllegalOperationError } from 'amqplib';
import type { ConnectionSettings } from '../connection/connection-options.js';
import type { Link } from '../connection/link.js';
import { Reconnector } from '../connection/reconnector.js';
import { eventFault, headerOverflow, type Outgoing } from './outgoing.js';
import { refusedPublish, tooLarge } from './refused-publish.js';
import { type Transfer, Unconfirmed } from './unconfirmed.js';

export interface SenderOptions {
  readonly connection: ConnectionSettings;
  readonly exchange: string;
  readonly maxPendingBytes: number;
  readonly warn: Warn;
  /** Runs on each new link, before anything is sent. */
  prepare(link: Link): Promise<unknown>;
  /** No queue took the message. The send fails with what this gives, or resolves where it gives nothing. */
  unroutable(message: Outgoing, eventId: string, link: Link): Failure | undefined;
}

// Other queues may have taken the message, so its outcome stays unknown.
const NACKED: Failure = {
  message: 'the broker refused the message: a queue is full and rejects publishes, or is unavailable; retry later',
  reason: 'rejected',
  retryable: true,
  scope: 'channel',
};

/** Publishes in call order with pipelined confirms, and sends again what a lost connection left unconfirmed. */
export class Sender {
  readonly tracker: SendTracker;
  readonly connection: Reconnector;
  readonly #options: SenderOptions;
  /** Not written to the present link. A set, so that one that times out leaves at once. */
  #waiting = new Set<Transfer>();
  #unconfirmed = new Unconfirmed();
  #link: Link | undefined;
  /**
   * An AMQP channel that first met a quorum queue while its leader was down goes on nacking after the election, on
   * RabbitMQ 3.10. So after a nack nothing more is written to it, and it is replaced once it owes no confirm.
   */
  #channelState: 'sound' | 'nacked' | 'renewing' = 'sound';
  /** The broker tells its limit only by closing a channel, so it is kept until the broker may have changed. */
  #maxBodyBytes = Number.POSITIVE_INFINITY;

  constructor(options: SenderOptions) {
    const { connection, maxPendingBytes, warn, prepare } = options;
    this.#options = options;
    this.tracker = new SendTracker({
      channel: connection.name,
      timeoutMs: connection.timeoutMs,
      maxPendingBytes,
      obstacle: () => this.problem ?? unanswered(this.#link),
    });
    this.connection = new Reconnector(connection, {
      holdsProcess: false,
      warn,
      prepare,
      opened: (link) => this.#opened(link),
      lost: (failure, error) => this.#lost(failure, error),
      refused: (failure) => {
        for (const { send } of this.#waiting) send.fail(failure);
        this.#waiting.clear();
      },
    });
  }

  /** What keeps messages from going out just now. */
  get problem(): Failure | undefined {
    const reason = this.#link?.blocked;
    if (reason === undefined) return this.connection.problem;
    const message = `the broker blocks publishers (${reason})`;
    return { message, reason: 'throttled', retryable: true, scope: 'channel' };
  }

  send(eventId: string, message: Outgoing, signal?: AbortSignal): Promise<void> {
    const send = this.tracker.open(eventId, message.body.length + message.headerBytes, signal);
    if (send.settled) return send.promise;
    const transfer: Transfer = { message, send, returned: false };
    const link = this.#writableLink();
    if (link && this.#waiting.size === 0 && this.#write(link, transfer)) return send.promise;

    this.#hold(transfer);
    if (this.#link) this.#unwedge(this.#link);
    else this.connection.wake();
    return send.promise;
  }

  async close(): Promise<void> {
    await this.tracker.close();
    // A broker that owes confirms past their deadline will not answer a goodbye either.
    const closing = this.connection.close();
    if (this.#unconfirmed.size > 0) this.#link?.destroy();
    await closing;
  }

  #hold(transfer: Transfer): void {
    this.#waiting.add(transfer);
    transfer.send.onAbandon = () => this.#waiting.delete(transfer);
  }

  #writableLink(): Link | undefined {
    const link = this.#link;
    const takesMore = this.#channelState === 'sound' && !this.#unconfirmed.full;
    return takesMore && link?.alive && link.blocked === undefined ? link : undefined;
  }

  #unwedge(link: Link): void {
    const { full } = this.#unconfirmed;
    if (!(full || this.#channelState === 'nacked') || link.blocked !== undefined || !this.#unconfirmed.abandoned)
      return;
    if (full) {
      // Heartbeats go on while a queue that has lost its majority withholds confirms, so only this frees the window.
      link.destroy(new Error('the broker has stopped confirming'));
      return;
    }
    this.#channelState = 'renewing';
    link.openChannel().then(
      () => link.alive && this.#opened(link),
      (error) => link.end(error),
    );
  }

  #flush(): void {
    for (const transfer of this.#waiting) {
      const link = this.#writableLink();
      if (!link || !this.#write(link, transfer)) break;
      this.#waiting.delete(transfer);
    }
    if (this.#link && this.#waiting.size > 0) this.#unwedge(this.#link);
  }

  /** False where the link turns out to be gone, so that the transfer has to wait for the next. */
  #write(link: Link, transfer: Transfer): boolean {
    const { message, send } = transfer;
    const overflow =
      message.body.length > this.#maxBodyBytes
        ? tooLarge(this.#maxBodyBytes)
        : headerOverflow(message, link.frameBytes);
    if (overflow) send.fail(overflow);
    if (!send.beginAttempt()) return true;
    try {
      link.channel.publish(this.#options.exchange, message.routingKey, message.body, message.properties);
      this.#unconfirmed.add(transfer);
    } catch (error) {
      // amqplib encodes a whole message before it writes any of it.
      send.attemptRefused();
      if (error instanceof IllegalOperationError) {
        link.destroy(error);
        return false;
      }
      send.fail(eventFault('rejected', `AMQP cannot carry the message: ${describeError(error)}`, error));
    }
    return true;
  }

  #opened(link: Link): void {
    const unconfirmed = new Unconfirmed();
    const nacked = ({ send }: Transfer): void => {
      this.#channelState = 'nacked';
      send.fail(NACKED);
    };
    const acked = ({ message, send, returned }: Transfer): void => {
      const failure = returned ? this.#options.unroutable(message, send.eventId, link) : undefined;
      if (failure) send.fail(failure);
      else send.resolve();
    };
    const onConfirm =
      (settle: (transfer: Transfer) => void) =>
      ({ deliveryTag, multiple }: { deliveryTag: number; multiple: boolean }): void => {
        unconfirmed.confirm(deliveryTag, multiple, settle);
        if (this.#waiting.size > 0) this.#flush();
      };
    link.channel.on('return', (message) => unconfirmed.markReturned(message));
    link.channel.on('ack', onConfirm(acked));
    link.channel.on('nack', onConfirm(nacked));
    link.onUnblocked = () => this.#flush();
    this.#link = link;
    this.#unconfirmed = unconfirmed;
    this.#channelState = 'sound';
    this.#flush();
  }

  #lost(loss: Failure, error: unknown): void {
    const written = this.#unconfirmed.list();
    const behind = this.#waiting;
    this.#link = undefined;
    this.#unconfirmed = new Unconfirmed();
    this.#waiting = new Set();

    const refusal = refusedPublish(loss, error);
    this.#maxBodyBytes = refusal?.maxBodyBytes ?? Number.POSITIVE_INFINITY;
    if (refusal) {
      const { identifies, failure, maxBodyBytes } = refusal;
      const suspects = written.map(({ message }) => identifies?.(message));
      // A channel's size limit never changes, but a permission may have been taken away after an earlier suspect passed.
      const culprit = maxBodyBytes === undefined ? suspects.lastIndexOf(true) : suspects.indexOf(true);
      // Where the culprit is not known, -1 leaves the last one, which is either the culprit or came after it.
      for (const { send, returned } of written.slice(culprit)) if (!returned) send.attemptRefused();
      for (const { message, send } of failure ? [...written, ...behind] : []) {
        if (culprit < 0 || identifies?.(message)) send.fail(failure as Failure);
      }
    }
    for (const transfer of [...written, ...behind]) if (!transfer.send.settled) this.#hold(transfer);
    if (this.#waiting.size > 0) this.connection.wake();
  }
}

function unanswered(link: Link | undefined): Failure {
  const message = link ? `${link.address.label} has not confirmed it` : 'the broker does not answer';
  return { message, reason: 'unreachable', retryable: true, scope: 'channel' };
}
