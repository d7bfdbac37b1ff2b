import { type Contract, contractOf, type EventData, type EventOf } from '../contract/contract.js';
import type { Envelope } from '../envelope/envelope.js';
import { holdsJson } from '../envelope/media-type.js';
import { copyEnvelope } from '../envelope/read-envelope.js';
import { sealedJson } from '../envelope/seal.js';
import { isTypePattern, TYPE_PATTERN } from '../envelope/type-pattern.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { EventValidationError } from '../errors/event-validation-error.js';
import { asHandlerFailure, asRefusal } from '../errors/handler-failure.js';
import { currentEventContext, withFreshContext } from '../event-context.js';
import { WIDEST_LIMITS } from '../json/limits.js';
import { freezeParsed, jsonText, parseJson } from '../json/parse-json.js';
import { type Middleware, runMiddleware } from '../middleware.js';
import { createWarn, type Logger, type Warn } from '../options/logger.js';
import { readOptions } from '../options/read-options.js';
import { rule } from '../options/rules.js';
import { compileContract } from '../validation/compile-contract.js';
import { HandlerTable, type Match } from './handler-table.js';

export interface HandlerContext {
  /** As it arrived, before any upcaster. */
  readonly envelope: Envelope;
  /** The inbox's transaction, where there is one. */
  readonly transaction: unknown;
  /** Aborts when the result is no longer wanted, as when the connection is lost. */
  readonly signal: AbortSignal;
}

/** Handles one event. Returning acknowledges it; throwing has it retried. */
export type Handler<Data> = (event: Data, context: HandlerContext) => unknown;

export interface HandlerOptions {
  /** The handler only gets events for which this is true. */
  readonly filter?: ((envelope: Envelope) => boolean) | undefined;
}

export interface EventSubscriberOptions {
  /** Runs around the validation and handling of each event that has a handler, outermost first. */
  readonly middleware?: readonly Middleware[] | undefined;
  /** What an event of a type without a handler does. `ignore` by default: it is acknowledged. */
  readonly unhandled?: 'ignore' | 'warn' | 'error' | undefined;
  /** What an event of a known type does when no handler takes its major. `error` by default: it is refused. */
  readonly unknownMajor?: 'warn' | 'error' | undefined;
  readonly logger?: Logger | undefined;
}

const RULES = {
  middleware: rule.withDefault(rule.list(rule.function<Middleware>()), []),
  unhandled: rule.withDefault(rule.oneOf('ignore', 'warn', 'error'), 'ignore'),
  unknownMajor: rule.withDefault(rule.oneOf('warn', 'error'), 'error'),
  logger: rule.logger,
};
const HANDLER_RULES = { filter: rule.function<(envelope: Envelope) => boolean>() };

type AnyMatch = Match<Handler<unknown>>;

/** Routes envelopes to typed handlers. It knows no transport: consumers and `MemoryChannel` call `dispatch`. */
export class EventSubscriber {
  readonly #table = new HandlerTable<Handler<unknown>>();
  readonly #middleware: readonly Middleware[];
  readonly #policy: Readonly<Record<'unhandled' | 'unknownMajor', string>>;
  readonly #warn: Warn;

  constructor(options?: EventSubscriberOptions) {
    const { middleware, logger, ...policy } = readOptions('EventSubscriber', options, RULES);
    this.#middleware = middleware.map(answerable);
    this.#policy = policy;
    this.#warn = createWarn(logger);
  }

