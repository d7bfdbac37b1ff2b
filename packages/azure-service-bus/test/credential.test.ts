import { execFile, spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { available } from '../../../scripts/test-support/available.js';
import { createCertificates } from '../../rabbitmq/test/support/certificates.js';
import { ServiceBusChannel } from '../src/index.js';
import { event } from './support/events.js';
import { startServiceBusPeer } from './support/service-bus-peer.js';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

async function startTlsPeer() {
  const folder = await mkdtemp(join(tmpdir(), 'tidings-service-bus-'));
  await createCertificates(folder);
  const [key, cert] = await Promise.all(
    ['server.key', 'server.pem'].map((file) => readFile(join(folder, file), 'utf8')),
  );
  const peer = await startServiceBusPeer({ queues: ['q'], tls: { key, cert } });
  onTestFinished(() => peer.stop().then(() => rm(folder, { recursive: true })));
  return { peer, namespace: `localhost:${peer.port}`, authority: join(folder, 'ca.pem') };
}

describe.runIf(available('openssl', spawnSync('openssl', ['version']).status === 0, 'install OpenSSL'))(
  'over TLS',
  () => {
    test('a token credential is used, each way for it to fail is told apart, and the process exits', async () => {
      const { peer, namespace, authority } = await startTlsPeer();
      // Node takes a further authority only at its start.
      const { stdout } = await promisify(execFile)(
        process.execPath,
        ['--import', 'tsx', pathOf('support/send-with-credentials.ts'), namespace, peer.token],
        { cwd: pathOf('../../..'), env: { ...process.env, NODE_EXTRA_CA_CERTS: authority }, timeout: 45_000 },
      );

      const unauthorized = { reason: 'unauthorized', outcome: 'not-sent' };
      expect(JSON.parse(stdout)).toMatchObject({
        valid: 'sent',
        wrong: { ...unauthorized, retryable: false },
        empty: { ...unauthorized, retryable: true },
        failing: {
          ...unauthorized,
          retryable: true,
          message: expect.stringContaining('the identity provider is down'),
        },
        silent: { reason: 'timeout', outcome: 'not-sent' },
        scopes: ['https://servicebus.azure.net//.default'],
      });
      expect(stdout).not.toContain('hunter2');
      expect(peer.messages('q')).toHaveLength(1);
    });

    test('a service whose certificate is not trusted gets no token and no event', async () => {
      const { namespace } = await startTlsPeer();
      let asked = 0;
      const credential = {
        getToken: async () => ({ token: `${asked++}`, expiresOnTimestamp: Date.now() + 3_600_000 }),
      };
      const channel = new ServiceBusChannel({
        namespace,
        credential,
        queue: 'q',
        timeoutMs: 2000,
        logger: { warn() {} },
      });
      const message = expect.stringContaining('certificate');
      await expect(channel.send(event())).rejects.toMatchObject({ outcome: 'not-sent', message });
      await channel.close();
      expect(asked).toBe(0);
    });
  },
);
