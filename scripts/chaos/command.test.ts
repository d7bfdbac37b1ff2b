import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasPrivatePostgres } from '../../packages/outbox/test/support/postgres.js';
import { canStartBroker } from '../../packages/rabbitmq/test/support/broker.js';
import { until } from '../test-support/until.js';

const [hasBroker, hasPostgres] = [canStartBroker(), hasPrivatePostgres()];
const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the command in a process group of its own, which must be empty afterwards. */
async function chaos(args: string[], interruptAt?: string): Promise<{ status: number; output: string }> {
  const child = spawn(process.execPath, ['--import', 'tsx', 'scripts/chaos/main.ts', ...args], {
    cwd: root,
    detached: true,
  });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text;
      if (interruptAt && output.includes(interruptAt) && !child.killed) child.kill('SIGINT');
    });
  }
  const [status] = await once(child, 'close');
  await until('no process of the run is left', () => {
    try {
      return !process.kill(-Number(child.pid), 0);
    } catch {
      return true;
    }
  });
  return { status, output };
}

describe('a short chaos run', { timeout: 660_000 }, () => {
  const short = ['--short', '--seed', '1', '--minutes', '10'];

  for (const [scenario, faults, canRun] of [
    ['rabbitmq', 7, hasBroker],
    ['cluster', 1, hasBroker],
    ['outbox', 5, hasBroker && hasPostgres],
    ['webhook', 5, true],
    ['service-bus', 4, hasPostgres],
  ] as const) {
    it.runIf(canRun)(`keeps every claim in the scenario ${scenario}`, async () => {
      const { status, output } = await chaos([scenario, ...short]);
      expect(status, output).toBe(0);
      expect(output).toMatch(new RegExp(` and ${faults} faults in .*: every claim held`));
    });
  }

  it.runIf(hasBroker)('fails on a channel that does not wait for confirms', async () => {
    const { status, output } = await chaos([
      'rabbitmq',
      '--without-confirms',
      '--fault',
      'connection half open',
      ...short,
    ]);
    expect(output).toMatch(/FAILED every resolved publish arrived\s+quorum queue: \d+ lost/);
    expect(status, output).toBe(1);
  });

  it('ends all that it started when it is interrupted', async () => {
    const { status, output } = await chaos(['webhook', ...short], 'recovered');
    expect(output).toContain('Ended by SIGINT');
    expect(status).toBe(2);
  });

  it.each([
    [['kafka'], '"kafka" is not among the scenarios rabbitmq, cluster, outbox, webhook, service-bus'],
    [['webhook', '--fault', 'fire'], '"fire" is not among the faults receiver throttles, '],
    [['--seed', 'x'], '--seed must be a whole number'],
  ])('refuses the call %j', async (args, message) => {
    expect(await chaos(args)).toEqual({ status: 2, output: expect.stringContaining(message) });
  });
});
