import assert from 'node:assert/strict';
import type { Channel } from '@tidings/core';
import { eventOfSize, sampleEvent, sampleEvents } from './sample-events.js';
import { type Attempt, assertFailed, type Check, type Trial } from './trial.js';

/** Some share a key, so that a channel which orders by key has sends both on the wire and waiting. */
function attemptInTime(trial: Trial, channel: Channel): Promise<Attempt[]> {
  const events = sampleEvents(6, (index) => `key-${index % 2}`);
  return trial.within(trial.timeoutMs + trial.slackMs, 'A send past its timeoutMs', trial.attemptAll(channel, events));
}

function failsAndRecovers(fault: 'refuse' | 'stall', connected: boolean): Check['run'] {
  return async (trial) => {
    if (!connected) await trial.control(fault);
    const channel = await trial.open({ timeoutMs: trial.timeoutMs });
    if (connected) {
      await trial.getThrough(channel);
      await trial.control(fault);
    }
    const attempts = await attemptInTime(trial, channel);
    for (const attempt of attempts) assertFailed(attempt, { retryable: true, scope: 'channel' });
    await trial.control('restore');
    await trial.getThrough(channel);
    await trial.verifyOutcomes(channel, attempts);
  };
}

export const faultChecks: readonly Check[] = [
  {
    name: 'fails in time while the peer is unreachable from the start, and sends nothing not-sent once it is back',
    needs: 'outage',
    run: failsAndRecovers('refuse', false),
  },
  {
    name: 'fails in time after it lost the peer, and sends nothing not-sent once it is back',
    needs: 'outage',
    run: failsAndRecovers('refuse', true),
  },
  {
    name: 'reports truly on the sends in flight when the peer goes away',
    needs: 'outage',
    async run(trial) {
      const channel = await trial.open({ timeoutMs: trial.timeoutMs });
      await trial.getThrough(channel);
      const first = trial.attemptAll(channel, [sampleEvent()]);
      const rest = trial.attemptAll(channel, sampleEvents(200));
      await first;
      await trial.control('refuse');
      const attempts = await rest;
      // A channel that resolves too early must not be saved by an outage that ends within the same tick.
      await new Promise((resolve) => setImmediate(resolve));
      await trial.control('restore');
      await trial.getThrough(channel);
      await trial.verifyOutcomes(channel, attempts);
    },
  },
  {
    name: 'times out on a peer that never answers, and sends nothing not-sent once it does',
    needs: 'timeout',
    run: failsAndRecovers('stall', false),
  },
  {
    name: 'times out on a peer that stops answering, and sends nothing not-sent once it goes on',
    needs: 'timeout',
    run: failsAndRecovers('stall', true),
  },
  {
    name: 'gives up a send in flight as soon as it is aborted',
    needs: 'timeout',
    async run(trial) {
      const channel = await trial.open();
      await trial.getThrough(channel);
      await trial.control('stall');
      const abortAfterMs = Math.ceil(trial.timeoutMs / 4);
      const sending = trial.attemptAll(channel, sampleEvents(3), { signal: AbortSignal.timeout(abortAfterMs) });
      const attempts = await trial.within(abortAfterMs + trial.slackMs, 'An aborted send', sending);
      for (const attempt of attempts) assertFailed(attempt, { reason: 'aborted' });
      await trial.control('restore');
      await trial.getThrough(channel);
      await trial.verifyOutcomes(channel, attempts);
    },
  },
  {
    name: 'closes although the peer has stopped answering',
    needs: 'timeout',
    async run(trial) {
      const channel = await trial.open({ timeoutMs: trial.timeoutMs });
      await trial.getThrough(channel);
      await trial.control('stall');
      const [attempts] = await Promise.all([attemptInTime(trial, channel), trial.close(channel)]);
      await trial.control('restore');
      await trial.verifyOutcomes(channel, attempts);
    },
  },
  {
    name: 'refuses at once past maxPendingBytes, and takes events again when the peer has caught up',
    needs: 'backpressure',
    async run(trial) {
      const channel = await trial.open({ maxPendingBytes: 50_000 });
      const bulky = (count: number) => Array.from({ length: count }, () => eventOfSize(10_000));
      await trial.getThrough(channel);
      await trial.control('stall');
      const filling = trial.attemptAll(channel, bulky(10));
      const refused = await trial.within(
        trial.slackMs,
        'A send past maxPendingBytes',
        trial.attemptAll(channel, bulky(3)),
      );
      for (const attempt of refused) {
        assertFailed(attempt, { reason: 'overloaded', retryable: true, outcome: 'not-sent', scope: 'channel' });
      }
      await trial.control('restore');
      const filled = await filling;
      assert.ok(!filled[0]?.error, `A send within maxPendingBytes failed: ${filled[0]?.error?.message}`);
      await trial.send(channel, bulky(2));
      await trial.verifyOutcomes(channel, [...filled, ...refused]);
    },
  },
];
