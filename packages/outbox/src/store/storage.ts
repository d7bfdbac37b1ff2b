import type { Warn } from '@tidings/core/internal';
import type { OutboxEntry, OutboxState, OutboxStats } from './reports.js';
import type { Row } from './row.js';
import type { Session } from './session.js';

/** What a database does for the channel, the relay, the inbox and the operator. It fails with a `StoreError`. */
export interface Storage {
  readonly migrationSql: string;
  migrate(): Promise<void>;
  readonly writer: WriterStorage;
  readonly relay: RelayStorage;
  readonly inbox: InboxStorage;
  readonly admin: AdminStorage;
  /** The way into a user's transaction. Throws where `transaction` is nothing that this database knows. */
  join(transaction: unknown): Session;
}

export interface WriterStorage {
  /** One statement, whose rows get rising `seq`s. */
  writeIn(session: Session, rows: readonly Row[]): Promise<void>;
  /** Writes and commits. `take` gives the rows at the last moment, once there is a connection. */
  writeAlone(take: () => readonly Row[], timeoutMs: number): Promise<void>;
}

/** Who reads or settles. Neither has any effect once `lease` is gone from the table. */
export interface Reader {
  readonly lease: string;
  readonly channel: string;
  /** A row is deleted once all of these have taken it. */
  readonly channels: readonly string[];
  readonly slots: readonly number[];
  /** The most rows that one read looks at. */
  readonly rows: number;
  /** A read ends with the row that reaches this size. */
  readonly bytes: number;
}

/** One event on its way to one channel. */
export interface Delivery {
  readonly seq: number;
  readonly key: string | null;
  readonly slot: number;
  /** Null where nothing is left to send: the event was discarded, or this channel has it already. */
  readonly event: string | null;
  /** Whether it has a hold, which keeps back the later events of its key. */
  readonly held: boolean;
  attempts: number;
  error: string | null;
}

/** How far a reader has come: it has seen every row up to `after` that was committed as of `snapshot`. */
export interface Position {
  readonly after: number;
  readonly snapshot?: string | undefined;
}

export type KeyFilter = { readonly only: string } | { readonly except: readonly string[] };

export interface Page {
  /** In order of `seq`. May repeat rows of earlier pages that are not settled yet. */
  readonly deliveries: Delivery[];
  readonly position: Position;
  readonly more: boolean;
}

export interface Settlement {
  readonly done: Delivery[];
  /** `retryInMs` is null for an event to park. */
  readonly failed: { readonly delivery: Delivery; readonly retryInMs: number | null }[];
}

export interface Lease {
  readonly channel: string;
  readonly slots: readonly number[];
  /** In milliseconds since 1970, on the database's clock. */
  readonly expiresAt: number;
}

export type Leases = Readonly<Record<string, Lease>>;

export interface RelayStorage {
  /** Keys fall into this many slots, and one relay at a time serves a slot. */
  readonly slotCount: number;
  /** Calls `wake` when new rows may have been committed, until the function that it gives is called. */
  watch(wake: () => void, warn: Warn): () => Promise<void>;
  /** Also refuses tables that are missing or of another format. */
  readLeases(): Promise<{ readonly leases: Leases; readonly revision: number; readonly now: number }>;
  /** False where somebody else has written since `revision`. */
  writeLeases(leases: Leases, revision: number): Promise<boolean>;
  /** The next rows that are due, and that no hold keeps back. */
  readPage(reader: Reader, position: Position, keys: KeyFilter): Promise<Page>;
  /** Rows whose hold is due: retries, replays and discards. */
  readDue(reader: Reader): Promise<Delivery[]>;
  /** Records outcomes, all or none. Safe to repeat. */
  settle(reader: Reader, settlement: Settlement, keepDeliveredMs: number): Promise<void>;
  /** Moves up to `limit` scheduled rows that are due to the end of the queue, and gives their number. */
  releaseScheduled(limit: number): Promise<number>;
  /** Ends the holds of rows that are gone, and deletes up to `limit` expired log entries. Gives their number. */
  sweep(channels: readonly string[], limit: number): Promise<number>;
}

export interface InboxRecord {
  readonly digest: string;
  readonly consumer: string;
  readonly keepMs: number;
}

export interface InboxStorage {
  /** Runs `work` in a new transaction, and commits unless it rejects. */
  transaction(work: (transaction: unknown) => Promise<void>): Promise<void>;
  /** False where the event is recorded already. Waits for a transaction that is recording it. */
  record(session: Session, record: InboxRecord): Promise<boolean>;
  /** Rejects where the transaction can no longer commit. Absent where a failed statement does not do that to it. */
  checkCanCommit?(session: Session): Promise<void>;
  /** Deletes up to `limit` expired records, and gives their number. */
  prune(limit: number): Promise<number>;
}

export interface AdminStorage {
  stats(): Promise<OutboxStats>;
  list(state: OutboxState, id: string | null, limit: number): Promise<OutboxEntry[]>;
  /** Makes holds due in a new state, and gives the number of their events. Without `ids`, all parked ones. */
  resolve(state: 'retrying' | 'discarded', ids: readonly string[] | null, channel: string | null): Promise<number>;
}
