import { setMaxListeners } from 'node:events';
import type { ReplayOptions } from '@tidings/core';
import {
  backoffDelay,
  type consumerRules,
  DeliveryQueue,
  type Failure,
  type OptionsFrom,
  pause,
  type Warn,
} from '@tidings/core/internal';
import { Connection } from '../connection/connection.js';
import type { Endpoint } from '../connection/endpoint.js';
import { classify, type Fault, timedOut } from '../connection/faults.js';
import { receiveMessages } from './receive-messages.js';
import { receiveSessions } from './receive-sessions.js';
import type { Reception, Source } from './reception.js';
import { replayDeadLetters } from './replay-dead-letters.js';

export interface RunSettings extends Omit<OptionsFrom<typeof consumerRules>, 'logger'> {
  readonly endpoint: Endpoint;
  readonly source: Source;
  readonly sessions: boolean;
  readonly prefetch: number;
  readonly timeoutMs: number;
  readonly warn: Warn;
}

const RECONNECT = { minDelayMs: 200, maxDelayMs: 5000 };

/** All that a consumer does up to one `stop()`, over as many connections as that takes. */
export class ConsumerRun {
  readonly deliveries: DeliveryQueue;
  /** Whether messages flow just now. */
  receiving = false;
  reconnects = 0;
  /** Why they do not, if they should. */
  problem: Fault | undefined;
  readonly #settings: RunSettings;
  readonly #stopping = new AbortController();
  readonly #drained = new AbortController();
  readonly #tasks = new Set<Promise<unknown>>();

  constructor(settings: RunSettings) {
    this.#settings = settings;
    this.deliveries = new DeliveryQueue(settings, settings.warn);
    setMaxListeners(0, this.#stopping.signal, this.#drained.signal);
  }

  /** Resolves once messages flow or it is stopped, or gives the reason why not. Later faults are outlived. */
  start(): Promise<Failure | undefined> {
    return new Promise((report) => void this.#track(this.#receive(report)));
  }

  async replay(options: ReplayOptions): Promise<number> {
    return this.#track(replayDeadLetters(this.#connect(), options));
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.deliveries.stop();
    this.#drained.abort();
    await Promise.allSettled(this.#tasks);
  }

  async #receive(report: (failure: Failure | undefined) => void): Promise<void> {
    const { source, timeoutMs, warn } = this.#settings;
    const stopping = this.#stopping.signal;
    const late = new AbortController();
    const deadline = setTimeout(() => late.abort(), timeoutMs);
    let started = false;
    let failures = 0;

    while (!stopping.aborted && !late.signal.aborted) {
      const fault = await this.#receiveUntilFault(late.signal, () => {
        clearTimeout(deadline);
        if (started) this.reconnects++;
        started = true;
        failures = 0;
        report(undefined);
      });
      if (stopping.aborted || late.signal.aborted) break;
      if (started && fault.reason !== this.problem?.reason) {
        warn(fault.reason, `The consumer of "${source.path}" is interrupted, and keeps trying: ${fault.message}`);
      }
      this.problem = fault;
      if (!started && !fault.transient) break;
      await pause(backoffDelay(failures++, RECONNECT), stopping, late.signal);
    }
    clearTimeout(deadline);
    if (stopping.aborted) report(undefined);
    else report(late.signal.aborted ? timedOut(timeoutMs, this.problem) : this.problem);
  }

  async #receiveUntilFault(late: AbortSignal, onStarted: () => void): Promise<Fault> {
    const { source, sessions, concurrency } = this.#settings;
    let connection: Connection | undefined;
    const giveUp = (): void => void connection?.close();
    late.addEventListener('abort', giveUp);
    try {
      const reception = this.#connect();
      connection = reception.connection;
      const onOpen = (): void => {
        if (late.aborted || reception.connection.signal.aborted) return;
        this.receiving = true;
        this.problem = undefined;
        onStarted();
      };
      await (sessions ? receiveSessions(reception, concurrency, onOpen) : receiveMessages(reception, onOpen));
      return classify(connection.signal.reason, source.path);
    } catch (error) {
      await connection?.close();
      return classify(error, source.path);
    } finally {
      late.removeEventListener('abort', giveUp);
      this.receiving = false;
    }
  }

  #connect(): Reception {
    const { endpoint, timeoutMs, source, prefetch, limits, warn } = this.#settings;
    const connection = new Connection(endpoint, timeoutMs);
    const signals = { stopping: this.#stopping.signal, drained: this.#drained.signal };
    return { connection, source, deliveries: this.deliveries, prefetch, limits, warn, ...signals };
  }

  #track<T>(task: Promise<T>): Promise<T> {
    this.#tasks.add(task);
    return task.finally(() => this.#tasks.delete(task));
  }
}
