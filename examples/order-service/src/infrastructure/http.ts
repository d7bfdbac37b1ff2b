import { createServer, type IncomingMessage, type Server } from 'node:http';
import { EventValidationError } from '@tidings/core';
import type { OrderService } from '../order-service.js';
import { parseJson } from './json.js';

type Answer = readonly [status: number, body: object];

const MAX_BODY_BYTES = 1024 * 1024;

/** `POST /orders` places an order. */
export function orderServer(service: Pick<OrderService, 'place'>): Server {
  return createServer(async (request, response) => {
    const [status, body] = await answer(service, request).catch((error): Answer => {
      if (error instanceof EventValidationError) return [422, { error: error.message, issues: error.issues }];
      if (error instanceof SyntaxError) return [400, { error: `The body ${error.message}` }];
      console.error(`An order failed: ${error.message}`);
      return [503, { error: 'The order may not be stored; send it again under the same orderId' }];
    });
    response.writeHead(status, { 'content-type': 'application/json' }).end(`${JSON.stringify(body)}\n`);
  });
}

async function answer(service: Pick<OrderService, 'place'>, request: IncomingMessage): Promise<Answer> {
  if (request.method !== 'POST' || request.url !== '/orders') return [404, { error: 'Only POST /orders is served' }];
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) return [413, { error: `The body is larger than ${MAX_BODY_BYTES} bytes` }];
  const { orderId, isNew } = await service.place(parseJson(Buffer.concat(chunks)));
  return [isNew ? 201 : 200, { orderId }];
}
