import { ConfigurationError } from '@tidings/core';
import { limitsRule, type OptionsFrom, readOptions, rule } from '@tidings/core/internal';
import { originRule, tokenRule } from '../header-rules.js';
import { secretRule } from '../signature.js';
import type { WebhookHandlerOptions } from './handler-options.js';

const rules = {
  subscriber: rule.required(rule.withMethods<WebhookHandlerOptions['subscriber']>('an EventSubscriber', 'dispatch')),
  secret: secretRule,
  allowUnsigned: rule.withDefault(rule.boolean, false),
  allowBinary: rule.withDefault(rule.boolean, false),
  token: rule.list(tokenRule, { min: 1 }),
  toleranceMs: rule.withDefault(rule.milliseconds(1000), 5 * 60_000),
  maxBodyBytes: rule.integer(1, 2 ** 28),
  limits: limitsRule,
  allowedOrigins: rule.withDefault(rule.list(originRule, { separator: /,/ }), ['*']),
  allowedRate: rule.integer(1),
  logger: rule.logger,
};

export type HandlerSettings = OptionsFrom<typeof rules>;

export function readHandlerOptions(owner: string, options: WebhookHandlerOptions): HandlerSettings {
  const settings = readOptions(owner, options, rules);
  if (!settings.secret && !settings.allowUnsigned) {
    const advice = 'to take events from anyone who reaches the URL, say allowUnsigned: true';
    throw new ConfigurationError('secret', `${owner}: the option "secret" is required; ${advice}`);
  }
  if (settings.secret && settings.allowUnsigned) {
    throw new ConfigurationError('allowUnsigned', `${owner}: give either "secret" or "allowUnsigned", not both`);
  }
  return settings;
}
