import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Channel, ChannelError, ConfigurationError, type Envelope, type SendOptions } from '@tidings/core';
import { sampleEvent } from './sample-events.js';
import type { ConformanceChannelOptions, ConformanceFeatures, ConformanceOptions, ConformancePeer } from './subject.js';

/** One promise of a channel, and how to put it to the test. */
export interface Check {
  readonly name: string;
  readonly needs?: keyof ConformanceFeatures;
  run(trial: Trial): Promise<void>;
}

/** How a send ended: `error` is absent where it resolved. */
export interface Attempt {
  readonly event: Envelope;
  readonly error?: ChannelError;
}

type Expected = Partial<Pick<ChannelError, 'reason' | 'retryable' | 'scope' | 'outcome'>>;

/** The run of one check against a fresh peer. Every wait in it is bounded. */
export class Trial {
  readonly features: ConformanceFeatures;
  readonly timeoutMs: number;
  readonly patienceMs: number;
  /** How late something that is due now may be, on a loaded machine. */
  readonly slackMs: number;
  readonly #peer: ConformancePeer;
  readonly #channels: Channel[] = [];
  #disturbed = false;

  constructor(peer: ConformancePeer, { features, timeoutMs = 1000, patienceMs = 20_000 }: ConformanceOptions) {
    this.#peer = peer;
    this.features = features;
    this.timeoutMs = timeoutMs;
    this.patienceMs = patienceMs;
    this.slackMs = patienceMs / 4;
  }

  async open(options: Partial<ConformanceChannelOptions> = {}): Promise<Channel> {
    const channel = await this.#peer.createChannel({ name: 'under-test', timeoutMs: this.patienceMs, ...options });
    this.#channels.push(channel);
    return channel;
  }

  async control(action: 'refuse' | 'stall' | 'restore'): Promise<void> {
    if (!this.#peer[action]) {
      throw new ConfigurationError(action, `The declared features need a peer with ${action}(): add it, or skip them`);
    }
    this.#disturbed = action !== 'restore';
    await this.#peer[action]();
  }

  async within<T>(ms: number, what: string, work: Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`${what} did not settle within ${ms} ms`)), ms);
    });
    return Promise.race([work, late]).finally(() => clearTimeout(timer));
  }

  /** Waits until `problem` finds nothing, and fails with the last thing that it found. */
  async until(problem: () => string | false | Promise<string | false>): Promise<void> {
    const deadline = performance.now() + this.patienceMs;
    for (let pause = 2; ; pause = Math.min(pause * 2, 100)) {
      const found = await problem();
      if (!found) return;
      if (performance.now() > deadline) assert.fail(`${found}, after ${this.patienceMs} ms`);
      await sleep(pause);
    }
  }

  /** Sends, and checks the form of a failure. The send starts before this returns. */
  async attempt(channel: Channel, event: Envelope, options: SendOptions = {}): Promise<Attempt> {
    let sending: Promise<void>;
    try {
      sending = channel.send(event, options);
    } catch (error) {
      assert.fail(`send() must reject, but it threw: ${error}`);
    }
    return sending.then(
      () => ({ event }),
      (error: unknown) => {
        assert.ok(error instanceof ChannelError, `send() must reject with a ChannelError, not with: ${error}`);
        assert.equal(error.channel, channel.name, 'The error must name its channel');
        assert.equal(error.eventId, event.id, 'The error must name its event');
        return { event, error };
      },
    );
  }

  /** Starts all sends at once, in order. */
  attemptAll(channel: Channel, events: readonly Envelope[], options?: SendOptions): Promise<Attempt[]> {
    const attempts = Promise.all(events.map((event) => this.attempt(channel, event, options)));
    const bounded = this.within(this.patienceMs + this.slackMs, 'A send', attempts);
    // A check may do other things before it awaits this.
    bounded.catch(() => {});
    return bounded;
  }

  async send(channel: Channel, events: readonly Envelope[], options?: SendOptions): Promise<void> {
    for (const { error } of await this.attemptAll(channel, events, options)) if (error) throw error;
  }

  /** Sends until one event gets through: a channel with a short timeout may need several tries to connect. */
  async getThrough(channel: Channel): Promise<void> {
    await this.until(async () => {
      const [{ event, error }] = (await this.attemptAll(channel, [sampleEvent()])) as [Attempt];
      if (error) return `Sends still fail (${error.message})`;
      await this.arrivalOf([event]);
      return false;
    });
  }

  close(channel: Channel): Promise<void> {
    return this.within(this.patienceMs, 'close()', channel.close());
  }

  async arrivedOf(events: readonly Envelope[]): Promise<Envelope[]> {
    const ids = new Set(events.map(({ id }) => id));
    return (await this.#peer.received()).filter(({ id }) => ids.has(id));
  }

  /** Waits for all of `events`, and gives them as they arrived. */
  async arrivalOf(events: readonly Envelope[]): Promise<Envelope[]> {
    let arrived: Envelope[] = [];
    await this.until(async () => {
      arrived = await this.arrivedOf(events);
      const missing = events.length - new Set(arrived.map(({ id }) => id)).size;
      return missing > 0 && `${missing} of ${events.length} events that were reported as sent have not arrived`;
    });
    return arrived;
  }

  /** Holds the channel to its word: what resolved arrives, and what it called `not-sent` never does. */
  async verifyOutcomes(channel: Channel, attempts: readonly Attempt[]): Promise<void> {
    await this.arrivalOf(attempts.filter(({ error }) => !error).map(({ event }) => event));
    const notSent = attempts.filter(({ error }) => error?.outcome === 'not-sent').map(({ event }) => event);
    if (notSent.length === 0) return;
    // Absence has no condition to wait for. So a straggler gets time, a flush by close(), and a later event to follow.
    await sleep(this.timeoutMs / 4);
    await this.close(channel);
    await this.getThrough(await this.open());
    const { length } = await this.arrivedOf(notSent);
    assert.ok(length === 0, `${length} events arrived that were reported as not-sent`);
  }

  async end(): Promise<void> {
    try {
      if (this.#disturbed) await this.#peer.restore?.();
      // Faults of close() have checks of their own; here they would hide the fault that this check found.
      await Promise.allSettled(this.#channels.map(async (channel) => this.close(channel)));
    } finally {
      await this.#peer.close?.();
    }
  }
}

export function assertFailed({ error }: Attempt, expected: Expected): void {
  assert.ok(error, 'The send resolved, but it had to fail');
  for (const [field, value] of Object.entries(expected)) {
    const actual: unknown = error[field as keyof Expected];
    assert.ok(actual === value, `The error's ${field} must be ${value}, not ${actual}: ${error.message}`);
  }
}
