import { channelError, type Failure } from '../channel/failure.js';
import type { Envelope } from '../envelope/envelope.js';
import { ChannelError } from '../errors/channel-error.js';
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

const TOO_LATE = new ConfigurationError('middleware', 'A middleware called next() after it had finished');
const STALL_MS = 30_000;

interface Arrival extends Routed {
  resolve(failures: Promise<ChannelError[]>): void;
  reject(error: unknown): void;
}

/** What the channels have said of one event so far. */
interface Fate {
  /** What a caller publishes again: the event before any middleware, unless one gave it another id. */
  readonly envelope: Envelope;
  readonly taken: Set<string>;
  readonly doubted: Set<string>;
  /** Of the latest attempt. */
  failures: Promise<ChannelError[]>;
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
  /** By id, since a middleware may retry. */
  readonly #fates = new Map<string, Fate>();

  constructor(stages: Stages, events: readonly Outgoing[]) {
    this.#stages = stages;
    this.#events = events;
    this.#held = events.map(() => []);
    this.#missing = events.length;
  }

  /** Gives the envelopes as they left. */
  async run(): Promise<Envelope[]> {
    const results = await Promise.allSettled(this.#events.map((event, index) => this.#runOne(event, index)));
    if (this.#veto) throw this.#veto.error;
    this.#veto = { error: TOO_LATE };
    const fates = [...this.#fates.values()];
    const failures = (await Promise.all(fates.map((fate) => fate.failures))).flat();
    const thrown = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
    if (thrown.every((error) => error instanceof PublishError)) {
      throwIfFailed(
        failures,
        fates.map((fate) => fate.envelope),
      );
    }
    if (thrown.length > 0) throw thrown.find((error) => !(error instanceof PublishError)) ?? thrown[0];
    return results.map((result) => (result as PromiseFulfilledResult<Envelope>).value);
  }

  async #runOne(event: Outgoing, index: number): Promise<Envelope> {
    const { middleware, recheck, route } = this.#stages;
    let passed: Envelope | undefined;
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
          passed = envelope;
          return this.#arrive(routed, index);
        },
      );
      if (passed) return passed;
      if (refused) throw refused.error;
      throw this.#dropped();
    } catch (error) {
      if (!passed) this.#forbid(error);
      throw error;
    }
  }

  async #arrive(routed: Routed, index: number): Promise<void> {
    if (this.#veto) throw this.#veto.error;
    const { envelope } = routed;
    const failures = new Promise<ChannelError[]>((resolve, reject) => {
      const waiting = this.#held?.[index];
      if (!waiting) return resolve(this.#stages.send([routed]));
      if (waiting.push({ ...routed, resolve, reject }) === 1) this.#missing--;
      if (this.#missing === 0) this.#release();
      else this.#watch();
    });
    const given = this.#events[index]?.envelope;
    const fate = this.#fates.get(envelope.id) ?? {
      envelope: given?.id === envelope.id ? given : envelope,
      taken: new Set(),
      doubted: new Set(),
      failures,
    };
    this.#fates.set(envelope.id, fate);
    fate.failures = Promise.all([failures, fate.failures]).then(([found]) => weighAttempt(fate, routed, found));
    throwIfFailed(await fate.failures, [envelope]);
  }

  #release(): void {
    const arrivals = this.#takeHeld();
    const byId = this.#stages.send(arrivals).then((failures) => {
      const grouped = new Map<string | undefined, ChannelError[]>();
      for (const failure of failures) grouped.set(failure.eventId, [...(grouped.get(failure.eventId) ?? []), failure]);
      return grouped;
    });
    for (const { envelope, resolve } of arrivals) resolve(byId.then((grouped) => grouped.get(envelope.id) ?? []));
  }

  #forbid(error: unknown): void {
    this.#veto ??= { error };
    for (const { reject } of this.#takeHeld()) reject(error);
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

/** The failures of one attempt. A channel that took the event before has it, and one that may have stays in doubt. */
function weighAttempt({ taken, doubted }: Fate, { channels }: Routed, found: ChannelError[]): ChannelError[] {
  for (const { name } of channels) if (!found.some(({ channel }) => channel === name)) taken.add(name);
  return found
    .filter(({ channel }) => !taken.has(channel))
    .map((failure) => {
      if (failure.outcome === 'unknown') doubted.add(failure.channel);
      if (failure.outcome === 'unknown' || !doubted.has(failure.channel)) return failure;
      const message = `${failure.message}, but an earlier attempt may have arrived`;
      return new ChannelError(message, { ...failure, cause: failure.cause, outcome: 'unknown' });
    });
}
