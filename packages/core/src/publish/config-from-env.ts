import { channelRules } from '../channel/channel-options.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { closest } from '../options/closest.js';
import { type ChannelConfig, fromEnvironment, PACKAGED_TRANSPORTS, type PublisherConfig } from './create-publisher.js';

const PREFIX = 'TIDINGS_';
const PUBLISHER_OPTIONS = ['source', 'dataSchemaBaseUrl', 'extensions', 'limits'];
const BUILT_IN = ['memory', 'console', ...PACKAGED_TRANSPORTS.keys()];

const upperSnake = (transport: string): string => transport.toUpperCase().replaceAll('-', '_');
const camel = (name: string): string => name.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/**
 * Reads a configuration for `createPublisher` from `TIDINGS_SOURCE`, `TIDINGS_TRANSPORT` and one variable for each of
 * the channel's options, such as `TIDINGS_TIMEOUT_MS`. With several transports (`rabbitmq,webhook`), a variable names
 * its own: `TIDINGS_WEBHOOK_URL`. Values are trimmed and stay text, for each channel to read; an empty one is unset.
 */
export function configFromEnv(
  env: Readonly<Record<string, string | undefined>> = process.env,
): PublisherConfig & { readonly channels: readonly ChannelConfig[] } {
  const variables = new Map<string, string>();
  for (const [name, raw] of Object.entries(env)) {
    // Docker's --env-file and cmd.exe keep the quotes that a shell would take off.
    const value = name.startsWith(PREFIX)
      ? String(raw ?? '')
          .trim()
          .replace(/^(["'])(.*)\1$/s, '$2')
      : '';
    if (value !== '') variables.set(name.slice(PREFIX.length), value);
  }
  required(variables, 'SOURCE', 'who publishes, such as /orders');
  const transports = required(variables, 'TRANSPORT', `one or more of ${BUILT_IN.join(', ')}`)
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  variables.delete('TRANSPORT');

  const publisher: Record<string, string> = {};
  const shared: Record<string, string> = {};
  const own = new Map([...BUILT_IN, ...transports].map((transport) => [transport, {} as Record<string, string>]));
  for (const [name, value] of variables) {
    const option = camel(name);
    const owner = [...own].find(([transport]) => name.startsWith(`${upperSnake(transport)}_`));
    if (PUBLISHER_OPTIONS.includes(option)) publisher[option] = value;
    else if (owner) owner[1][camel(name.slice(owner[0].length + 1))] = value;
    else if (transports.length === 1 || (option in channelRules && option !== 'name')) shared[option] = value;
    else {
      const choices = transports.map((transport) => `${PREFIX}${upperSnake(transport)}_${name}`).join(' or ');
      throw new ConfigurationError(option, `With several transports, ${PREFIX}${name} must name its own: ${choices}`);
    }
  }
  const channels = transports.map((transport) => ({ ...shared, ...own.get(transport), transport }));
  for (const channel of channels) fromEnvironment.add(channel);
  return { ...(publisher as { source: string }), channels };
}

function required(variables: ReadonlyMap<string, string>, name: string, meaning: string): string {
  const value = variables.get(name);
  if (value !== undefined) return value;
  const near = closest(name, [...variables.keys()]);
  const advice = near ? `is ${PREFIX}${near} a misspelling of it?` : `set it to ${meaning}`;
  throw new ConfigurationError(camel(name), `${PREFIX}${name} is not set; ${advice}`);
}
