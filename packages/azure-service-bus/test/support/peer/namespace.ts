import { randomUUID } from 'node:crypto';
import type { AmqpError, Message } from 'rhea';
import { MessageStore, type StoreOptions } from './message-store.js';

export interface TopicOptions {
  readonly duplicateDetection?: boolean;
  /** Rejects a batch that mixes keys. */
  readonly partitioned?: boolean;
  /** The quota, counted in messages. */
  readonly maxMessages?: number;
}

export interface QueueOptions extends TopicOptions, StoreOptions {}

export interface SubscriptionOptions extends StoreOptions {
  /** A correlation filter on the subject. */
  readonly subject?: string;
}

interface Target {
  readonly options: TopicOptions;
  readonly stores: Map<MessageStore, string | undefined>;
  readonly seen: Set<unknown>;
}

const DEAD_LETTERS = '/$DeadLetterQueue';

export const notFound = (path: string): AmqpError => ({
  condition: 'amqp:not-found',
  description: `The messaging entity '${path}' could not be found.`,
});
export const notAllowed = (description: string): AmqpError => ({ condition: 'amqp:not-allowed', description });

const keyOf = (message: Message): unknown => message.group_id ?? message.message_annotations?.['x-opt-partition-key'];

function propertyBytes(message: Message): number[] {
  return Object.entries(message.application_properties ?? {}).map(([name, value]) => Buffer.byteLength(name + value));
}

/** The queues, topics and subscriptions of the peer, and the rules by which they take messages. */
export class Namespace {
  readonly targets = new Map<string, Target>();
  readonly stores = new Map<string, MessageStore>();
  readonly #scheduled = new Map<number, NodeJS.Timeout>();
  #scheduleNumber = 0;

  createTopic(name: string, options: TopicOptions = {}): void {
    this.targets.set(name, { options, stores: new Map(), seen: new Set() });
  }

  createQueue(name: string, options: QueueOptions = {}): void {
    this.createTopic(name, options);
    this.#addStore(name, name, options);
  }

  createSubscription(topic: string, name: string, options: SubscriptionOptions = {}): void {
    this.#addStore(topic, `${topic}/Subscriptions/${name}`, options);
  }

  delete(name: string): void {
    this.targets.delete(name);
    for (const path of this.stores.keys()) if (`${path}/`.startsWith(`${name}/`)) this.stores.delete(path);
  }

  has(path: string): boolean {
    return this.targets.has(path) || this.stores.has(path);
  }

  /** Why the entity would not take these messages, which it takes all together or not at all. */
  refusal(path: string, messages: readonly Message[]): AmqpError | undefined {
    const target = this.targets.get(path);
    if (!target) return notFound(path);
    const { partitioned, duplicateDetection, maxMessages = Number.POSITIVE_INFINITY } = target.options;
    if (this.stores.get(path)?.sessions && messages.some((message) => message.group_id === undefined)) {
      return notAllowed('The SessionId was not set on a message, and it cannot be sent to the entity.');
    }
    const partitionOf = (message: Message): unknown => keyOf(message) ?? (duplicateDetection && message.message_id);
    if (partitioned && new Set(messages.map(partitionOf)).size > 1) {
      return notAllowed(
        'Batching brokered messages with distinct SessionId, PartitionKey, or MessageId is not supported.',
      );
    }
    for (const sizes of messages.map(propertyBytes)) {
      if (Math.max(...sizes) > 32_768 || sizes.reduce((sum, size) => sum + size, 0) > 65_536) {
        return { condition: 'amqp:link:message-size-exceeded', description: 'The properties are too large.' };
      }
    }
    if (messages.length > 4500) return notAllowed('The batch holds too many messages.');
    if ([...target.stores.keys()].some((store) => store.entries.size + messages.length > maxMessages)) {
      return { condition: 'amqp:resource-limit-exceeded', description: 'The maximum entity size has been reached.' };
    }
    return undefined;
  }

  /** Stores a message, now or at its scheduled time. Gives the number by which a scheduled one is cancelled. */
  put(path: string, message: Message): number {
    const target = this.targets.get(path) as Target;
    message.message_id ??= randomUUID();
    if (target.options.duplicateDetection) {
      if (target.seen.has(message.message_id)) return 0;
      target.seen.add(message.message_id);
    }
    const store = (): void => {
      for (const [store, subject] of target.stores) if (!subject || subject === message.subject) store.add(message);
    };
    const at: Date | undefined = message.message_annotations?.['x-opt-scheduled-enqueue-time'];
    if (!at) {
      store();
      return 0;
    }
    const number = ++this.#scheduleNumber;
    const storeWhenDue = (): void => {
      const wait = at.getTime() - Date.now();
      if (wait > 0) this.#scheduled.set(number, setTimeout(storeWhenDue, Math.min(wait, 2 ** 30)).unref());
      else store();
    };
    storeWhenDue();
    return number;
  }

  cancel(number: number): void {
    clearTimeout(this.#scheduled.get(number));
  }

  #addStore(target: string, path: string, options: SubscriptionOptions): void {
    const stores = this.targets.get(target)?.stores;
    if (!stores) throw new Error(`Create the topic "${target}" first`);
    const store = new MessageStore(options);
    stores.set(store, options.subject);
    this.stores.set(path, store).set(path + DEAD_LETTERS, store.deadLetters as MessageStore);
  }
}
