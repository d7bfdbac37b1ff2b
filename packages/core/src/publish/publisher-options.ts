import type { Channel } from '../channel/channel.js';
import type { Extensions } from '../envelope/envelope.js';
import { type Limits, limitsRule } from '../json/limits.js';
import type { Middleware } from '../middleware.js';
import type { Logger } from '../options/logger.js';
import { rule } from '../options/rules.js';
import type { DownConverter } from './down-converter.js';
import type { Route } from './router.js';

export interface EventPublisherOptions {
  /** Who publishes, as a URI reference such as `/orders`. */
  readonly source: string;
  readonly channels: readonly Channel[];
  /** Runs after validation, outermost first. */
  readonly middleware?: readonly Middleware[] | undefined;
  /** Without routes every event goes to every channel. With them, one that matches none is refused. */
  readonly routes?: readonly Route[] | undefined;
  /** Where the exported schemas are served. `dataschema` becomes `<base>/<type>/<version>.json`. */
  readonly dataSchemaBaseUrl?: string | undefined;
  /** Added to every envelope that this publisher makes. */
  readonly extensions?: Extensions | undefined;
  readonly limits?: Limits | undefined;
  readonly downConverters?: readonly DownConverter[] | undefined;
  readonly logger?: Logger | undefined;
}

export const channelRule = rule.where<Channel>('a channel, with a name, send and close', (value) => {
  const { name, send, close } = Object(value) as Partial<Channel>;
  return typeof name === 'string' && typeof send === 'function' && typeof close === 'function';
});

/** @internal Its inferred type would not compile before TypeScript 5.7. */
export const publisherRules = {
  source: rule.required(rule.string),
  channels: rule.required(rule.list(channelRule, { min: 1 })),
  middleware: rule.withDefault(rule.list(rule.function<Middleware>()), []),
  routes: rule.list(rule.object<Route>(), { min: 1 }),
  dataSchemaBaseUrl: rule.string,
  extensions: rule.object<Extensions>(),
  limits: limitsRule,
  downConverters: rule.withDefault(
    rule.list(rule.withMethods<DownConverter>('what downConverter() gives', 'convert')),
    [],
  ),
  logger: rule.logger,
};
