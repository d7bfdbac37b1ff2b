import type { Channel, Envelope, Health, SendOptions } from '@tidings/core';
import {
  channelError,
  channelRules,
  type Failure,
  Fifo,
  type PendingSend,
  readOptions,
  rule,
  SendTracker,
} from '@tidings/core/internal';
import { type OutboxStore, storeRule } from '../store/outbox-store.js';
import { type Row, toRow } from '../store/row.js';
import type { Storage } from '../store/storage.js';
import { type StoreError, toStoreError } from '../store/store-error.js';

export interface OutboxChannelOptions {
  readonly store: OutboxStore;
  /** With `false`, an event without a transaction is written in one of its own. It is refused by default. */
  readonly requireTransaction?: boolean | undefined;
  /** `outbox` by default. */
  readonly name?: string | undefined;
  /** How long a write may take. 30 s by default. */
  readonly timeoutMs?: number | undefined;
  /** Past this many bytes of unwritten events, sends are refused at once. 256 MiB by default. */
  readonly maxPendingBytes?: number | undefined;
}

const rules = {
  store: storeRule,
  requireTransaction: rule.withDefault(rule.boolean, true),
  name: rule.withDefault(rule.string, 'outbox'),
  timeoutMs: channelRules.timeoutMs,
  maxPendingBytes: channelRules.maxPendingBytes,
};

const BYTES_IN_ONE_COMMIT = 1024 * 1024;

interface Write {
  readonly send: PendingSend;
  readonly rows: readonly Row[];
}

/** Writes events to an outbox in the caller's transaction, so that they exist if and only if it commits. */
export class OutboxChannel implements Channel {
  static readonly transport = 'outbox';
  readonly name: string;
  readonly supports = { deliverAt: true, transaction: true };
  readonly #storage: Storage;
  readonly #requireTransaction: boolean;
  readonly #timeoutMs: number;
  readonly #tracker: SendTracker;
  /** Writes without a transaction. They are committed in groups, one after the other, which keeps their order. */
  readonly #queue = new Fifo<Write>();
  #flushing = false;

  constructor(options: OutboxChannelOptions) {
    const { store, requireTransaction, name, timeoutMs, maxPendingBytes } = readOptions(
      'OutboxChannel',
      options,
      rules,
    );
    this.name = name;
    this.#storage = store.storage;
    this.#requireTransaction = requireTransaction;
    this.#timeoutMs = timeoutMs;
    this.#tracker = new SendTracker({ channel: name, timeoutMs, maxPendingBytes });
  }

  send(envelope: Envelope, options: SendOptions = {}): Promise<void> {
    return this.sendAll([envelope], options);
  }

  /** One statement: all are written, or none. */
  async sendAll(envelopes: readonly Envelope[], { signal, deliverAt, transaction }: SendOptions = {}): Promise<void> {
    const rows = envelopes.map((envelope) => toRow(envelope, deliverAt));
    if (!rows[0]) return;
    const bytes = rows.reduce((sum, row) => sum + Buffer.byteLength(row.event), 0);
    const send = this.#tracker.open(rows[0].id, bytes, signal);
    if (!send.settled) void this.#write({ send, rows }, transaction);
    return send.promise;
  }

  /** Checks that the tables are there, in a format that this release can write. */
  async connect(): Promise<void> {
    await this.#storage.relay.readLeases().catch((error) => {
      throw channelError(this.name, undefined, failureOf(toStoreError(error)));
    });
  }

  /** @internal */
  writesTo(store: OutboxStore): boolean {
    return store.storage === this.#storage;
  }

  health(): Health {
    const { closed, pending } = this.#tracker;
    return closed ? { healthy: false, problem: 'it is closed', pending } : { healthy: true, pending };
  }

  /** Waits for the writes in flight. The database stays open. */
  close(): Promise<void> {
    return this.#tracker.close();
  }

  async #write(write: Write, transaction: unknown): Promise<void> {
    try {
      const session = transaction === undefined || transaction === null ? undefined : this.#storage.join(transaction);
      if (session?.inTransaction) {
        write.send.beginAttempt();
        await this.#storage.writer.writeIn(session, write.rows);
        write.send.resolve();
      } else if (this.#requireTransaction) {
        write.send.fail(withoutTransaction(session !== undefined));
      } else {
        this.#queue.push(write);
        if (!this.#flushing) void this.#flush();
      }
    } catch (error) {
      fail(write.send, toStoreError(error));
    }
  }

  async #flush(): Promise<void> {
    this.#flushing = true;
    while (this.#queue.size > 0) {
      const group: Write[] = [];
      for (let bytes = 0; this.#queue.size > 0 && bytes < BYTES_IN_ONE_COMMIT; ) {
        const write = this.#queue.shift() as Write;
        if (write.send.settled) continue;
        group.push(write);
        bytes += write.send.bytes;
      }
      if (group.length > 0) void this.#commit(group);
      // Not the commit itself: a connection that hangs must hold up the queue no longer than its sends last.
      await Promise.allSettled(group.map(({ send }) => send.promise));
    }
    this.#flushing = false;
  }

  async #commit(group: readonly Write[]): Promise<void> {
    let begun: readonly Write[] = [];
    const take = (): Row[] => {
      // A second call means that the database was busy, and took nothing.
      for (const { send } of begun) send.attemptRefused();
      begun = group.filter(({ send }) => send.beginAttempt());
      return begun.flatMap(({ rows }) => rows);
    };
    try {
      await this.#storage.writer.writeAlone(take, this.#timeoutMs);
      for (const { send } of begun) send.resolve();
    } catch (thrown) {
      const error = toStoreError(thrown);
      for (const { send } of group) fail(send, error);
    }
  }
}

function fail(send: PendingSend, error: StoreError): void {
  if (error.verdict.refused) send.attemptRefused();
  send.fail(failureOf(error));
}

function failureOf({ message, verdict, cause }: StoreError): Failure {
  return { message, reason: verdict.reason, retryable: verdict.retryable, scope: 'channel', cause };
}

function withoutTransaction(wasGiven: boolean): Failure {
  const fault = wasGiven
    ? 'what was given as the transaction is a pool, a connection before BEGIN, or a transaction that has ended'
    : 'the event has no transaction';
  const message = `${fault}; pass an open one as { transaction }, or set requireTransaction: false on the channel`;
  return { message, reason: 'unsupported', retryable: false, scope: 'channel' };
}
