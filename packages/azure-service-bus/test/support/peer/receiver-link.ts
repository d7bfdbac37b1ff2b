import rhea, { type AmqpError, type Delivery, type EventContext, type Message, type Sender } from 'rhea';
import type { Entry, MessageStore, Settlement } from './message-store.js';
import { notAllowed } from './namespace.js';
import { creditOf, flush, holdAttach, setAttach, settle } from './rhea-internals.js';

const SESSION_FILTER = 'com.microsoft:session-filter';
const TICKS_AT_EPOCH = 621_355_968_000_000_000n;

export const lockLost: AmqpError = {
  condition: 'com.microsoft:message-lock-lost',
  description: 'The lock supplied is invalid.',
};
export const sessionLockLost: AmqpError = {
  condition: 'com.microsoft:session-lock-lost',
  description: 'The session lock has expired.',
};

/** A message as a receiver sees it. */
export function annotated({ message, sequence, enqueuedAt, deliveries, lock }: Entry): Message {
  const message_annotations = {
    ...message.message_annotations,
    'x-opt-sequence-number': rhea.types.wrap_long(sequence),
    'x-opt-enqueued-time': enqueuedAt,
    ...(lock && { 'x-opt-locked-until': lock.until }),
  };
  return { ...message, delivery_count: deliveries, message_annotations };
}

/** A lock token is a .NET GUID, whose first three groups lie in a delivery tag the other way round. */
function tagOf(token: Buffer): Buffer {
  const tag = Buffer.from(token);
  tag.subarray(0, 4).swap32();
  tag.subarray(4, 8).swap16();
  return tag;
}

function ticksOf(date: Date): unknown {
  const ticks = Buffer.alloc(8);
  ticks.writeBigInt64BE(BigInt(date.getTime()) * 10_000n + TICKS_AT_EPOCH);
  return rhea.types.wrap_long(ticks);
}

/** Serves a client's receiver from `store`. The function returned is to be called when the link has gone. */
export function serveReceiver(link: Sender, store: MessageStore): () => void {
  const filter = link.source.filter ?? {};
  if (SESSION_FILTER in filter !== store.sessions) {
    const text = store.sessions
      ? 'It is not possible for an entity that requires sessions to create a non-sessionful message receiver.'
      : 'A sessionful message receiver cannot be created on an entity that does not require sessions.';
    link.close(notAllowed(text));
    return () => {};
  }
  if (store.sessions) return awaitSession(link, store, filter[SESSION_FILTER] ?? undefined);
  link.set_source({ address: link.source.address });
  return deliver(link, store);
}

function awaitSession(link: Sender, store: MessageStore, wanted: string | undefined): () => void {
  const attach = holdAttach(link);
  let leave = (): void => {};
  const endWait = (): void => {
    clearTimeout(timer);
    store.watchers.delete(look);
  };
  const refuse = (condition: string, description: string): void => {
    endWait();
    attach();
    link.close({ condition, description });
  };
  const look = (): void => {
    const id = wanted ?? store.nextSession();
    if (id === undefined) return;
    if (store.lockedSessions.has(id)) refuse('com.microsoft:session-cannot-be-locked', 'The session is locked.');
    else {
      endWait();
      leave = holdSession(link, store, id);
      attach();
    }
  };
  const waitMs = link.properties?.['com.microsoft:timeout'] ?? 60_000;
  const timer = setTimeout(() => refuse('com.microsoft:timeout', 'No session became available.'), waitMs);
  store.watchers.add(look);
  look();
  return () => {
    endWait();
    leave();
  };
}

function holdSession(link: Sender, store: MessageStore, id: string): () => void {
  const stop = deliver(link, store, id);
  const leave = (kind: 'abandon' | 'unlock'): void => {
    if (store.lockedSessions.get(id)?.renew !== renew) return;
    stop();
    clearTimeout(expiry);
    store.lockedSessions.delete(id);
    store.release((lock) => lock.entry.message.group_id === id, kind);
    store.wake();
  };
  const expire = (): void => {
    leave('abandon');
    link.close(sessionLockLost);
  };
  const expiry = setTimeout(expire, store.lockMs);
  const renew = (): Date => {
    expiry.refresh();
    return new Date(Date.now() + store.lockMs);
  };
  store.lockedSessions.set(id, { renew, expire });
  link.set_source({ address: link.source.address, filter: { [SESSION_FILTER]: id } });
  setAttach(link, { properties: { 'com.microsoft:locked-until-utc': ticksOf(renew()) } });
  return () => leave('unlock');
}

function deliver(link: Sender, store: MessageStore, sessionId?: string): () => void {
  const tokens = new WeakMap<Delivery, Buffer>();
  const receiveAndDelete = link.snd_settle_mode === 1;
  setAttach(link, { snd_settle_mode: link.snd_settle_mode });
  let draining = false;

  const pump = (): void => {
    if (!link.is_open()) return;
    for (const entry of store.available(sessionId)) {
      if (creditOf(link) <= 0) break;
      const { token } = store.lock(entry, link.connection);
      tokens.set(link.send(annotated(entry), tagOf(token)), token);
      if (receiveAndDelete) store.settle(token, { kind: 'complete' });
    }
    if (!draining || store.mute) return;
    draining = false;
    flush(link.connection);
    link.set_drained(true);
    flush(link.connection);
  };
  const onOutcome = (name: string, settlementOf: (delivery: Delivery) => Settlement): void => {
    link.on(name, (context: EventContext) => {
      const delivery = context.delivery as Delivery;
      const held = store.settle(tokens.get(delivery) as Buffer, settlementOf(delivery));
      if (!store.mute) queueMicrotask(() => settle(delivery, held ? undefined : lockLost));
    });
  };

  onOutcome('accepted', () => ({ kind: 'complete' }));
  onOutcome('modified', () => ({ kind: 'abandon' }));
  onOutcome('rejected', (delivery) => ({ kind: 'dead-letter', properties: delivery.remote_state?.error?.info ?? {} }));
  link.on('sender_flow', () => store.wake());
  link.on('sender_draining', () => {
    draining = true;
  });
  store.watchers.add(pump);
  return () => store.watchers.delete(pump);
}
