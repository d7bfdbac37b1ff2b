import type { Channel } from '../channel/channel.js';
import { channelError, refusalOf } from '../channel/failure.js';
import type { ContractDefinition } from '../contract/contract.js';
import type { Envelope } from '../envelope/envelope.js';
import { copyEnvelope } from '../envelope/read-envelope.js';
import { PublishError } from '../errors/publish-error.js';
import { InFlight } from '../flow/in-flight.js';
import type { FullLimits } from '../json/limits.js';
import type { Middleware } from '../middleware.js';
import type { Warn } from '../options/logger.js';
import { compileContract } from '../validation/compile-contract.js';
import { failuresOf, fanOut, type Routed, sendTo, throwIfFailed } from './fan-out.js';
import { MiddlewareRun } from './middleware-run.js';
import type { Delivery, Outgoing } from './outgoing.js';
import type { Router } from './router.js';

/** Checks a ready envelope, and its data too where there is a contract. */
export function checkEnvelope(
  event: unknown,
  limits: FullLimits,
  definition: ContractDefinition | undefined,
): Envelope {
  return copyEnvelope(event, limits, definition && ((data) => compileContract(definition).recapture(data, limits)));
}

/** The way of valid events: middleware, routing, channels. */
export class Pipeline {
  readonly #inFlight = new InFlight();
  #closed = false;

  constructor(
    private readonly middleware: readonly Middleware[],
    private readonly router: Router,
    private readonly limits: FullLimits,
    private readonly warn: Warn,
  ) {}

  get closed(): boolean {
    return this.#closed;
  }

  /**
   * Reaches the channels in this tick unless a middleware waits, which is what keeps calls in order. `result` makes the
   * caller's answer of the envelopes as they left, and so spares the usual case a second promise.
   */
  deliver<T>(events: readonly Outgoing[], delivery: Delivery, result: (sent: readonly Envelope[]) => T): Promise<T> {
    const refusal = refusalOf(this.#closed, delivery.options.signal);
    if (refusal) {
      const failures = events.flatMap((event) =>
        this.#route(event, event.envelope, delivery).channels.map(({ name }) =>
          channelError(name, event.envelope.id, refusal),
        ),
      );
      throwIfFailed(
        failures,
        events.map((event) => event.envelope),
      );
    }
    if (this.middleware.length > 0) return this.#track(() => this.#throughMiddleware(events, delivery).then(result));

    const [first] = events;
    const channels = events.length === 1 && first ? this.#route(first, first.envelope, delivery).channels : undefined;
    if (first && channels?.length === 1)
      return this.#sendOne(channels[0] as Channel, [first.envelope], delivery, result);

    const routed = events.map((event) =>
      channels ? { ...event, channels } : this.#route(event, event.envelope, delivery),
    );
    return this.#track(async () => {
      const envelopes = events.map((event) => event.envelope);
      throwIfFailed(await fanOut(routed, delivery.options, this.warn), envelopes);
      return result(envelopes);
    });
  }

  /** Refuses further events, and resolves once those under way have settled. */
  close(): Promise<void> {
    this.#closed = true;
    return this.#inFlight.idle();
  }

  #sendOne<T>(
    channel: Channel,
    envelopes: readonly Envelope[],
    { options }: Delivery,
    result: (sent: readonly Envelope[]) => T,
  ): Promise<T> {
    this.#inFlight.begin();
    return sendTo(channel, envelopes, options, this.warn).then(
      () => {
        this.#inFlight.end();
        return result(envelopes);
      },
      (error) => {
        this.#inFlight.end();
        throw new PublishError(failuresOf(error, channel, envelopes), envelopes);
      },
    );
  }

  #track<T>(work: () => Promise<T>): Promise<T> {
    this.#inFlight.begin();
    return work().finally(() => this.#inFlight.end());
  }

  #throughMiddleware(events: readonly Outgoing[], delivery: Delivery): Promise<Envelope[]> {
    return new MiddlewareRun(
      {
        middleware: this.middleware,
        // Frozen data that passed once needs no second look at the contract.
        recheck: ({ definition }, replaced, before) =>
          checkEnvelope(replaced, this.limits, replaced?.data === before.data ? undefined : definition),
        route: (event, envelope) => this.#route(event, envelope, delivery),
        send: (routed) => fanOut(routed, delivery.options, this.warn),
      },
      events,
    ).run();
  }

  #route({ original }: Outgoing, envelope: Envelope, { channels }: Delivery): Routed {
    return { envelope, channels: channels ?? this.router.channelsFor(envelope, original) };
  }
}