  /** Handles every version of the contract's major. The handler gets valid data, as an instance of its own. */
  on<C extends Contract>(contract: C, handler: Handler<EventOf<C>>, options?: HandlerOptions): this;
  /** Handles the types that match, where `*` is one word and `#` any number. The data is as it arrived, unchecked. */
  on(pattern: string, handler: Handler<unknown>, options?: HandlerOptions): this;
  on(target: Contract | string, handler: Handler<never>, options?: HandlerOptions): this {
    if (typeof target === 'string' && !isTypePattern(target)) {
      throw new ConfigurationError('pattern', `on: ${JSON.stringify(target)} must be ${TYPE_PATTERN}`);
    }
    if (typeof handler !== 'function') throw new ConfigurationError('handler', 'on: the "handler" must be a function');
    const { filter } = readOptions('on', options, HANDLER_RULES);
    this.#table.add({
      target: typeof target === 'string' ? target : contractOf(target),
      filter,
      handler: handler as Handler<unknown>,
    });
    return this;
  }

  /**
   * Lets the handlers of `to` take events of the older major `from`, unless that has handlers of its own. Upcasters
   * chain, and what each gives is validated.
   */
  upcast<From extends Contract, To extends Contract>(
    from: From,
    to: To,
    convert: (event: EventOf<From>) => EventData<To>,
  ): this {
    if (typeof convert !== 'function') throw new ConfigurationError('convert', 'upcast: "convert" must be a function');
    this.#table.addUpcaster({
      from: contractOf(from),
      to: contractOf(to),
      convert: convert as (event: unknown) => unknown,
    });
    return this;
  }

  /** The topics that the handlers need, as AMQP binding keys. */
  topics(): string[] {
    return this.#table.topics();
  }

  /**
   * Runs the event's handlers one after another, once its data is valid for all of them. Rejects with an
   * `EventValidationError` for an invalid event or an unknown major, and otherwise with what a handler threw.
   */
  async dispatch(event: Envelope, options?: { readonly signal?: AbortSignal | undefined }): Promise<void> {
    const envelope = checked(event);
    const matches = this.#select(envelope);
    if (matches.length === 0) return;
    const handle = (final: Envelope): Promise<void> =>
      runHandlers(final === envelope ? matches : this.#select(final), final, options?.signal);
    const context = { correlationId: envelope.correlationid, causationId: envelope.id, tenantId: envelope.tenantid };
    await withFreshContext(context, () => runMiddleware(this.#middleware, envelope, checked, handle));
  }

  #select(envelope: Envelope): readonly AnyMatch[] {
    const { matches, otherMajors } = this.#table.select(envelope);
    if (otherMajors) {
      const advice = 'add a handler or an upcaster for it';
      this.#report(
        'unknownMajor',
        envelope,
        'dataversion',
        `has a major that no handler takes (they take ${otherMajors.join(', ')}); ${advice}`,
      );
      // Not even a pattern's handler gets it: an inbox would then take its down-converted copy for a duplicate.
      return [];
    }
    if (matches.length === 0) this.#report('unhandled', envelope, 'type', 'has no handler');
    return matches.filter(({ filter }) => !filter || filter(envelope));
  }

  #report(kind: 'unhandled' | 'unknownMajor', { type, dataversion }: Envelope, path: string, message: string): void {
    if (this.#policy[kind] === 'ignore') return;
    const label = `${type}${dataversion === undefined ? '' : ` ${dataversion}`}`.slice(0, 200);
    if (this.#policy[kind] === 'error') throw asRefusal(new EventValidationError(label, [{ path, message }]));
    this.#warn(`${kind} ${label}`, `${label} was passed over: its ${path} ${message}`);
  }
}

/** A middleware that swallows a failure, or does not wait for `next`, must not get the event acknowledged. */
function answerable(middleware: Middleware): Middleware {
  return async (envelope, next) => {
    let latest: Promise<void> | undefined;
    await middleware(envelope, (passed) => {
      latest = next(passed);
      return latest;
    });
    await latest;
  };
}

/** The limits are the decoder's to set. An envelope that came another way only has to be a CloudEvent. */
function checked(event: Envelope): Envelope {
  return sealedJson(Object(event)) === undefined ? refusing(() => copyEnvelope(event, WIDEST_LIMITS)) : event;
}

function refusing<T>(validate: () => T): T {
  try {
    return validate();
  } catch (error) {
    throw error instanceof EventValidationError ? asRefusal(error) : error;
  }
}

async function runHandlers(
  matches: readonly AnyMatch[],
  envelope: Envelope,
  signal: AbortSignal | undefined,
): Promise<void> {
  const events = refusing(() => matches.map((match) => eventFor(match, envelope)));
  const context = {
    envelope,
    transaction: currentEventContext()?.transaction,
    signal: signal ?? new AbortController().signal,
  };
  try {
    for (const [index, { handler }] of matches.entries()) await handler(events[index], context);
  } catch (error) {
    throw asHandlerFailure(error);
  }
}

function eventFor({ target, upcasters }: AnyMatch, envelope: Envelope): unknown {
  const bytes = envelope.data_base64 === undefined ? undefined : Buffer.from(envelope.data_base64, 'base64');
  if (typeof target === 'string') return bytes ?? envelope.data;
  let { data } = envelope;
  if (bytes && holdsJson(envelope.datacontenttype)) {
    // Some SDKs send JSON that they were given as bytes in this way.
    data = parseJson(jsonText(bytes), 'data');
    freezeParsed(data, WIDEST_LIMITS);
  }
  for (const { from, to, convert } of upcasters) {
    data = compileContract(to).capture(convert(compileContract(from).restore(data)), WIDEST_LIMITS);
  }
  return compileContract(target).restore(data);
}
