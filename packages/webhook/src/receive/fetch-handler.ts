import type { WebhookHandlerOptions } from './handler-options.js';
import type { Incoming } from './http-message.js';
import { Reception } from './reception.js';

const RAW_BODY_ADVICE =
  'Pass the Request on unread (c.req.raw in Hono), and let whatever runs earlier read a request.clone().';

/** `webhookHandler` for servers that speak `Request` and `Response`, such as Hono and Next.js. It never rejects. */
export function webhookFetchHandler(options: WebhookHandlerOptions): (request: Request) => Promise<Response> {
  const reception = new Reception('webhookFetchHandler', options, RAW_BODY_ADVICE);
  return async (request) => {
    const { status, headers, body } = await reception.answer({
      method: request.method,
      url: request.url,
      headers: Object.fromEntries(request.headers),
      signal: request.signal,
      readBody: (maxBytes) => readBody(request, maxBytes),
    });
    return new Response(body ?? null, { status, headers: { ...headers } });
  };
}

async function readBody(request: Request, maxBytes: number): ReturnType<Incoming['readBody']> {
  if (request.bodyUsed || request.body?.locked) return 'consumed';
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  try {
    // Cancelling would make some servers drop the connection, and our answer with it.
    for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
      bytes += chunk.length;
      if (bytes > maxBytes) return 'too-large';
      chunks.push(chunk);
    }
  } catch {
    return 'cut-off';
  }
  return Buffer.concat(chunks);
}
