import { randomBytes } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { available } from '../../../../scripts/test-support/available.js';
import { freePort } from '../../../../scripts/test-support/loopback.js';
import { until } from '../../../../scripts/test-support/until.js';
import { BrokerNode, erlangText, type Settings, type Site, serverScript } from './broker-node.js';
import { type Certificates, createCertificates } from './certificates.js';
import { startChild } from './child.js';

export interface BrokerOptions {
  /** Adds a TLS listener that asks for a client certificate. */
  readonly tls?: boolean;
  /** Further lines of rabbitmq.conf. */
  readonly settings?: Settings;
  /** Erlang schedulers for each node: 1 by default, which leaves the other cores to the tests. */
  readonly schedulers?: number;
}

export type Broker = BrokerNode & {
  readonly tls: (Certificates & { readonly url: string }) | undefined;
  /** Ends every process, and removes the data. */
  close(): Promise<void>;
};

export interface Cluster {
  readonly nodes: readonly BrokerNode[];
  readonly urls: readonly string[];
  /** The node that leads a quorum queue. Waits while there is an election. */
  leaderOf(queue: string): Promise<BrokerNode>;
  close(): Promise<void>;
}

const INSTALL = 'install RabbitMQ (apt-get install rabbitmq-server)';

/** For `describe.runIf`, where the tests call `startBroker` or `startCluster`. */
export const canStartBroker = (): boolean => available('a private RabbitMQ', serverScript, INSTALL);

/** For `describe.runIf`, where the tests call `anyBroker`. */
export const hasBroker = (): boolean =>
  available('RabbitMQ', process.env.AMQP_URL || serverScript, `${INSTALL}, or set AMQP_URL`);

/** For tests that need no control over the broker: the one at `AMQP_URL`, or else a private one. */
export async function anyBroker(options?: BrokerOptions): Promise<Pick<Broker, 'url' | 'close'>> {
  const url = process.env.AMQP_URL;
  return url ? { url, close: async () => {} } : startBroker(options);
}

/** A private RabbitMQ on free loopback ports, with a data folder of its own. */
export async function startBroker(options: BrokerOptions = {}): Promise<Broker> {
  const { site, nodes, close } = await openSite(options);
  try {
    const tlsPort = await freePort();
    const tls = options.tls
      ? { ...(await createCertificates(site.folder)), url: `amqps://guest:guest@127.0.0.1:${tlsPort}` }
      : undefined;
    const settings = { ...(tls && tlsSettings(site.folder, tlsPort)), ...options.settings };
    const node = await BrokerNode.create('rabbit@localhost', site, settings);
    nodes.push(node);
    await node.start();
    return Object.assign(node, { tls, close });
  } catch (error) {
    await close();
    throw error;
  }
}

/** Three private nodes in one cluster. A quorum queue gets a member on each. */
export async function startCluster(options: Omit<BrokerOptions, 'tls'> = {}): Promise<Cluster> {
  const { site, nodes, close } = await openSite(options);
  try {
    const joinFirst = {
      'cluster_formation.peer_discovery_backend': 'classic_config',
      'cluster_formation.classic_config.nodes.1': 'rabbit1@localhost',
    };
    for (const number of [1, 2, 3]) {
      const settings = { ...(number > 1 && joinFirst), ...options.settings };
      const node = await BrokerNode.create(`rabbit${number}@localhost`, site, settings);
      nodes.push(node);
      await node.start();
    }
    const size = await nodes[0]?.evaluate('length(rabbit_nodes:all())');
    if (size !== '3') throw new Error(`The cluster formed with ${size} of its 3 nodes`);
  } catch (error) {
    await close();
    throw error;
  }

  const findLeader = async (queue: string): Promise<BrokerNode | undefined> => {
    const running = nodes.filter((node) => node.running);
    const leader = await running[0]
      ?.evaluate(`
        {ok, Queue} = rabbit_amqqueue:lookup(rabbit_misc:r(<<"/">>, queue, ${erlangText(queue)})),
        {ok, _, {_, Leader}} = ra:members({element(1, amqqueue:get_pid(Queue)), node()}),
        Leader`)
      .catch(() => undefined);
    return running.find((node) => leader?.includes(node.name));
  };
  return {
    nodes,
    urls: nodes.map((node) => node.url),
    leaderOf: (queue) => until(`the queue ${queue} has a leader`, () => findLeader(queue)),
    close,
  };
}

/** A folder, a cookie and a port mapper of our own, so that the nodes never meet the machine's RabbitMQ. */
async function openSite({
  schedulers = 1,
}: BrokerOptions): Promise<{ site: Site; nodes: BrokerNode[]; close(): Promise<void> }> {
  const folder = await mkdtemp(join(tmpdir(), 'tidings-rabbitmq-'));
  const cookie = randomBytes(16).toString('hex');
  await writeFile(join(folder, '.erlang.cookie'), cookie, { mode: 0o400 });
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    LANG: 'C.UTF-8',
    ERL_EPMD_ADDRESS: '127.0.0.1',
    ERL_EPMD_PORT: String(await freePort()),
    ERL_CRASH_DUMP_SECONDS: '0',
    // ERL_FLAGS also reaches the short-lived VMs that RabbitMQ starts, which would each start a port mapper.
    ERL_FLAGS: [
      `+S ${schedulers}:${schedulers} +SDcpu 1:1 +SDio 4 +sbwt none +sbwtdcpu none +sbwtdio none`,
      '-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}',
    ].join(' '),
  };
  const portMapper = startChild('epmd', [], folder, env);
  const nodes: BrokerNode[] = [];
  return {
    site: { folder, cookie, env },
    nodes,
    async close() {
      await Promise.all(nodes.map((node) => node.kill()));
      await portMapper.end('SIGKILL');
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

function tlsSettings(folder: string, port: number): Settings {
  return {
    'listeners.ssl.1': `127.0.0.1:${port}`,
    'ssl_options.cacertfile': join(folder, 'ca.pem'),
    'ssl_options.certfile': join(folder, 'server.pem'),
    'ssl_options.keyfile': join(folder, 'server.key'),
    'ssl_options.verify': 'verify_peer',
    'ssl_options.fail_if_no_peer_cert': true,
  };
}
