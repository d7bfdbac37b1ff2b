import type { Fault, Stage } from './scenario.js';
import type { Worker } from './worker.js';

/** More may be unsettled than the channel writes ahead of its confirms, so that some wait unwritten. */
export function rabbitMqLoad({ withoutConfirms }: Stage, urls: readonly string[]): object {
  const transport = withoutConfirms ? 'rabbitmq-without-confirms' : 'rabbitmq';
  return { transport, urls, perSecond: 1000, maxUnsettled: 1500 };
}

/** While `stall` stands, the publisher is offered far more than its memory may grow by. */
export function flooding(stall: Fault, publisher: Worker): Fault {
  return {
    ...stall,
    name: 'flood during a stall',
    sign: 'floods refused',
    async inject() {
      await stall.inject();
      publisher.tell('flood');
    },
  };
}
