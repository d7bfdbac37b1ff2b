import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { connect } from 'amqplib';
import { freePort } from '../../../../scripts/test-support/loopback.js';
import { until } from '../../../../scripts/test-support/until.js';
import { type Child, startChild } from './child.js';

/** Debian's /usr/sbin/rabbitmq-server is a wrapper that switches user, so the script behind it comes first. */
export const serverScript: string | undefined = ['/usr/lib/rabbitmq/bin', ...(process.env.PATH ?? '').split(delimiter)]
  .map((folder) => join(folder, 'rabbitmq-server'))
  .find((path) => existsSync(path));

/** What the nodes of one cluster share. */
export interface Site {
  readonly folder: string;
  readonly cookie: string;
  readonly env: NodeJS.ProcessEnv;
}

export type Settings = Readonly<Record<string, string | number | boolean>>;

/** Regular expressions over resource names, as `rabbitmqctl set_permissions` takes them. Each is `.*` by default. */
export interface Permissions {
  readonly configure?: string;
  readonly write?: string;
  readonly read?: string;
}

/** An Erlang binary that holds `text`, whatever its characters. */
export const erlangText = (text: string): string => `<<${Buffer.from(text).join(',')}>>`;

/** One RabbitMQ process. It keeps its ports and its data across restarts. */
export class BrokerNode {
  readonly url: string;
  #process: Child | undefined;

  private constructor(
    readonly name: string,
    readonly port: number,
    private readonly distributionPort: number,
    private readonly site: Site,
  ) {
    this.url = `amqp://guest:guest@127.0.0.1:${port}`;
  }

  static async create(name: string, site: Site, settings: Settings): Promise<BrokerNode> {
    const node = new BrokerNode(name, await freePort(), await freePort(), site);
    const lines = Object.entries({
      'listeners.tcp.1': `127.0.0.1:${node.port}`,
      'distribution.listener.interface': '127.0.0.1',
      'log.console': true,
      'log.console.level': 'warning',
      'log.file': false,
      ...settings,
    }).map(([key, value]) => `${key} = ${value}\n`);
    await mkdir(join(site.folder, name));
    await writeFile(join(site.folder, name, 'rabbitmq.conf'), lines.join(''));
    await writeFile(join(site.folder, name, 'enabled_plugins'), '[].');
    return node;
  }

  get running(): boolean {
    return this.#process?.running ?? false;
  }

  /** Resolves once the node takes AMQP connections. Does nothing more if it is running. */
  async start(): Promise<void> {
    if (!this.#process?.running) this.#process = this.#spawn();
    const child = this.#process;
    const accepts = async (): Promise<boolean> => {
      if (!child.running) throw new Error(`${this.name} ended while it started:\n${child.output}`);
      const connection = await connect(this.url).catch(() => undefined);
      await connection?.on('error', () => {}).close();
      return connection !== undefined;
    };
    await until(`${this.name} takes connections`, accepts, 170_000);
  }

  /** An orderly shutdown, which closes each connection first. */
  async stop(): Promise<void> {
    await this.#process?.end('SIGTERM');
  }

  async kill(): Promise<void> {
    await this.#process?.end('SIGKILL');
  }

  /**
   * Call this between a declaration and `kill`. RabbitMQ 3.10 writes the name of a new quorum queue to disk only half a
   * second later, and a kill before that leaves the queue empty and without a leader for good.
   */
  async saveDeclarations(): Promise<void> {
    await this.evaluate('[ok = dets:sync(Table) || Table <- dets:all()], ok = mnesia:sync_log()');
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** Raises or clears a real memory alarm, which blocks every connection that publishes. */
  async setMemoryAlarm(raised: boolean): Promise<void> {
    await this.evaluate(`vm_memory_monitor:set_vm_memory_high_watermark(${raised ? '{absolute, 1}' : '0.4'})`);
    const isRaised = 'lists:keymember({resource_limit, memory, node()}, 1, rabbit_alarm:get_alarms())';
    await until('the memory alarm has changed', async () => (await this.evaluate(isRaised)) === String(raised));
  }

  /** Adds a user of the virtual host `/`, and gives a URL that logs in as it. */
  async addUser(name: string, password: string, permissions: Permissions = {}): Promise<string> {
    const { configure = '.*', write = '.*', read = '.*' } = permissions;
    const grant = [name, '/', configure, write, read].map(erlangText).join(', ');
    await this.evaluate(`
      ok = rabbit_auth_backend_internal:add_user(${erlangText(name)}, ${erlangText(password)}, <<"test">>),
      ok = rabbit_auth_backend_internal:set_permissions(${grant}, <<"test">>)`);
    return `amqp://${encodeURIComponent(name)}:${encodeURIComponent(password)}@127.0.0.1:${this.port}`;
  }

  /** What `rabbitmqctl eval` does, without the second that it takes to boot. Gives the result as Erlang prints it. */
  evaluate(expression: string): Promise<string> {
    const args = ['-address', `127.0.0.1:${this.distributionPort}`, '-c', this.site.cookie, '-R', '-e'];
    return new Promise((resolve, reject) => {
      const call = execFile('erl_call', args, { env: this.site.env }, (error, stdout, stderr) => {
        const result = /^\{ok, (.*)\}$/s.exec(stdout.trim())?.[1];
        if (result !== undefined) resolve(result);
        else reject(new Error(`${this.name} did not evaluate ${expression}: ${stdout}${stderr}`, { cause: error }));
      });
      call.stdin?.on('error', () => {}).end(`${expression}.\n`);
    });
  }

  #spawn(): Child {
    if (!serverScript) throw new Error('RabbitMQ is not installed');
    const home = join(this.site.folder, this.name);
    return startChild(serverScript, ['-noinput'], home, {
      ...this.site.env,
      // With this the script replaces itself with the Erlang VM, so that our signals reach the broker itself.
      RABBITMQ_ALLOW_INPUT: 'true',
      RABBITMQ_NODENAME: this.name,
      RABBITMQ_DIST_PORT: String(this.distributionPort),
      RABBITMQ_CONF_ENV_FILE: join(home, 'rabbitmq-env.conf'),
      RABBITMQ_CONFIG_FILE: join(home, 'rabbitmq.conf'),
      RABBITMQ_CONFIG_FILES: join(home, 'conf.d'),
      RABBITMQ_ADVANCED_CONFIG_FILE: join(home, 'advanced.config'),
      RABBITMQ_ENABLED_PLUGINS_FILE: join(home, 'enabled_plugins'),
      RABBITMQ_MNESIA_BASE: join(home, 'data'),
      RABBITMQ_LOG_BASE: join(home, 'log'),
      RABBITMQ_SCHEDULER_BIND_TYPE: 'u',
      RABBITMQ_MAX_NUMBER_OF_PROCESSES: '65536',
    });
  }
}
