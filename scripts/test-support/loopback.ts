import { once } from 'node:events';
import { type AddressInfo, createServer, type Server } from 'node:net';

/** Starts `server` on loopback and gives its port. */
export async function listen(server: Server, port = 0): Promise<number> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

/**
 * A loopback port that nothing listens on. It lies below the ephemeral range, so that no outgoing connection takes it
 * while a test has its server stopped.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const server = createServer();
    const port = await listen(server, 10_000 + Math.floor(Math.random() * 15_000)).catch(() => undefined);
    if (port === undefined) continue;
    await once(server.close(), 'close');
    return port;
  }
}
