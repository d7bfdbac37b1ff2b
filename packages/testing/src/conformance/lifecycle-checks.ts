import assert from 'node:assert/strict';
import { OpenHandles } from './open-handles.js';
import { sampleEvent, sampleEvents } from './sample-events.js';
import { assertFailed, type Check, type Trial } from './trial.js';

async function assertNothingStaysOpen(trial: Trial, work: () => Promise<void>): Promise<void> {
  const handles = new OpenHandles();
  try {
    await handles.follow(work);
    // Shorter than the channel's own timeout, so that a forgotten deadline timer counts.
    const deadline = performance.now() + trial.slackMs;
    await trial.until(() => handles.list().length > 0 && performance.now() < deadline && 'Handles are open');
    const open = handles.list();
    assert.ok(open.length === 0, `After close(), these still keep the process alive: ${open.join(', ')}`);
  } finally {
    handles.stop();
  }
}

export const lifecycleChecks: readonly Check[] = [
  {
    name: 'takes its name from the options, may be connected twice, and is healthy while it delivers',
    async run(trial) {
      const channel = await trial.open({ name: 'renamed' });
      assert.ok(channel.name === 'renamed', `The channel's name must be "renamed", not "${channel.name}"`);
      await trial.within(trial.patienceMs, 'connect()', Promise.all([channel.connect?.(), channel.connect?.()]));
      await trial.send(channel, [sampleEvent()]);
      const health = await channel.health?.();
      assert.ok(health?.healthy !== false, `The channel delivers, but calls itself unhealthy: ${health?.problem}`);
    },
  },
  {
    name: 'finishes the sends in flight before close() resolves',
    async run(trial) {
      const channel = await trial.open();
      const events = sampleEvents(200);
      let settled = 0;
      const sends = Promise.allSettled(events.map(async (event) => channel.send(event, {}).finally(() => settled++)));
      await trial.close(channel);
      await new Promise((resolve) => setImmediate(resolve));
      assert.ok(settled === events.length, `close() resolved with ${events.length - settled} sends still in flight`);
      for (const send of await sends) if (send.status === 'rejected') throw send.reason;
      await trial.arrivalOf(events);
    },
  },
  {
    name: 'may be closed twice, used or not',
    async run(trial) {
      const [used, unused] = [await trial.open(), await trial.open()];
      await trial.send(used, [sampleEvent()]);
      for (const channel of [used, unused]) {
        await Promise.all([trial.close(channel), trial.close(channel)]);
        await trial.close(channel);
      }
    },
  },
  {
    name: 'refuses a send after close() as not-sent',
    async run(trial) {
      const channel = await trial.open();
      await trial.send(channel, [sampleEvent()]);
      await trial.close(channel);
      const attempts = await trial.attemptAll(channel, [sampleEvent()]);
      for (const attempt of attempts)
        assertFailed(attempt, { reason: 'closed', outcome: 'not-sent', scope: 'channel' });
      await trial.verifyOutcomes(channel, attempts);
    },
  },
  {
    name: 'refuses a send whose signal is already aborted as not-sent',
    async run(trial) {
      const channel = await trial.open();
      const attempts = await trial.attemptAll(channel, [sampleEvent()], { signal: AbortSignal.abort() });
      for (const attempt of attempts) assertFailed(attempt, { reason: 'aborted', outcome: 'not-sent' });
      await trial.send(channel, [sampleEvent()]);
      await trial.verifyOutcomes(channel, attempts);
    },
  },
  {
    name: 'reports truly on sends that are aborted as they start',
    async run(trial) {
      const channel = await trial.open();
      const abortedAtOnce = async () => {
        const controller = new AbortController();
        const events = sampleEvents(8, (index) => `key-${index % 2}`);
        const sending = trial.attemptAll(channel, events, { signal: controller.signal });
        controller.abort();
        const attempts = await sending;
        await trial.getThrough(channel);
        return attempts;
      };
      // First while it connects, then on the open connection.
      await trial.verifyOutcomes(channel, [...(await abortedAtOnce()), ...(await abortedAtOnce())]);
    },
  },
  {
    name: 'leaves no handle open after close()',
    run: (trial) =>
      assertNothingStaysOpen(trial, async () => {
        const channel = await trial.open();
        await trial.send(channel, sampleEvents(20));
        await trial.close(channel);
      }),
  },
  {
    name: 'leaves no handle open when it is closed during an outage',
    needs: 'outage',
    async run(trial) {
      await trial.control('refuse');
      await assertNothingStaysOpen(trial, async () => {
        const channel = await trial.open({ timeoutMs: trial.timeoutMs });
        await Promise.all([trial.attemptAll(channel, sampleEvents(3)), trial.close(channel)]);
      });
    },
  },
];
