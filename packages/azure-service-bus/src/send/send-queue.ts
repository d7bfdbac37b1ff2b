import type { ServiceBusMessage, ServiceBusMessageBatch } from '@azure/service-bus';
import { type Backoff, backoffDelay, CLOSED, type Failure, pause, type Warn } from '@tidings/core/internal';
import type { Endpoint } from '../connection/endpoint.js';
import { classify, type Fault, timedOut, tooLarge } from '../connection/faults.js';
import { tryAddEncoded } from '../connection/sdk-internals.js';
import { BatchPlanner, type Outgoing } from './batch-planner.js';
import { encodeMessage } from './encode-message.js';
import { SenderLink } from './sender-link.js';

export interface SendQueueOptions {
  readonly endpoint: Endpoint;
  readonly entity: string;
  readonly timeoutMs: number;
  readonly warn: Warn;
}

/** Gets sends to one entity in their order: in batches, over as many links and attempts as their deadlines allow. */
export class SendQueue {
  /** Why the entity is known to be out of reach. */
  problem: Fault | undefined;
  /** What the waiting sends last ran into. */
  obstacle: Fault | undefined;
  /** How many transfers the service has throttled. */
  throttled = 0;
  readonly #options: SendQueueOptions;
  readonly #backoff: Backoff;
  /** In order of the calls. A send stays until it settles, so a retry keeps its place. */
  readonly #waiting = new Set<Outgoing>();
  readonly #planner = new BatchPlanner();
  readonly #closed = new AbortController();
  #link: SenderLink | undefined;
  #running = false;

  constructor(options: SendQueueOptions) {
    this.#options = options;
    // The Standard tier refills its credits each second, and advises a wait of two.
    this.#backoff = { minDelayMs: 100, maxDelayMs: Math.min(2000, options.timeoutMs / 4) };
  }

  push(outgoing: Outgoing): void {
    this.#waiting.add(outgoing);
    outgoing.send.onAbandon = () => this.#waiting.delete(outgoing);
    if (!this.#running) void this.#run();
  }

  /** Tries to open the link until `timeoutMs` has passed. Gives the reason if it could not. */
  async connect(): Promise<Failure | undefined> {
    const { timeoutMs } = this.#options;
    const over = new AbortController();
    const tries = async (): Promise<Failure | undefined> => {
      for (let failures = 0; !over.signal.aborted && !this.#closed.signal.aborted; failures++) {
        const fault = await this.probe();
        if (!fault?.transient) return fault;
        await pause(backoffDelay(failures, this.#backoff), over.signal);
      }
      return CLOSED;
    };
    const timeout = pause(timeoutMs, over.signal).then(() => timedOut(timeoutMs, this.problem));
    return Promise.race([tries(), timeout]).finally(() => over.abort());
  }

  /** Opens the link unless it is open. Gives the reason if it could not. */
  async probe(): Promise<Fault | undefined> {
    const link = await this.#openLink();
    return link instanceof SenderLink ? undefined : link;
  }

  async close(): Promise<void> {
    this.#closed.abort();
    await this.#link?.close();
  }

  async #run(): Promise<void> {
    this.#running = true;
    for (let failures = 0; ; ) {
      // Those whom the last acknowledgement woke get to add their next event. No timer is involved.
      await new Promise((resolve) => setImmediate(resolve));
      if (this.#waiting.size === 0) break;
      this.obstacle = await this.#round();
      if (this.obstacle) await pause(backoffDelay(failures++, this.#backoff), this.#closed.signal);
      else failures = 0;
    }
    this.obstacle = undefined;
    this.#running = false;
  }

  /** Gives the fault to wait out, if there was one. */
  async #round(): Promise<Fault | undefined> {
    const link = await this.#openLink();
    if (!(link instanceof SenderLink)) return this.#holdOrFail(link);
    const faults = await Promise.all(this.#planner.plan(this.#waiting).map((batch) => this.#transfer(link, batch)));
    const fault = faults.find((each) => each !== undefined);
    if (!fault) return undefined;
    if (fault.reason === 'throttled') this.throttled++;
    else if (fault.reason !== 'rejected' && fault.reason !== 'failed') {
      link.fail(fault);
      this.#report(fault);
    }
    // A link that has worked may be refused for a token that has expired. A new link brings a new token.
    return fault.reason === 'unauthorized' && link.proven ? fault : this.#holdOrFail(fault);
  }

  #holdOrFail(fault: Fault): Fault | undefined {
    if (fault.transient) return fault;
    for (const outgoing of this.#waiting) this.#fail(outgoing, fault);
    return undefined;
  }

  async #openLink(): Promise<SenderLink | Fault> {
    const { endpoint, entity, timeoutMs } = this.#options;
    try {
      if (!this.#link?.usable) {
        void this.#link?.close();
        this.#link = new SenderLink(endpoint, entity, timeoutMs);
      }
      const link = this.#link;
      await link.opened;
      this.problem = undefined;
      return link;
    } catch (error) {
      return this.#report(classify(error, entity));
    }
  }

  #report(fault: Fault): Fault {
    if (!this.problem && !this.#closed.signal.aborted) this.#options.warn(fault.reason, fault.message);
    this.problem = fault;
    return fault;
  }

  /** Sends as many of `candidates` as fit, from the first on. Gives a fault that concerns the whole channel. */
  async #transfer(link: SenderLink, candidates: readonly Outgoing[]): Promise<Fault | undefined> {
    const taken: Outgoing[] = [];
    try {
      const payload = this.#fill(link, await link.createBatch(), candidates, taken);
      if (taken.length === 0) return undefined;
      await link.send(payload);
    } catch (error) {
      const fault = classify(error, this.#options.entity);
      if (fault.refused) for (const { send } of taken) send.attemptRefused();
      if (this.#planner.splits(taken.length, fault)) return undefined;
      if (fault.scope === 'channel') return fault;
      for (const outgoing of taken) this.#fail(outgoing, fault);
      return undefined;
    }
    this.#planner.accepted();
    for (const outgoing of taken) {
      this.#waiting.delete(outgoing);
      outgoing.send.resolve();
    }
    return undefined;
  }

  /** Begins the attempt of each send that it adds to `taken`. */
  #fill(
    link: SenderLink,
    batch: ServiceBusMessageBatch,
    candidates: readonly Outgoing[],
    taken: Outgoing[],
  ): ServiceBusMessageBatch | ServiceBusMessage {
    for (const outgoing of candidates) {
      const { message, send } = outgoing;
      if (send.settled) continue;
      const fits =
        message.body.length < batch.maxSizeInBytes - batch.sizeInBytes &&
        (tryAddEncoded(batch, () => encodeMessage(message)) ?? batch.tryAddMessage(message));
      if (!fits && taken.length > 0) break;
      if (fits || send.bytes <= link.maxMessageBytes) {
        send.beginAttempt();
        taken.push(outgoing);
        // The Premium tier takes a single message far larger than any batch.
        if (!fits) return message;
      } else {
        const limit = `the limit of ${link.maxMessageBytes} bytes of "${this.#options.entity}"`;
        this.#fail(outgoing, tooLarge(`a body of ${message.body.length} bytes with its properties is over ${limit}`));
        // A batch that was offered a first message keeps its properties, whether it took it or not.
        if (message.body.length < batch.maxSizeInBytes) break;
      }
    }
    return batch;
  }

  #fail(outgoing: Outgoing, failure: Failure): void {
    this.#waiting.delete(outgoing);
    outgoing.send.fail(failure);
  }
}
