import type { Worker } from './worker.js';
import type { Counters } from './workload.js';

export interface Fault {
  readonly name: string;
  /** The counter that rises only where the fault has met traffic. The fault stands until it has. */
  readonly sign: string;
  /** Left out of a short run. */
  readonly fullRunOnly?: boolean;
  inject(): unknown;
  heal?(): unknown;
}

/** The numbers of the events that reached one place, in their order there, repeats included. */
export interface Arrivals {
  readonly place: string;
  readonly numbers: readonly number[];
  /** Behind an inbox, where no event may appear twice. */
  readonly once?: boolean;
}

/** Servers and processes under load. */
export interface Scene {
  readonly publisher: Worker;
  readonly faults: readonly Fault[];
  /** Signs beside the publisher's own counters. */
  counters?(): Counters;
  /** Where events go on past the publish: a count that must rise again after each fault. */
  progress?(): Promise<number>;
  /** Runs once the publisher has ended. Waits for what is under way, and reads without any code of the product. */
  read(): Promise<Arrivals[]>;
}

export interface Stage {
  /** Whether to publish to RabbitMQ through a channel that does not wait for confirms. */
  readonly withoutConfirms: boolean;
  /** Runs at the end, last first. */
  defer(close: () => unknown): void;
  spawn(role: Worker['role'], settings: object): Promise<Worker>;
}

export type Scenario = (stage: Stage) => Promise<Scene>;
