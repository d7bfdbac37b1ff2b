import rhea, { type AmqpError, type Connection, type Delivery, type Sender } from 'rhea';

// rhea is made for clients first, and does not declare what a broker needs of it.

interface Outcomes {
  accepted(): { described(): unknown };
  rejected(fields: { error: AmqpError }): { described(): unknown };
}

interface LinkInternals {
  readonly credit: number;
  readonly state: { open_requests: number };
  readonly local: { readonly attach: object };
  readonly session: {
    readonly outgoing: { next_delivery_id: number; next_pending_delivery: number; available(): number };
  };
}

const inside = (link: Sender): LinkInternals => link as unknown as LinkInternals;
const outcomes = rhea.message as unknown as Outcomes;

/** Writes what is pending. Not to be called from within one of rhea's events. */
export function flush(connection: Connection): void {
  connection._process();
}

/** Settles a delivery of either direction: accepted, or rejected with `error`. */
export function settle(delivery: Delivery, error?: AmqpError): void {
  const { connection } = delivery.link;
  if (!delivery.link.is_open()) return;
  // rhea merges neighbouring deliveries that are settled in one tick, even where their outcomes differ.
  if (error) flush(connection);
  delivery.update(true, (error ? outcomes.rejected({ error }) : outcomes.accepted()).described());
  if (error) flush(connection);
  // The other side says no more about it, and rhea keeps a delivery until both sides have settled.
  Object.assign(delivery, { remote_settled: true });
}

/** Holds back the answer to an attach, which rhea would give at once. The function returned gives it. */
export function holdAttach(link: Sender): () => void {
  inside(link).state.open_requests--;
  return () => {
    inside(link).state.open_requests++;
    link.connection._register();
  };
}

/** How many more messages the link may be given: rhea takes credit only as it writes them. */
export function creditOf(link: Sender): number {
  const { outgoing } = inside(link).session;
  return Math.min(
    inside(link).credit - (outgoing.next_delivery_id - outgoing.next_pending_delivery),
    outgoing.available(),
  );
}

/** Sets fields of the attach frame with which the link is answered. */
export function setAttach(link: Sender, fields: object): void {
  Object.assign(inside(link).local.attach, fields);
}
