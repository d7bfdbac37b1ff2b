import type { TokenCredential } from '@azure/service-bus';
import type { ChannelError } from '@tidings/core';
import { ServiceBusChannel } from '../../src/index.js';
import { event } from './events.js';

// A program: it sends one event with each of several credentials, prints the outcomes, and has to exit by itself.

const [namespace, token] = process.argv.slice(2) as [string, string];
const scopes = new Set<unknown>();
const giving =
  (token: string): TokenCredential['getToken'] =>
  async (scope) => {
    scopes.add(scope);
    return { token, expiresOnTimestamp: Date.now() + 3_600_000 };
  };

const credentials: Record<string, TokenCredential['getToken']> = {
  valid: giving(token),
  wrong: giving('hunter2'),
  empty: async () => null,
  failing: () => Promise.reject(new Error('the identity provider is down')),
  silent: () => new Promise(() => {}),
};

const outcomes: Record<string, unknown> = {};
for (const [name, getToken] of Object.entries(credentials)) {
  const timeoutMs = name === 'silent' ? 500 : 30_000;
  const channel = new ServiceBusChannel({
    namespace,
    credential: { getToken },
    queue: 'q',
    timeoutMs,
    logger: { warn() {} },
  });
  outcomes[name] = await channel.send(event()).then(
    () => 'sent',
    ({ reason, retryable, outcome, message }: ChannelError) => ({ reason, retryable, outcome, message }),
  );
  await channel.close();
}
process.stdout.write(JSON.stringify({ ...outcomes, scopes: [...scopes] }));
