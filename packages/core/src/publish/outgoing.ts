import type { Channel, SendOptions } from '../channel/channel.js';
import type { ContractDefinition } from '../contract/contract.js';
import type { Envelope } from '../envelope/envelope.js';

/** A valid event on its way to the channels. */
export interface Outgoing {
  readonly envelope: Envelope;
  /** What its data is checked against again, should a middleware replace it. */
  readonly definition?: ContractDefinition | undefined;
  /** What a down-converted copy was made from. */
  readonly original?: Envelope | undefined;
}

/** The options of one call, with the ambient context laid under them. */
export interface Delivery {
  /** The channels that the caller named, in place of the routes. */
  readonly channels: readonly Channel[] | undefined;
  readonly options: SendOptions;
}
