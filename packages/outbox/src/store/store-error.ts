import { type ChannelErrorReason, TidingsError } from '@tidings/core';
import { describeError } from '@tidings/core/internal';

interface Verdict {
  readonly reason: ChannelErrorReason;
  readonly retryable: boolean;
  /** The statement is known to have had no effect. */
  readonly refused: boolean;
}

/** The database failed, or its tables are not what this release needs. */
export class StoreError extends TidingsError {
  constructor(
    message: string,
    readonly verdict: Verdict,
    code = 'ERR_TIDINGS_STORE',
    cause?: Error,
  ) {
    super(code, message, { cause });
  }
}

interface DriverError {
  readonly code?: unknown;
  readonly originalCode?: unknown;
  readonly cause?: DriverError;
  readonly driverError?: DriverError;
  readonly meta?: { readonly driverAdapterError?: DriverError };
}

const SQLSTATE = /^(\d[\dA-Z]|P0|XX)[\dA-Z]{3}$/;
const LOST_CONNECTION = /^(08|57P)/;
/** Rolled back, out of resources, a lock not granted, cancelled, or on a standby. */
const PASSING = /^(40|53|55|57|25006)/;

/**
 * Describes what a driver threw. Drivers and query builders put a statement's values into their errors, so the cause
 * is a copy that has the database's own message and code, and nothing else.
 */
export function toStoreError(thrown: unknown): StoreError {
  if (thrown instanceof StoreError) return thrown;
  const error = innermost(thrown as DriverError);
  const code = String(error?.originalCode ?? error?.code ?? '');
  // Knex writes the statement in front of the message.
  const text = describeError(error).replace(/^\s*(WITH|INSERT) .* - /s, '');
  const cause = Object.assign(new Error(text), { code });

  if (code === '42P01' || code === '3F000' || text.includes('no such table')) {
    const message = `${text}; create the outbox's tables with store.migrate() or "tidings outbox migrate"`;
    const verdict = { reason: 'not-found', retryable: false, refused: true } as const;
    return new StoreError(message, verdict, 'ERR_TIDINGS_STORE_FORMAT', cause);
  }
  return new StoreError(`the database failed: ${text}`, verdictOf(code, text), undefined, cause);
}

export function isSqliteBusy(error: unknown): boolean {
  return /database (table )?is locked/.test(describeError(error));
}

function verdictOf(code: string, text: string): Verdict {
  if (code.includes('SQLITE')) return { reason: 'failed', retryable: isSqliteBusy(text), refused: true };
  if (!SQLSTATE.test(code) || LOST_CONNECTION.test(code)) {
    return { reason: 'unreachable', retryable: true, refused: false };
  }
  if (code === '42501' || code.startsWith('28')) return { reason: 'unauthorized', retryable: false, refused: true };
  return { reason: 'failed', retryable: PASSING.test(code), refused: true };
}

function innermost(error: DriverError | undefined, depth = 0): DriverError | undefined {
  const inner = error?.driverError ?? error?.meta?.driverAdapterError ?? error?.cause;
  return inner && typeof inner === 'object' && depth < 8 ? innermost(inner, depth + 1) : error;
}
