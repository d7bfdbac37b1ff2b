import { type Rule, rule } from '@tidings/core/internal';
import { StoreError } from './store-error.js';

/** The version of the tables' format. */
export const FORMAT = 1;

export interface Tables {
  readonly events: string;
  readonly holds: string;
  readonly log: string;
  readonly meta: string;
  readonly inbox: string;
  /** The quoted name of an index or a constraint. */
  index(suffix: string): string;
}

export function nameRule(maxBytes: number): Rule<string> {
  return rule.where(
    `a name of 1 to ${maxBytes} bytes, without control characters`,
    (name) => typeof name === 'string' && /^\P{Cc}+$/u.test(name) && Buffer.byteLength(name) <= maxBytes,
  );
}

// PostgreSQL cuts names at 63 bytes, and the longest suffix takes 13.
export const tableRule = rule.withDefault(nameRule(50), 'tidings_outbox');

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The quoted names of all that belongs to the outbox `table`. */
export function tablesOf(table: string, schema?: string): Tables {
  const name = (suffix: string): string => (schema === undefined ? '' : `${quote(schema)}.`) + quote(table + suffix);
  return {
    events: name(''),
    holds: name('_holds'),
    log: name('_log'),
    meta: name('_meta'),
    inbox: name('_inbox'),
    index: (suffix) => quote(`${table}_${suffix}`),
  };
}

export function checkFormat(tables: Tables, format: unknown): void {
  if (Number(format) === FORMAT) return;
  const message =
    Number(format) > FORMAT
      ? `the outbox ${tables.events} has format ${format}, and this release knows ${FORMAT}; upgrade @tidings/outbox`
      : `${tables.meta} has lost its row, which holds the format of the outbox; insert it again with format = ${FORMAT}`;
  throw new StoreError(message, { reason: 'unsupported', retryable: false, refused: true }, 'ERR_TIDINGS_STORE_FORMAT');
}
