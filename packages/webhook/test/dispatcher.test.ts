import { execFileSync, spawnSync } from 'node:child_process';
import { createServer as createProxy } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { inspect } from 'node:util';
import { Agent, ProxyAgent } from 'undici';
import { describe, expect, it, onTestFinished } from 'vitest';
import { available } from '../../../scripts/test-support/available.js';
import { listen } from '../../../scripts/test-support/loopback.js';
import { until } from '../../../scripts/test-support/until.js';
import { channelTo, connected } from './fixtures.js';
import { event, failureOf, idsIn } from './support/events.js';

function owned(dispatcher) {
  onTestFinished(() => dispatcher.destroy());
  return dispatcher;
}

/** A CONNECT proxy to one loopback port, which opens each tunnel when `tunnels` has it called. */
async function proxyTo(port) {
  const tunnels = [];
  const proxy = createProxy().on('connect', (_, client) => {
    tunnels.push(() => {
      const server = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
      for (const socket of [client, server]) socket.on('error', () => {});
      client.pipe(server).pipe(client);
    });
  });
  onTestFinished(() => void proxy.close());
  return { tunnels, dispatcher: owned(new ProxyAgent(`http://127.0.0.1:${await listen(proxy)}`)) };
}

describe("the user's dispatcher", () => {
  it('carries the requests through a proxy, and stays open after the channel', async () => {
    const { receiver } = await connected();
    const { tunnels, dispatcher } = await proxyTo(receiver.port);
    const channel = channelTo(receiver.url, { dispatcher });
    const sending = channel.send(event());
    (await until('a tunnel is asked for', () => tunnels[0]))();
    await sending;
    await channel.close();
    expect(receiver.taken).toHaveLength(1);
    expect([dispatcher.closed, dispatcher.destroyed]).toEqual([false, false]);
  });

  it('never gets to send an event that was given up while it waited for its connection', async () => {
    const { receiver } = await connected();
    const { tunnels, dispatcher } = await proxyTo(receiver.port);
    const channel = channelTo(receiver.url, { dispatcher, concurrency: 1 });
    const aborter = new AbortController();
    const sending = failureOf(channel.send(event({ id: 'given-up' }), { signal: aborter.signal }));
    const open = await until('a tunnel is asked for', () => tunnels[0]);
    aborter.abort();
    expect(await sending).toMatchObject({ outcome: 'not-sent' });

    open();
    const later = channel.send(event({ id: 'later' }));
    (await until('another tunnel is asked for', () => tunnels[1]))();
    await later;
    expect(idsIn(receiver.requests)).toEqual(['later']);
  });

  it('is held to concurrency', async () => {
    const { receiver, channel } = await connected({ dispatcher: owned(new Agent()), concurrency: 2 });
    let [open, most] = [0, 0];
    receiver.always((response) => {
      most = Math.max(most, ++open);
      setImmediate(() => response.end(() => open--));
    });
    await Promise.all(Array.from({ length: 50 }, () => channel.send(event())));
    expect(most).toBeLessThanOrEqual(2);
  });

  it('cannot get the path or the query into an error', async () => {
    const dispatch = ({ path }) => {
      throw new Error(`no route for ${path}`);
    };
    const channel = channelTo('http://127.0.0.1/hunter2?key=hunter2', { dispatcher: { dispatch }, maxAttempts: 1 });
    const error = await failureOf(channel.send(event()));
    expect(error.message).toContain('no route for');
    expect(inspect(error)).not.toContain('hunter2');
  });
});

describe.runIf(available('openssl', spawnSync('openssl', ['version']).status === 0, 'install it'))('TLS', () => {
  async function mutualTlsServer() {
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -subj /CN=receiver';
    const pem = execFileSync('openssl', `${request} -addext subjectAltName=IP:127.0.0.1`.split(' '), { stdio: 'pipe' });
    const tls = { key: pem, cert: pem, ca: pem };
    const clients = [];
    const server = createServer({ ...tls, requestCert: true }, (incoming, response) => {
      clients.push(incoming.socket.getPeerCertificate().subject.CN);
      response.writeHead(204).end();
    });
    onTestFinished(() => void server.close().closeAllConnections());
    return { tls, clients, url: `https://127.0.0.1:${await listen(server)}` };
  }

  it('is mutual with a dispatcher that has a client certificate', async () => {
    const { tls, clients, url } = await mutualTlsServer();
    await channelTo(url, { dispatcher: owned(new Agent({ connect: tls })) }).send(event());
    expect(clients).toEqual(['receiver']);
  });

  it('fails at once on a certificate that is not trusted', async () => {
    const channel = channelTo((await mutualTlsServer()).url);
    const error = await failureOf(channel.send(event()));
    expect(error).toMatchObject({ reason: 'unauthorized', retryable: false, outcome: 'not-sent' });
    expect(error.message).toContain('self-signed certificate');
  });
});
