import { ConfigurationError } from '@tidings/core';
import { channelRules, type OptionsFrom, type Rule, readOptions, rule } from '@tidings/core/internal';
import type { Dispatcher } from 'undici';
import { originRule, tokenRule } from '../header-rules.js';
import { secretRule } from '../signature.js';
import type { WebhookChannelOptions } from './channel-options.js';

export const OWNER = 'WebhookChannel';

const urlRule: Rule<URL> = {
  expected: 'an http: or https: URL, with any @ / ? or # in its password percent-encoded',
  read(value) {
    const text = value instanceof URL ? value.href : value;
    const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
    return url?.protocol === 'https:' || url?.protocol === 'http:' ? url : undefined;
  },
};

const handshakeRules = { origin: rule.required(originRule), rate: rule.integer(1) };

const handshakeRule: Rule<OptionsFrom<typeof handshakeRules>> = {
  expected: "an object such as { origin: 'events.example.com' }",
  read(value, owner, name) {
    const given = rule.object().read(value, owner, name);
    return given && readOptions(owner, given, handshakeRules, `${name}.`);
  },
};

const rules = {
  ...channelRules,
  url: rule.required(urlRule),
  secret: secretRule,
  token: tokenRule,
  headers: rule.either(rule.function<() => unknown>(), rule.object<Record<string, unknown>>()),
  concurrency: rule.withDefault(rule.integer(1), 32),
  maxAttempts: rule.withDefault(rule.integer(1), Number.POSITIVE_INFINITY),
  batch: rule.withDefault(rule.boolean, false),
  maxBatchBytes: rule.withDefault(rule.integer(1), 1024 * 1024),
  handshake: handshakeRule,
  publicOnly: rule.withDefault(rule.boolean, false),
  dispatcher: rule.withMethods<Pick<Dispatcher, 'dispatch'>>('an undici dispatcher', 'dispatch'),
};

export type ChannelSettings = OptionsFrom<typeof rules>;

export function readChannelOptions(options: WebhookChannelOptions): ChannelSettings {
  const settings = readOptions(OWNER, options, rules);
  if (settings.publicOnly && settings.dispatcher) {
    const why = 'the dispatcher makes its own connections, whose addresses the channel cannot check';
    throw new ConfigurationError('publicOnly', `${OWNER}: "publicOnly" cannot be used with "dispatcher": ${why}`);
  }
  if (settings.token && (settings.url.username || settings.url.password)) {
    throw new ConfigurationError('token', `${OWNER}: give either "token" or a user and password in "url", not both`);
  }
  return settings;
}
