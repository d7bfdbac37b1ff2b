export interface OutboxStats {
  /** Events that are due and that some channel has yet to take, parked ones included. */
  readonly backlog: number;
  /** How long the oldest of them has waited; 0 where there is none. */
  readonly oldestAgeMs: number;
  /** Events that a channel refused for good. Each waits for `replay` or `discard`. */
  readonly parked: number;
  /** Events whose last attempt failed, and that will be tried again. */
  readonly retrying: number;
  /** Events that wait for their `deliverAt`. They are no part of the backlog. */
  readonly scheduled: number;
}

export const STATES = ['waiting', 'scheduled', 'retrying', 'parked', 'delivered', 'discarded'] as const;

/** `delivered` and `discarded` are states of the delivery log. */
export type OutboxState = (typeof STATES)[number];

/** An event in the outbox, without its data. */
export interface OutboxEntry {
  readonly id: string;
  readonly type: string;
  readonly key: string | null;
  readonly state: OutboxState;
  /** Null while the event is waiting or scheduled, which it is for all channels alike. */
  readonly channel: string | null;
  readonly attempts: number;
  /** Why the last failed attempt failed. */
  readonly error: string | null;
  /** When it came into this state. */
  readonly time: Date;
  /** When a scheduled or retrying event is due. */
  readonly dueAt: Date | null;
}

export interface OutboxQuery {
  /** `parked` by default. */
  readonly state?: OutboxState | undefined;
  /** Only the event with this id. */
  readonly id?: string | undefined;
  /** 100 by default. */
  readonly limit?: number | undefined;
}

/** Parked or retrying events by their ids, or all parked ones; on every channel, or on one. */
export type OutboxSelection = ({ readonly ids: readonly string[] } | { readonly all: true }) & {
  readonly channel?: string | undefined;
};

type Columns = Readonly<Record<string, unknown>>;

// Drivers give numbers as text, as bigints or as numbers, as their user has set them up.

export function toStats(row: Columns | undefined): OutboxStats {
  return {
    backlog: Number(row?.backlog),
    oldestAgeMs: Math.max(0, Math.round(Number(row?.age))),
    parked: Number(row?.parked),
    retrying: Number(row?.retrying),
    scheduled: Number(row?.scheduled),
  };
}

export function toEntry(row: Columns, state: OutboxState): OutboxEntry {
  return {
    id: row.event_id as string,
    type: row.type as string,
    key: row.key as string | null,
    state,
    channel: row.channel as string | null,
    attempts: Number(row.attempts),
    error: row.error as string | null,
    time: new Date(Number(row.time)),
    dueAt: row.due === null ? null : new Date(Number(row.due)),
  };
}
