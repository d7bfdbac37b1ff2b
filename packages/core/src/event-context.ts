import { AsyncLocalStorage } from 'node:async_hooks';
import { unknownOption } from './options/read-options.js';

/** What every event published inside `withEventContext` gets, unless its own options say otherwise. */
export interface EventContext {
  readonly correlationId?: string | undefined;
  readonly causationId?: string | undefined;
  readonly tenantId?: string | undefined;
  /** The database transaction that an outbox joins. `null` leaves an outer one. */
  readonly transaction?: unknown;
}

const LOAN = Symbol.for('tidings.loan');

interface Stored extends EventContext {
  readonly [LOAN]?: { over: boolean } | undefined;
}

const NAMES = ['correlationId', 'causationId', 'tenantId', 'transaction'];

// Shared, so that two loaded copies of the package see one context.
const STORAGE = Symbol.for('tidings.context');
const shared = globalThis as { [STORAGE]?: AsyncLocalStorage<Stored> };
shared[STORAGE] ??= new AsyncLocalStorage();
const storage = shared[STORAGE];

/** Runs `fn` with `values` laid over the current context. They reach all that `fn` awaits or starts. */
export function withEventContext<T>(values: EventContext, fn: () => T): T {
  const context: Record<string, unknown> = { ...storage.getStore() };
  for (const [name, value] of Object.entries(values)) {
    if (!NAMES.includes(name)) throw unknownOption('withEventContext', name, NAMES);
    if (value !== undefined) context[name] = value;
  }
  return storage.run(values.transaction === undefined ? context : { ...context, [LOAN]: undefined }, fn);
}

/** Runs `fn` with nothing but `context`. */
export function withFreshContext<T>(context: EventContext, fn: () => T): T {
  return storage.run(context, fn);
}

/**
 * Makes `transaction` the ambient one until `work` settles. What `work` left running then has none, since a pooled
 * connection goes on to carry other transactions, whose rollback would take a late event along.
 */
export async function lendTransaction<T>(transaction: unknown, work: () => Promise<T>): Promise<T> {
  const loan = { over: false };
  try {
    return await storage.run({ ...storage.getStore(), transaction, [LOAN]: loan }, work);
  } finally {
    loan.over = true;
  }
}

export function currentEventContext(): EventContext | undefined {
  const context = storage.getStore();
  return context?.[LOAN]?.over ? { ...context, transaction: undefined } : context;
}
