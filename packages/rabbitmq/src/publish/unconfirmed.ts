import type { PendingSend } from '@tidings/core/internal';
import type { Message } from 'amqplib';
import type { Outgoing } from './outgoing.js';

/** Enough to keep a distant broker busy. Whatever waits behind it is still `not-sent` if the connection fails. */
const WINDOW_MESSAGES = 1024;
const WINDOW_BYTES = 8 * 1024 * 1024;

export interface Transfer {
  readonly message: Outgoing;
  readonly send: PendingSend;
  /** Whether the broker has returned the attempt that is under way. */
  returned: boolean;
}

/**
 * What has been written to one AMQP channel and awaits its confirm. A transfer stays after its send has timed out,
 * since its bytes may still lie in a buffer: that keeps memory bounded while the broker stalls.
 */
export class Unconfirmed {
  /** By the broker's sequence number, which counts a channel's publishes from 1. */
  readonly #transfers = new Map<number, Transfer>();
  #written = 0;
  #bytes = 0;

  get full(): boolean {
    return this.#transfers.size >= WINDOW_MESSAGES || this.#bytes >= WINDOW_BYTES;
  }

  get size(): number {
    return this.#transfers.size;
  }

  /** Whether nobody waits for any of them any more. */
  get abandoned(): boolean {
    if (this.#transfers.get(this.#written)?.send.settled === false) return false;
    return this.list().every(({ send }) => send.settled);
  }

  list(): Transfer[] {
    return [...this.#transfers.values()];
  }

  add(transfer: Transfer): void {
    transfer.returned = false;
    this.#transfers.set(++this.#written, transfer);
    this.#bytes += transfer.send.bytes;
  }

  /** Takes out what an ack or a nack covers, and hands each to `settle`. */
  confirm(sequence: number, multiple: boolean, settle: (transfer: Transfer) => void): void {
    if (!multiple) {
      this.#take(sequence, settle);
      return;
    }
    for (const earlier of this.#transfers.keys()) {
      if (earlier > sequence) break;
      this.#take(earlier, settle);
    }
  }

  /** A return has no sequence number, but it is a whole copy, and comes in order and before its confirm. */
  markReturned({ fields, properties, content }: Message): void {
    for (const transfer of this.#transfers.values()) {
      const { message } = transfer;
      if (transfer.returned || message.properties.messageId !== properties.messageId) continue;
      if (message.routingKey !== fields.routingKey || !message.body.equals(content)) continue;
      transfer.returned = true;
      transfer.send.attemptRefused();
      return;
    }
  }

  #take(sequence: number, settle: (transfer: Transfer) => void): void {
    const transfer = this.#transfers.get(sequence);
    if (!transfer) return;
    this.#transfers.delete(sequence);
    this.#bytes -= transfer.send.bytes;
    settle(transfer);
  }
}
