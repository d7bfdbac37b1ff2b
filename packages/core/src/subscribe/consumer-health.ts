import type { Health } from '../channel/channel.js';

/** The state of a broker's consumer. The counters start at `start()`. */
export interface ConsumerHealth extends Health {
  readonly connected: boolean;
  /** Messages taken and not yet settled. */
  readonly pending: number;
  readonly handled: number;
  readonly retried: number;
  readonly deadLettered: number;
  readonly reconnects: number;
}
