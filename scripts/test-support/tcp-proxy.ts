import { connect, createServer, type Socket } from 'node:net';
import { listen } from './loopback.js';

/** A loopback proxy that breaks connections on demand. */
export interface TcpProxy {
  readonly port: number;
  /** Resets every open connection. */
  cut(): void;
  /** Holds all bytes, on new connections too, until `restore`. */
  stall(): void;
  /** Drops the server's side of every open connection, and never tells the client. */
  halfOpen(): void;
  /** Resets open and new connections until `restore`. */
  refuse(): void;
  restore(): void;
  close(): Promise<void>;
}

interface Link {
  readonly client: Socket;
  readonly server: Socket;
}

export async function startTcpProxy(targetPort: number): Promise<TcpProxy> {
  const links = new Set<Link>();
  const orphans = new Set<Socket>();
  let state: 'open' | 'stalled' | 'refusing' = 'open';

  const flow = ({ client, server }: Link): unknown => client.pipe(server).pipe(client);
  const hold = ({ client, server }: Link): void => {
    client.unpipe(server).pause();
    server.unpipe(client).pause();
  };
  const cut = (): void => {
    for (const client of [...orphans, ...[...links].map((link) => link.client)]) client.resetAndDestroy();
    for (const { server } of links) server.destroy();
    links.clear();
    orphans.clear();
  };

  const proxy = createServer({ noDelay: true }, (client) => {
    client.on('error', () => {});
    if (state === 'refusing') return void client.resetAndDestroy();
    const server = connect({ host: '127.0.0.1', port: targetPort, noDelay: true });
    const link = { client, server };
    links.add(link);
    server.on('error', () => {});
    server.on('close', () => links.delete(link) && client.destroySoon());
    client.on('close', () => orphans.delete(client) || (links.delete(link) && server.destroySoon()));
    if (state === 'open') flow(link);
  });

  return {
    port: await listen(proxy),
    cut,
    stall() {
      state = 'stalled';
      links.forEach(hold);
    },
    halfOpen() {
      for (const link of links) {
        hold(link);
        links.delete(link);
        orphans.add(link.client.resume());
        link.server.destroy();
      }
    },
    refuse() {
      state = 'refusing';
      cut();
    },
    restore() {
      if (state === 'stalled') links.forEach(flow);
      state = 'open';
    },
    close() {
      cut();
      return new Promise((resolve) => proxy.close(() => resolve()));
    },
  };
}
