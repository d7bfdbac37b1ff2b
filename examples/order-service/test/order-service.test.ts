import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromAmqp } from '@tidings/core';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { startServiceBusPeer } from '../../../packages/azure-service-bus/test/support/service-bus-peer.js';
import { anyBroker, hasBroker } from '../../../packages/rabbitmq/test/support/broker.js';
import { declareBoundQueue, takeAll } from '../../../packages/rabbitmq/test/support/plain-client.js';
import { eventsIn } from '../../../packages/webhook/test/support/events.js';
import { SECRET, startReceiver } from '../../../packages/webhook/test/support/receiver.js';
import { freePort } from '../../../scripts/test-support/loopback.js';
import { until } from '../../../scripts/test-support/until.js';
import { ROOT, runProgram, startProgram } from './support/program.js';

const HOME = 'examples/order-service';
const MAIN = `${HOME}/src/main.ts`;
const ORDERS = readFileSync(join(ROOT, HOME, 'orders.json'), 'utf8');
const scratch = mkdtempSync(join(tmpdir(), 'order-service-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const printed = ({ stdout }) =>
  stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const byId = (events) => events.toSorted((a, b) => a.id.localeCompare(b.id));
const fileOf = (name, content) => {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
};

it('prints the events of the sample orders and the error of the invalid one, with no broker', async () => {
  const run = await runProgram(MAIN);
  expect(printed(run)).toMatchObject([143.48, 4.5].map((amount) => ({ type: 'order.placed', data: { amount } })));
  expect(run.stderr).toContain('lines[0].quantity must be at least 1; "password" is not a declared field');
  expect(run.status).toBe(0);
});

it('publishes the valid orders of a file as PowerShell saves it, and fails for the others', async () => {
  const text = `\ufeff${ORDERS.replace('[', '[null, {"orderId": 5},').replaceAll('\n', '\r\n')}`;
  const run = await runProgram(MAIN, [fileOf('utf16.json', Buffer.from(text, 'utf16le'))]);
  expect(printed(run).map(({ data }) => data)).toEqual(JSON.parse(ORDERS));
  expect(run.stderr).toMatch(/Order 1 was refused.*must be an object\nOrder 2 was refused.*orderId/);
  expect(run.status).toBe(1);
});

it('names the cause where a file cannot be read', async () => {
  const run = await runProgram(MAIN, [fileOf('latin1.json', Buffer.from(ORDERS, 'latin1'))]);
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/latin1\.json is neither UTF-8/) });
});

it('says so and prints no event where the broker is down', async () => {
  const url = `amqp://127.0.0.1:${await freePort()}`;
  const env = {
    TIDINGS_TRANSPORT: 'rabbitmq',
    TIDINGS_URL: url,
    TIDINGS_EXCHANGE: 'orders',
    TIDINGS_TIMEOUT_MS: '500',
  };
  expect(await runProgram(MAIN, [], env)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('"rabbitmq"'),
  });
});

describe.runIf(hasBroker())('with RabbitMQ', () => {
  it('publishes the same events, which plain amqplib reads off a queue', async () => {
    const broker = await anyBroker();
    onTestFinished(() => broker.close());
    const name = await declareBoundQueue(broker.url);
    const run = await runProgram(MAIN, [], {
      TIDINGS_TRANSPORT: 'rabbitmq',
      TIDINGS_URL: broker.url,
      TIDINGS_EXCHANGE: name,
    });
    const messages = await takeAll(broker.url, name);
    expect(messages).toHaveLength(2);
    expect(byId(messages.map(({ content }) => JSON.parse(content)))).toEqual(printed(run));
  }, 180_000);
});

it('reaches a webhook and Service Bus at once, by configuration alone', async () => {
  const [receiver, peer] = await Promise.all([
    startReceiver({ secret: SECRET }),
    startServiceBusPeer({ queues: ['orders'] }),
  ]);
  onTestFinished(() => Promise.all([receiver.stop(), peer.stop()]));
  const run = await runProgram(MAIN, [], {
    TIDINGS_TRANSPORT: 'webhook,azure-service-bus',
    TIDINGS_WEBHOOK_URL: receiver.url,
    TIDINGS_WEBHOOK_SECRET: SECRET,
    TIDINGS_AZURE_SERVICE_BUS_CONNECTION_STRING: peer.connectionString,
    TIDINGS_AZURE_SERVICE_BUS_QUEUE: 'orders',
  });
  expect(printed(run)).toHaveLength(2);
  expect(byId(eventsIn(receiver.taken))).toEqual(printed(run));
  expect(byId(peer.messages('orders').map((message) => fromAmqp(message)))).toEqual(printed(run));
});

it('takes orders over HTTP, each once, and keeps none that is invalid', async () => {
  const { child, output, ended } = startProgram(MAIN, ['--serve', '--port', '0'], {
    SQLITE_FILE: join(scratch, 'orders.db'),
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [url] = await until('it listens', () => /http:\S+/.exec(output.stderr));
  const post = async (body) => (await fetch(url, { method: 'POST', body })).status;
  const [order] = JSON.parse(ORDERS);
  expect(await post(JSON.stringify({ ...order, amount: 0 }))).toBe(422);
  expect([await post('{'), await post(' '.repeat(2 ** 21))]).toEqual([400, 413]);
  expect((await Promise.all([1, 2, 3].map(() => post(JSON.stringify(order))))).sort()).toEqual([200, 200, 201]);
  await until('the event is relayed', () => output.stdout);
  child.kill('SIGTERM');
  expect(await ended).toBe(0);
  expect(printed(output)).toMatchObject([{ partitionkey: order.orderId, data: order }]);
});

describe('tidings check', () => {
  const check = (...args) =>
    runProgram('packages/cli/src/bin.ts', ['check', '--config', `${HOME}/tidings.config.json`, ...args]);

  it('passes on the stored contracts', async () => {
    const run = await check('--format', 'json');
    expect(JSON.parse(run.stdout)).toMatchObject({ ok: true, checked: 1, unstored: [] });
  });

  it('fails where a stored contract differs', async () => {
    cpSync(join(ROOT, HOME, 'contracts'), join(scratch, 'contracts'), { recursive: true });
    const stored = join(scratch, 'contracts/order.placed/1.0.json');
    writeFileSync(stored, readFileSync(stored, 'utf8').replace('1000000', '1000'));
    expect(await check('--against', join(scratch, 'contracts'))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('amount'),
    });
  });
});
