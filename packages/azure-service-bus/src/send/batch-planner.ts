import type { ServiceBusMessage } from '@azure/service-bus';
import type { PendingSend } from '@tidings/core/internal';
import { type Fault, mixesKeys } from '../connection/faults.js';

export interface Outgoing {
  readonly message: ServiceBusMessage;
  readonly send: PendingSend;
}

const MAX_MESSAGES = 4500;
/** Well within the credit of a link, and the 2,048 unsettled sends that the SDK can hold. */
const MAX_BATCHES = 200;

const timeOf = ({ message }: Outgoing): number | undefined => message.scheduledEnqueueTimeUtc?.getTime();

/**
 * Decides which of the waiting sends go out together, and learns from the batches that the entity turns down.
 *
 * A round is one batch, and the next round starts when it is acknowledged: were two in flight and the first throttled,
 * the second would overtake it. A partitioned entity keeps order by key only, and takes one key a batch; there a round
 * is a batch for each key.
 */
export class BatchPlanner {
  #partitioned = false;
  #maxMessages = MAX_MESSAGES;

  /** The candidates for each batch of the next round. Those that do not fit in the end wait for the round after. */
  plan(waiting: Iterable<Outgoing>): Outgoing[][] {
    const batches = new Map<unknown, Outgoing[]>();
    let count = 0;
    for (const outgoing of waiting) {
      const { sessionId, partitionKey } = outgoing.message;
      const lane = this.#partitioned ? (sessionId ?? partitionKey ?? outgoing) : undefined;
      const batch = batches.get(lane);
      if (++count > MAX_MESSAGES || (!batch && batches.size === MAX_BATCHES)) break;
      if (!batch) batches.set(lane, [outgoing]);
      // A batch as a whole carries the annotations of its first message, the scheduled time among them.
      else if (batch.length < this.#maxMessages && timeOf(outgoing) === timeOf(batch[0] as Outgoing))
        batch.push(outgoing);
      else break;
    }
    return [...batches.values()];
  }

  accepted(): void {
    this.#maxMessages = Math.min(MAX_MESSAGES, this.#maxMessages * 2);
  }

  /** Whether smaller batches may do better. Halving finds the one event that the service objects to. */
  splits(count: number, fault: Fault): boolean {
    if (count === 1 || !fault.refused || (fault.reason !== 'rejected' && fault.reason !== 'too-large')) return false;
    if (mixesKeys(fault) && !this.#partitioned) this.#partitioned = true;
    else this.#maxMessages = Math.ceil(count / 2);
    return true;
  }
}
