import { createServer } from 'node:http';
import { listen } from '../../../scripts/test-support/loopback.js';
import type { Bench } from '../../harness/suite.js';

const tidings = { name: 'Tidings, validated and signed', file: 'tidings.ts' };
const request = { name: 'a bare undici pool, unsigned', file: 'undici-request.ts' };
const dispatch = { name: 'the same through its low-level dispatch', file: 'undici-dispatch.ts' };
const sdk = { name: "the cloudevents SDK's emitter, unsigned", file: 'sdk-emitter.ts', events: 4000 };

export default async function webhook(bench: Bench): Promise<void> {
  let arrived = 0;
  const receiver = createServer({ keepAliveTimeout: 120_000 }, (incoming, response) => {
    incoming.resume().on('end', () => {
      arrived++;
      response.writeHead(204).end();
    });
  });
  const url = `http://127.0.0.1:${await listen(receiver)}/events`;
  bench.defer(() => receiver.close().closeAllConnections());

  await bench.compare({
    title: 'Signed webhooks',
    note: 'One POST for each order, in structured mode, with distinct keys and 32 in flight on kept-alive connections. The receiver is node:http in another process; it reads each body and answers 204. The undici peers build and encode the same CloudEvent, and neither validate nor sign it.',
    events: 8000,
    rounds: 15,
    params: { url, width: 32 },
    contenders: [tidings, request, dispatch, sdk],
    targets: [
      { peers: [request.name], reach: 0.7, aim: 1 },
      { peers: [dispatch.name] },
      { peers: [sdk.name], reach: 1.5 },
    ],
    before() {
      arrived = 0;
    },
    arrived: () => arrived,
  });
}
