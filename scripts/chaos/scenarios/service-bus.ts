import { startServiceBusPeer } from '../../../packages/azure-service-bus/test/support/service-bus-peer.js';
import { startPostgres } from '../../../packages/outbox/test/support/postgres.js';
import { drain, startBilling } from '../billing.js';
import { flooding } from '../load.js';
import { numberIn } from '../readers.js';
import type { Fault, Scenario } from '../scenario.js';
import { EXCHANGE } from '../workload.js';

/** A publisher, the stand-in for Service Bus, and two consumers of a subscription with sessions, behind an inbox. */
export const serviceBus: Scenario = async (stage) => {
  const numbers: number[] = [];
  let inMidTransfer: (() => void) | undefined;
  let brokenTransfers = 0;
  const peer = await startServiceBusPeer({
    onMessage({ body }) {
      numbers.push(numberIn(body));
      if (inMidTransfer) brokenTransfers++;
      inMidTransfer?.();
      inMidTransfer = undefined;
    },
  });
  stage.defer(() => peer.stop());
  peer.createTopic(EXCHANGE);
  peer.createSubscription(EXCHANGE, 'billing', { sessions: true });
  const postgres = await startPostgres();
  stage.defer(() => postgres.close());

  const { connectionString } = peer;
  const billing = await startBilling(stage, postgres.url, { connectionString });
  const target = { transport: 'service-bus', connectionString };
  const publisher = await stage.spawn('publisher', { ...target, perSecond: 500, maxUnsettled: 512 });

  const heal = (): void => peer.restore();
  /** Strikes when a batch is stored and not yet acknowledged. */
  const breaking = (name: string, action: () => void): Fault => ({
    name,
    sign: 'broken transfers',
    inject() {
      inMidTransfer = action;
    },
  });
  const stall: Fault = { name: 'peer stalls', sign: 'standstills', inject: () => peer.stall(), heal };

  return {
    publisher,
    progress: billing.progress,
    counters: () => ({
      ...billing.counters(),
      'rejected transfers': peer.rejected,
      'broken transfers': brokenTransfers,
    }),
    faults: [
      { name: 'peer throttles', sign: 'rejected transfers', inject: () => peer.throttle(), heal },
      stall,
      { ...flooding(stall, publisher), fullRunOnly: true },
      breaking('peer resets', () => peer.reset()),
      { ...breaking('peer detaches its links', () => peer.detach()), fullRunOnly: true },
      { name: 'peer withholds acks', sign: 'standstills', inject: () => peer.withholdAcks(), heal, fullRunOnly: true },
      { name: 'peer restarted', sign: 'standstills', inject: () => peer.stop(), heal: () => peer.start() },
      ...billing.faults.map((fault) => ({ ...fault, fullRunOnly: true })),
    ],
    async read() {
      await drain(() => peer.messages(`${EXCHANGE}/Subscriptions/billing`).length);
      return [{ place: 'topic', numbers }, await billing.read()];
    },
  };
};
