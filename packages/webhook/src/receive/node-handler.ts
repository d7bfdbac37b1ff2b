import type { IncomingMessage, ServerResponse } from 'node:http';
import type { WebhookHandlerOptions } from './handler-options.js';
import type { Incoming } from './http-message.js';
import { Reception } from './reception.js';

const RAW_BODY_ADVICE =
  "In Express, mount the handler before any body parser, or behind express.raw({ type: '*/*' }). " +
  'In Fastify, call removeAllContentTypeParsers() in its plugin, and add a parser that reads nothing. ' +
  'A parser may also keep the bytes as a Buffer in request.rawBody.';

/** Closing on a sender that is still writing would reset the connection and lose our answer, so this much is discarded. */
const DISCARD_BYTES = 16 * 1024 * 1024;

/**
 * A request listener for node:http, which is also an Express route. It checks the signature on the raw bytes before it
 * parses them, and answers 204 only once the subscriber has handled every event. Its promise never rejects.
 */
export function webhookHandler(
  options: WebhookHandlerOptions,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const reception = new Reception('webhookHandler', options, RAW_BODY_ADVICE);
  return async (request, response) => {
    const sender = new AbortController();
    response.once('close', () => response.writableEnded || sender.abort());
    const { status, headers, body } = await reception.answer({
      method: request.method ?? '',
      url: request.url ?? '',
      headers: request.headers,
      signal: sender.signal,
      readBody: (maxBytes) => readBody(request, maxBytes),
    });
    if (!request.readableEnded) discardRest(request);
    // A timeout middleware may have answered in the meantime.
    if (!response.headersSent) response.writeHead(status, headers).end(body ?? '');
  };
}

async function readBody(request: IncomingMessage, maxBytes: number): ReturnType<Incoming['readBody']> {
  const { rawBody, body } = request as { rawBody?: unknown; body?: unknown };
  const kept = [rawBody, body].find((candidate) => candidate instanceof Uint8Array);
  if (kept) return kept.length > maxBytes ? 'too-large' : kept;
  if (request.readableDidRead || request.readableEncoding) return 'consumed';
  if (request.readableEnded) return new Uint8Array();
  if (request.destroyed) return 'cut-off';

  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    request.on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= maxBytes) return void chunks.push(chunk);
      chunks.length = 0;
      resolve('too-large');
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => resolve('cut-off'));
    request.on('close', () => resolve('cut-off'));
    request.resume();
  });
}

function discardRest(request: IncomingMessage): void {
  let bytes = 0;
  request.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes > DISCARD_BYTES) request.socket.destroy();
  });
}
