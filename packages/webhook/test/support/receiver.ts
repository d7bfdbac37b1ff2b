import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { Webhook } from 'standardwebhooks';
import { freePort, listen } from '../../../../scripts/test-support/loopback.js';

export const SECRET = `whsec_${Buffer.alloc(32, 'tidings').toString('base64')}`;

/** A request whose body arrived whole. */
export interface Received {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
  /** `performance.now()` at its arrival. */
  readonly at: number;
}

/** A status, a status with headers, or a function that answers by itself, or never. */
export type Reply =
  | number
  | readonly [status: number, headers: Record<string, string>]
  | ((response: ServerResponse, request: Received) => void);

export interface ReceiverOptions {
  /** With a secret, the `standardwebhooks` package checks each POST, and a bad signature gets 401. */
  readonly secret?: string;
  /** Called for each request that is taken. With it, `requests` and `taken` stay empty, so that memory stays flat. */
  readonly onTaken?: (request: Received) => void;
}

/** A loopback webhook receiver that misbehaves on demand. It shares no code with the package under test. */
export interface Receiver {
  readonly url: string;
  readonly port: number;
  /** Every request, whatever its answer. */
  readonly requests: Received[];
  /** The requests that it acted on: those answered with 204, and those taken while it stalls or resets. */
  readonly taken: Received[];
  /** How many connections it has accepted, and how many of them are open. */
  readonly connections: { accepted: number; open: number };
  /** Answers the next requests so, one reply each, without taking them. */
  reply(...replies: Reply[]): void;
  /** Answers every request so, without taking it, until `restore`. */
  always(reply: Reply): void;
  /** Answers 429 until `restore`. */
  throttle(retryAfterSeconds?: number): void;
  /** Takes requests and holds their answers until `restore`. */
  stall(): void;
  /** Resets every open connection, and until `restore` takes each request and resets its connection. */
  reset(): void;
  restore(): void;
  /** Stops listening and drops every connection. Safe to call twice. */
  stop(): Promise<void>;
  /** Listens again, on the same port. Safe to call twice. */
  start(): Promise<void>;
  restart(): Promise<void>;
}

export async function startReceiver({ secret, onTaken }: ReceiverOptions = {}): Promise<Receiver> {
  const verifier = secret === undefined ? undefined : new Webhook(secret);
  const requests: Received[] = [];
  const taken: Received[] = [];
  const scripted: Reply[] = [];
  const held: ServerResponse[] = [];
  const sockets = new Set<IncomingMessage['socket']>();
  const connections = { accepted: 0, open: 0 };

  const take = onTaken ?? ((request: Received): unknown => taken.push(request));
  const accept: Reply = (response, request) => {
    take(request);
    response.writeHead(204).end();
  };
  let standing: Reply = accept;

  const isSigned = ({ method, body, headers }: Received): boolean => {
    try {
      if (method === 'POST') verifier?.verify(body, headers as Record<string, string>, { jsonParse: false });
      return true;
    } catch {
      return false;
    }
  };

  const server = createServer((incoming, response) => {
    const chunks: Buffer[] = [];
    incoming.on('data', (chunk: Buffer) => chunks.push(chunk));
    incoming.on('end', () => {
      const { method = '', url = '', headers } = incoming;
      const request = { method, url, headers, body: Buffer.concat(chunks), at: performance.now() };
      if (!onTaken) requests.push(request);
      const reply = isSigned(request) ? (scripted.shift() ?? standing) : 401;
      if (typeof reply === 'function') reply(response, request);
      else if (typeof reply === 'number') response.writeHead(reply).end();
      else response.writeHead(...reply).end();
    });
  });
  server.on('connection', (socket) => {
    connections.accepted++;
    connections.open = sockets.add(socket).size;
    socket.on('close', () => {
      sockets.delete(socket);
      connections.open = sockets.size;
    });
  });

  const port = await listen(server, await freePort());
  const start = async (): Promise<void> => {
    if (!server.listening) await listen(server, port);
  };
  const stop = async (): Promise<void> => {
    if (!server.listening) return;
    const closed = once(server.close(), 'close');
    for (const socket of sockets) socket.destroy();
    await closed;
  };

  return {
    url: `http://127.0.0.1:${port}/events`,
    port,
    requests,
    taken,
    connections,
    reply: (...replies) => void scripted.push(...replies),
    always(reply) {
      standing = reply;
    },
    throttle(retryAfterSeconds = 1) {
      standing = [429, { 'retry-after': String(retryAfterSeconds) }];
    },
    stall() {
      standing = (response, request) => {
        take(request);
        held.push(response);
      };
    },
    reset() {
      for (const socket of sockets) socket.resetAndDestroy();
      standing = (response, request) => {
        take(request);
        response.socket?.resetAndDestroy();
      };
    },
    restore() {
      standing = accept;
      for (const response of held.splice(0)) response.writeHead(204).end();
    },
    start,
    stop,
    restart: () => stop().then(start),
  };
}
