import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { startApp } from './app.js';
import { orderServer } from './infrastructure/http.js';

/** Takes orders over HTTP until the process is told to stop, and then drains. */
export async function serve(port: number): Promise<void> {
  const app = await startApp('console');
  try {
    const server = orderServer(app.service).listen(port, '127.0.0.1');
    await once(server, 'listening');
    console.error(`Taking orders at http://127.0.0.1:${(server.address() as AddressInfo).port}/orders`);
    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    await once(server.close(), 'close');
  } finally {
    await app.close();
  }
}
