import { createHash } from 'node:crypto';
import { ConfigurationError, type Logger, type Middleware } from '@tidings/core';
import { createWarn, describeError, lendTransaction, readOptions, rule, type Warn } from '@tidings/core/internal';
import { type OutboxStore, storeRule } from '../store/outbox-store.js';
import type { InboxStorage } from '../store/storage.js';

export interface InboxOptions {
  readonly store: OutboxStore;
  /** Names this consumer. Its instances share the name; another consumer of the same events needs its own. */
  readonly consumer: string;
  /** How long an event is remembered. 7 days by default. */
  readonly keepMs?: number | undefined;
  /** Opens the transaction with a tool of your own, as in `(work) => db.transaction().execute(work)`. */
  readonly transaction?: ((work: (transaction: unknown) => Promise<void>) => PromiseLike<unknown>) | undefined;
  readonly logger?: Logger | undefined;
}

const DAY_MS = 24 * 60 * 60 * 1000;
const PRUNE_INTERVAL_MS = 60_000;
const PRUNED_AT_ONCE = 1000;

const rules = {
  store: storeRule,
  consumer: rule.required(rule.string),
  keepMs: rule.withDefault(rule.integer(1, 36_500 * DAY_MS), 7 * DAY_MS),
  transaction: rule.function<NonNullable<InboxOptions['transaction']>>(),
  logger: rule.logger,
};

/**
 * Subscriber middleware that records each event in the transaction that it hands to the handlers. What they write in
 * it takes effect once, however often the event arrives, and also where two copies arrive at once.
 */
export function inbox(options: InboxOptions): Middleware {
  const { store, consumer, keepMs, transaction: custom, logger } = readOptions('inbox', options, rules);
  const { storage } = store;
  const inTransaction = custom ?? ((work) => storage.inbox.transaction(work));
  const pruneIfDue = createPruner(storage.inbox, Math.min(keepMs, PRUNE_INTERVAL_MS), createWarn(logger));

  return async (envelope, next) => {
    // A digest, because a source or an id may be longer than an index allows.
    const identity = JSON.stringify([consumer, envelope.source, envelope.originid ?? envelope.id]);
    const digest = createHash('sha256').update(identity).digest('hex');
    let ran = false;
    await inTransaction(async (transaction) => {
      ran = true;
      const session = storage.join(transaction);
      if (!session.inTransaction) throw misused();
      if (!(await storage.inbox.record(session, { digest, consumer, keepMs }))) return;
      await lendTransaction(transaction, () => next(envelope));
      // Most tools report success for a COMMIT that the server answered with a rollback.
      if (custom) await storage.inbox.checkCanCommit?.(session);
    });
    if (!ran) throw misused();
    await pruneIfDue();
  };
}

function misused(): ConfigurationError {
  const message = 'inbox: the option "transaction" must call its argument with an open transaction, and wait for it';
  return new ConfigurationError('transaction', message);
}

/** Expiry rides on the traffic, so that an inbox has no timer to stop. */
function createPruner(storage: InboxStorage, intervalMs: number, warn: Warn): () => Promise<void> {
  let dueAt = 0;
  return async () => {
    if (performance.now() < dueAt) return;
    dueAt = performance.now() + intervalMs;
    try {
      if ((await storage.prune(PRUNED_AT_ONCE)) === PRUNED_AT_ONCE) dueAt = 0;
    } catch (error) {
      warn('prune', `The inbox could not delete its expired records: ${describeError(error)}`);
    }
  };
}
