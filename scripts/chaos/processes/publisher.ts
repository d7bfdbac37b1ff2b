// Publishes straight to one channel, at a steady rate and without awaiting, whatever happens to it.
import { type Channel, EventPublisher } from '@tidings/core';
import { EXCHANGE, MAX_PENDING_BYTES, TIMEOUT_MS } from '../workload.js';
import { Counted, dataOf } from './counted.js';
import { Ledger } from './ledger.js';
import { live, logger, settingsOf } from './life.js';

const TICK_MS = 10;
/** 128 MiB in all: four times what the process may grow by. */
const FLOOD = { events: 2048, bytes: 64 * 1024 };

type Target =
  | { readonly transport: 'rabbitmq' | 'rabbitmq-without-confirms'; readonly urls: string[] }
  | { readonly transport: 'webhook'; readonly url: string; readonly secret: string }
  | { readonly transport: 'service-bus'; readonly connectionString: string };

const settings = settingsOf<Target & { readonly perSecond: number; readonly maxUnsettled: number }>();

async function openChannel(target: Target): Promise<Channel> {
  const common = { timeoutMs: TIMEOUT_MS, maxPendingBytes: MAX_PENDING_BYTES, logger };
  switch (target.transport) {
    case 'rabbitmq': {
      const { RabbitMqChannel } = await import('@tidings/rabbitmq');
      const connection = { url: target.urls, heartbeatSeconds: 1, connectTimeoutMs: 5000 };
      return new RabbitMqChannel({ ...common, ...connection, exchange: EXCHANGE, unroutable: 'error' });
    }
    case 'rabbitmq-without-confirms': {
      const { UnconfirmedChannel } = await import('./unconfirmed-channel.js');
      return new UnconfirmedChannel(target.urls);
    }
    case 'webhook': {
      const { WebhookChannel } = await import('@tidings/webhook');
      return new WebhookChannel({ ...common, url: target.url, secret: target.secret });
    }
    case 'service-bus': {
      const { ServiceBusChannel } = await import('@tidings/azure-service-bus');
      const { connectionString } = target;
      return new ServiceBusChannel({ ...common, connectionString, topic: EXCHANGE, sessions: true });
    }
  }
}

const channel = await openChannel(settings);
const publisher = new EventPublisher({ source: '/chaos', channels: [channel] });
const ledger = new Ledger();
let blocked = 0;
let floodsRefused = 0;

function publish(extra?: { ballast: string }): void {
  const n = ledger.counts.begun;
  ledger.begin();
  const publishing = publisher.publish(Counted, { ...dataOf(n), ...extra });
  void ledger.outcomeOf(publishing).then((outcome) => ledger.record(n, outcome));
}

let eased = false;
let ticks = 0;
const load = setInterval(() => {
  if (eased && ticks++ % 10 > 0) return;
  const room = Math.min((settings.perSecond * TICK_MS) / 1000, settings.maxUnsettled - ledger.unsettled);
  for (let made = 0; made < room; made++) publish();
}, TICK_MS);

live({
  counters() {
    const {
      problem,
      reconnects = 0,
      unroutable = 0,
      retries = 0,
    } = { ...channel.health?.() } as Record<string, unknown>;
    if (String(problem).includes('blocks publishers')) blocked++;
    const own = { reconnects: Number(reconnects), unroutable: Number(unroutable), retries: Number(retries) };
    return { ...ledger.counters(), ...own, 'seen blocked': blocked, 'floods refused': floodsRefused };
  },
  takeEntries: () => ledger.takeEntries(),
  async onCommand(command) {
    if (command !== 'flood') {
      eased = command === 'ease';
      return;
    }
    const { overloaded } = ledger.counts;
    for (let made = 1; made <= FLOOD.events; made++) {
      publish({ ballast: Buffer.alloc(FLOOD.bytes, `${made}.`).toString('latin1') });
      if (made % 32 === 0) await new Promise(setImmediate);
    }
    if (ledger.counts.overloaded > overloaded) floodsRefused++;
  },
  async stop() {
    clearInterval(load);
    await publisher.close();
    await new Promise(setImmediate);
  },
});
