import type { Message } from 'amqplib';
import { endBatch } from '../connection/amqplib-internals.js';
import type { Link } from '../connection/link.js';

/** So that the broker sends the next messages while we handle the rest of a burst. */
const MAX_BATCH = 64;

/**
 * Acknowledges the deliveries of one link. Those of one tick go out together, as one frame where they follow each
 * other, which spares a quorum queue a write to its log for each.
 */
export class Acknowledger {
  readonly #link: Link;
  /** Delivery tags that the broker still holds against us, in rising order. */
  readonly #open = new Set<number>();
  readonly #done = new Map<number, Message>();

  constructor(link: Link) {
    this.#link = link;
  }

  received({ fields }: Message): void {
    this.#open.add(fields.deliveryTag);
  }

  ack(message: Message): void {
    if (this.#done.size === 0) process.nextTick(() => this.flush());
    this.#done.set(message.fields.deliveryTag, message);
    if (this.#done.size >= MAX_BATCH) this.flush();
  }

  /** Leaves the message to the queue's own dead-letter exchange. */
  reject(message: Message): void {
    this.#open.delete(message.fields.deliveryTag);
    this.#write(() => this.#link.channel.reject(message, false));
  }

  flush(): void {
    let endOfRun: Message | undefined;
    for (const tag of this.#open) {
      const message = this.#done.get(tag);
      if (!message) break;
      endOfRun = message;
      this.#open.delete(tag);
      this.#done.delete(tag);
    }
    this.#write(() => {
      if (endOfRun) this.#link.channel.ack(endOfRun, true);
      for (const [tag, message] of this.#done) {
        this.#open.delete(tag);
        this.#link.channel.ack(message);
      }
      endBatch(this.#link.channel);
    });
    this.#done.clear();
  }

  /** What cannot be settled on a link that has ended is delivered again. */
  #write(frames: () => void): void {
    try {
      if (this.#link.alive) frames();
    } catch (error) {
      this.#link.destroy(error);
    }
  }
}
