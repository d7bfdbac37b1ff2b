import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { type Envelope, fromStructured } from '@tidings/core';
import { listen } from '../../../../scripts/test-support/loopback.js';
import { startTcpProxy } from '../../../../scripts/test-support/tcp-proxy.js';

/** The peer of a `CollectorChannel`, behind a proxy that fails on demand. */
export async function startCollector({ maxBytes }: { maxBytes: number }) {
  const events: Envelope[] = [];
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    if (body.length <= maxBytes) events.push(fromStructured(body));
    response.writeHead(body.length <= maxBytes ? 204 : 413).end();
  });
  const proxy = await startTcpProxy(await listen(server));
  const close = async (): Promise<void> => {
    await proxy.close();
    server.close().closeAllConnections();
  };
  return { url: `http://127.0.0.1:${proxy.port}/`, events, proxy, close };
}
