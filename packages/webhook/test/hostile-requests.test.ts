import { once } from 'node:events';
import { connect } from 'node:net';
import { toBatch, toHttp } from '@tidings/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { webhookFetchHandler, webhookHandler } from '../src/index.js';
import { recording, serve } from './fixtures.js';
import { event } from './support/events.js';
import { signed } from './support/signed-request.js';

const sent = event({ id: 'e1', subject: 'Zoë', time: '2026-01-01T00:00:00Z', dataversion: '1.0' });
const batch = { headers: { 'content-type': 'application/cloudevents-batch+json' }, body: toBatch([sent]) };
const signedWhole = fc.constantFrom(toHttp(sent), batch);
const anyMode = fc.constantFrom(toHttp(sent), batch, toHttp(sent, 'binary'));

/** A function that changes bytes: it cuts them short, or overwrites, inserts or removes some. */
const mutation = fc
  .record({ at: fc.nat(), remove: fc.constantFrom(0, 1, 1, 5, 10_000), insert: fc.uint8Array({ maxLength: 3 }) })
  .map(({ at, remove, insert }) => (bytes) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + remove)]);
  });

function withMutatedHeader(headers, index, mutate) {
  const names = Object.keys(headers);
  const name = names[index % names.length];
  const value = mutate(Buffer.from(headers[name], 'latin1')).toString('latin1');
  return { ...headers, [name]: value.replace(/[\0\r\n]/g, '?') };
}

const requestOf = (init) => new Request('http://127.0.0.1/events', { duplex: 'half', ...init });

describe('a mutated or truncated request', () => {
  it('gets 401 where its body changed after signing', async () => {
    const { options, handled } = recording({ allowBinary: true });
    const handle = webhookFetchHandler(options);
    const property = fc.asyncProperty(anyMode, mutation, async (message, mutate) => {
      const body = mutate(message.body);
      fc.pre(!body.equals(message.body));
      expect((await handle(requestOf({ ...signed(message), body }))).status).toBe(401);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
    expect(handled).toEqual([]);
  });

  it('is refused, or gives the very event that was signed, where a header changed after signing', async () => {
    const { options, handled } = recording();
    const handle = webhookFetchHandler(options);
    const statuses = new Set();
    const property = fc.asyncProperty(signedWhole, fc.nat(), mutation, async (message, index, mutate) => {
      const post = signed(message);
      const { status } = await handle(requestOf({ ...post, headers: withMutatedHeader(post.headers, index, mutate) }));
      statuses.add(status);
      expect([204, 401, 415]).toContain(status);
      expect(handled.splice(0)).toEqual(status === 204 ? [sent] : []);
    });
    await fc.assert(property, { seed: 2, numRuns: 400 });
    expect(statuses.size).toBe(3);
  });

  it('ends in a valid event or a 4xx, never a 5xx, where it was signed as it is', async () => {
    const { options, handled } = recording({ allowBinary: true });
    const handle = webhookFetchHandler(options);
    const statuses = new Set();
    const property = fc.asyncProperty(
      anyMode,
      fc.option(fc.nat(), { freq: 2 }),
      mutation,
      async ({ headers, body }, index, mutate) => {
        const message =
          index === null
            ? { headers, body: mutate(body) }
            : { headers: withMutatedHeader(headers, index, mutate), body };
        const { status } = await handle(requestOf(signed(message)));
        statuses.add(status);
        for (const envelope of handled.splice(0)) {
          expect(status).toBe(204);
          expect(envelope).toMatchObject({
            specversion: '1.0',
            type: 'order.placed',
            data: { amount: expect.any(Number) },
          });
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 1500 });
    expect([...statuses].sort()).toEqual([204, 400, 415, 422]);
  });

  it('is handled in whatever pieces it comes, and never where its stream breaks', async () => {
    const { options, handled } = recording();
    const handle = webhookFetchHandler(options);
    const property = fc.asyncProperty(
      signedWhole,
      fc.integer({ min: 1, max: 60 }),
      fc.boolean(),
      async (message, size, breaks) => {
        async function* pieces() {
          for (let at = 0; at < message.body.length; at += size) yield message.body.subarray(at, at + size);
          if (breaks) throw new Error('reset');
        }
        const { status } = await handle(requestOf({ ...signed(message), body: pieces() }));
        expect([status, handled.splice(0)]).toEqual(breaks ? [408, []] : [204, [sent]]);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it('on a real socket leaves no handler waiting, gives no other event, and leaves the server serving', async () => {
    const { options, handled, warnings } = recording();
    const handle = webhookHandler(options);
    let open = 0;
    const url = await serve(async (request, response) => {
      open++;
      await handle(request, response);
      open--;
    });
    const property = fc.asyncProperty(signedWhole, mutation, async (message, mutate) => {
      const headers = Object.entries({
        host: 'localhost',
        'content-length': message.body.length,
        ...signed(message).headers,
      });
      const head = `POST /events HTTP/1.1\r\n${headers.map(([name, value]) => `${name}: ${value}\r\n`).join('')}\r\n`;
      const socket = connect(new URL(url).port, '127.0.0.1');
      await once(socket.end(mutate(Buffer.concat([Buffer.from(head), message.body]))).resume(), 'close').catch(
        () => {},
      );
      await until('the handler has returned', () => open === 0);
      for (const envelope of handled.splice(0)) expect(envelope).toEqual(sent);
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });

    expect(warnings).toContainEqual(expect.stringContaining('the body broke off'));
    expect(warnings).not.toContainEqual(expect.stringContaining('answered 500'));
    expect((await fetch(url, signed(toHttp(sent)))).status).toBe(204);
  });
});
