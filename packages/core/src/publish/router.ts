import type { Channel } from '../channel/channel.js';
import { type Contract, contractOf, isContract } from '../contract/contract.js';
import type { Envelope } from '../envelope/envelope.js';
import { isTypePattern, TYPE_PATTERN, typeMatcher } from '../envelope/type-pattern.js';
import { identityOf, majorOf } from '../envelope/version.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { readOptions } from '../options/read-options.js';
import { rule } from '../options/rules.js';

type Predicate = (envelope: Envelope) => boolean;
type Match = Contract | string | Predicate;

/** Sends the events that `match` to `channels`. An event goes to the channels of every route that it matches. */
export interface Route {
  /** A contract (any version of its major), a type pattern such as `order.*`, a predicate, or a list of these. */
  readonly match: Match | readonly Match[];
  readonly channels: readonly string[];
}

const ROUTE_RULES = {
  match: rule.required(
    rule.list(
      rule.where<Match>(
        `a contract, a predicate or ${TYPE_PATTERN}`,
        (value) => isTypePattern(value) || isContract(value) || typeof value === 'function',
      ),
      { min: 1 },
    ),
  ),
  channels: rule.required(rule.list(rule.string, { min: 1 })),
};

/** Picks the channels of an event. */
export class Router {
  readonly #channels: readonly Channel[];
  readonly #routes: readonly { matches: Predicate[]; channels: readonly Channel[] }[] | undefined;

  constructor(channels: readonly Channel[], routes: readonly Route[] | undefined) {
    this.#channels = channels;
    const twice = channels.find(({ name }, index) => channels.findIndex((other) => other.name === name) < index);
    if (twice) {
      throw new ConfigurationError('channels', `Two "channels" are named "${twice.name}"; give each its own "name"`);
    }
    this.#routes = routes?.map((route, index) => {
      const { match, channels: names } = readOptions('EventPublisher', route, ROUTE_RULES, `routes[${index}].`);
      return { matches: match.map(predicateOf), channels: this.named(names, 'routes') };
    });
  }

  named(names: readonly string[], option: string): readonly Channel[] {
    const known = this.#channels.map((channel) => channel.name);
    const missing = names.findIndex((name) => !known.includes(name));
    if (missing < 0) return this.#channels.filter((channel) => names.includes(channel.name));
    throw new ConfigurationError(
      option,
      `"${option}" names the channel "${names[missing]}", but there is only ${known.join(', ')}`,
    );
  }

  /** `original` is what a down-converted copy was made from; a copy with no route of its own follows it. */
  channelsFor(envelope: Envelope, original?: Envelope): readonly Channel[] {
    if (!this.#routes) return this.#channels;
    const routes = this.#routes.filter((route) => route.matches.some((matches) => matches(envelope)));
    if (routes.length > 0)
      return this.#channels.filter((each) => routes.some((route) => route.channels.includes(each)));
    if (original) return this.channelsFor(original);
    throw new ConfigurationError(
      'routes',
      `${envelope.type} matches none of the "routes", so it was not sent; add one for it`,
    );
  }
}

function predicateOf(match: Match): Predicate {
  if (typeof match === 'string') return typeMatcher(match);
  if (!isContract(match) && !/^class\b/.test(String(match))) return match;
  const { identity } = contractOf(match);
  return (envelope) => identityOf(envelope.type, majorOf(envelope)) === identity;
}
