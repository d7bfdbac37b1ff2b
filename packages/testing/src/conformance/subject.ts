import type { Channel, Envelope } from '@tidings/core';

/** The options that the suite varies. Pass them on to the channel's constructor. */
export interface ConformanceChannelOptions {
  readonly name: string;
  readonly timeoutMs: number;
  readonly maxPendingBytes?: number;
}

/** The other side of a channel, made afresh for each case: an empty queue, a new server. */
export interface ConformancePeer {
  /** A new channel to this peer. The suite closes it; whatever it opens must be gone by then. */
  createChannel(options: ConformanceChannelOptions): Channel | Promise<Channel>;
  /** Every event that has arrived so far, decoded, in order of arrival and with its duplicates. */
  received(): readonly Envelope[] | Promise<readonly Envelope[]>;
  /** For `outage`: drops open connections, and turns new ones away until `restore`. */
  refuse?(): unknown;
  /** For `timeout` and `backpressure`: stays connected, and answers nothing until `restore`. */
  stall?(): unknown;
  restore?(): unknown;
  close?(): unknown;
}

/** What a channel promises beyond the basics. In place of `true`, a text gives the reason to skip those cases. */
export interface ConformanceFeatures {
  /** Sends that nobody awaited arrive in the order of the calls, whatever their keys. */
  readonly order: true | string;
  /** The same among events with one `partitionkey`. */
  readonly orderByKey: true | string;
  /** The peer can be unreachable, and the channel recovers when it returns. */
  readonly outage: true | string;
  /** The peer can be slow, and the channel keeps to `timeoutMs` and to the abort signal. */
  readonly timeout: true | string;
  /** The channel keeps to `maxPendingBytes`. */
  readonly backpressure: true | string;
  /** The channel holds an event back until its `deliverAt`. */
  readonly deliverAt: true | string;
  /** A size of `data` that the channel or its peer refuses. It must be above 64 KiB. */
  readonly oversizedBytes: number | string;
}

export interface ConformanceOptions {
  readonly features: ConformanceFeatures;
  start(): ConformancePeer | Promise<ConformancePeer>;
  /** The channel's `timeoutMs` in the cases that let it run out. Default: 1,000. */
  readonly timeoutMs?: number;
  /** How long the suite waits for something that must happen. Default: 20,000. */
  readonly patienceMs?: number;
}

export interface ConformanceCase {
  /** A sentence about the channel. That of a skipped case ends in the reason. */
  readonly name: string;
  /** Why the case does not apply, if it does not. */
  readonly skip: string | undefined;
  /** Rejects where the channel breaks the promise. */
  run(): Promise<void>;
}
