import { channelError, type Failure } from '../channel/failure.js';
import type { Envelope } from '../envelope/envelope.js';
import type { ChannelError } from '../errors/channel-error.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { PublishError } from '../errors/publish-error.js';
import { type Middleware, runMiddleware } from '../middleware.js';
import { type Routed, throwIfFailed } from './fan-out.js';
import type { Outgoing } from './outgoing.js';

/** What lies around the middleware. */
export interface Stages {
  readonly middleware: readonly Middleware[];
  recheck(event: Outgoing, replaced: Envelope, before: Envelope): Envelope;
  route(event: Outgoing, envelope: Envelope): Routed;
  send(events: readonly Routed[]): Promise<ChannelError[]>;
}

const DROPPED: Failure = {
  message: 'a middleware finished without passing an event of this call on to next()',
  reason: 'rejected',
  retryable: false,
  scope: 'event',
};

const STALL_MS = 30_000;

interface Arrival extends Routed {
  readonly settle: (failures: Promise<ChannelError[]>) => void;
}

/**
 * Takes the events of one call through the middleware, each on its own. They wait for each other behind the last
 * middleware, so that all are valid before any is sent and a channel gets them together. The result is what the
 * channels said: a middleware that drops an event, swallows an error or does not wait cannot make it a success.
 */
export class MiddlewareRun {
  readonly #stages: Stages;
  readonly #events: readonly Outgoing[];
  /** By event, until they are let go. */
  #held: Arrival[][] | undefined;
  #missing: number;
  #stall: NodeJS.Timeout | undefined;
  /** Why nothing of this call may be sent any more. */
  #veto: { readonly error: unknown } | undefined;
  /** The latest attempt for each id, since a middleware may retry. */
  readonly #attempts = new Map<string, { readonly envelope: Envelope; readonly failures: Promise<ChannelError[]> }>();

  constructor(stages: Stages, events: readonly Outgoing[]) {
    this.#stages = stages;
    this.#events = events;
    this.#held = events.map(() => []);
    this.#missing = events.length;
  }

  async run(): Promise<void> {
    const results = await Promise.allSettled(this.#events.map((event, index) => this.#runOne(event, index)));
    const attempts = [...this.#attempts.values()];
    const veto = this.#veto;
    this.#veto ??= { error: new ConfigurationError('middleware', 'A middleware called next() after it had finished') };
    const failures = (await Promise.all(attempts.map((attempt) => attempt.failures))).flat();
    if (veto) throw veto.error;
    const thrown = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
    const own = thrown.filter((error) => !(error instanceof PublishError));
    if (own.length > 0) throw own[0];
    throwIfFailed(
      failures,
      attempts.map((attempt) => attempt.envelope),
    );
    if (thrown.length > 0) throw thrown[0];
  }

  async #runOne(event: Outgoing, index: number): Promise<void> {
    const { middleware, recheck, route } = this.#stages;
    let passed = false;
    let refused: { readonly error: unknown } | undefined;
    const noting = <T>(step: () => T): T => {
      try {
        return step();
      } catch (error) {
        refused = { error };
        throw error;
      }
    };
    try {
      await runMiddleware(
        middleware,
        event.envelope,
        (replaced, before) => noting(() => recheck(event, replaced, before)),
        (envelope) => {
          const routed = noting(() => route(event, envelope));
          passed = true;
          return this.#arrive(routed, index);
        },
      );
      if (passed) return;
      if (refused) throw refused.error;
      throw this.#dropped();
    } catch (error) {
      if (!passed) this.#forbid(error);
      throw error;
    }
  }

  #arrive(routed: Routed, index: number): Promise<void> {
    const { envelope } = routed;
    const failures = new Promise<ChannelError[]>((settle) => {
      const waiting = this.#held?.[index];
      if (!waiting) return settle(this.#veto ? [] : this.#stages.send([routed]));
      if (waiting.push({ ...routed, settle }) === 1) this.#missing--;
      if (this.#missing === 0) this.#release();
      else this.#watch();
    });
    const vetoed = (): boolean => this.#veto !== undefined && !this.#attempts.has(envelope.id);
    if (!this.#veto) this.#attempts.set(envelope.id, { envelope, failures });
    return failures.then((found) => {
      if (vetoed()) throw this.#veto?.error;
      throwIfFailed(found, [envelope]);
    });
  }

  #release(): void {
    const arrivals = this.#takeHeld();
    const byId = this.#stages.send(arrivals).then((failures) => {
      const grouped = new Map<string | undefined, ChannelError[]>();
      for (const failure of failures) grouped.set(failure.eventId, [...(grouped.get(failure.eventId) ?? []), failure]);
      return grouped;
    });
    for (const { envelope, settle } of arrivals) settle(byId.then((grouped) => grouped.get(envelope.id) ?? []));
  }

  #forbid(error: unknown): void {
    this.#veto ??= { error };
    this.#attempts.clear();
    for (const { settle } of this.#takeHeld()) settle(Promise.resolve([]));
  }

  #takeHeld(): Arrival[] {
    const arrivals = this.#held?.flat() ?? [];
    this.#held = undefined;
    clearTimeout(this.#stall);
    return arrivals;
  }

  /** A middleware that admits one event only when another is done would wait here for ever. */
  #watch(): void {
    this.#stall?.refresh();
    this.#stall ??= setTimeout(() => {
      const fault = `held back some events of one call for ${STALL_MS} ms while the others waited, so none was sent`;
      this.#forbid(new ConfigurationError('middleware', `A middleware ${fault}; it must let them all reach next()`));
    }, STALL_MS);
  }

  #dropped(): PublishError {
    const events = this.#events;
    const failures = events.flatMap((event) =>
      this.#stages
        .route(event, event.envelope)
        .channels.map(({ name }) => channelError(name, event.envelope.id, DROPPED)),
    );
    return new PublishError(
      failures,
      events.map((event) => event.envelope),
    );
  }
}
