import type { ContentMode } from '../envelope/envelope.js';
import type { Logger } from '../options/logger.js';
import { rule } from '../options/rules.js';

/** What every transport's channel takes. */
export interface ChannelOptions {
  /** For routes and errors. The transport's name by default. */
  readonly name?: string | undefined;
  /** `structured` by default. */
  readonly mode?: ContentMode | undefined;
  /** How long a send may take, over all retries. 30 s by default. */
  readonly timeoutMs?: number | undefined;
  /** Past this many bytes of unsettled events, sends are refused at once. 256 MiB by default. */
  readonly maxPendingBytes?: number | undefined;
  readonly logger?: Logger | undefined;
}

/** The rules of `ChannelOptions`. */
export const channelRules = {
  name: rule.string,
  mode: rule.withDefault(rule.oneOf('structured', 'binary'), 'structured'),
  timeoutMs: rule.withDefault(rule.milliseconds(), 30_000),
  maxPendingBytes: rule.withDefault(rule.integer(1), 256 * 1024 * 1024),
  logger: rule.logger,
};
