import timers from 'node:timers';
import type { Contract, Envelope, EventOf } from '@tidings/core';
import { contractOf, readOptions, rule } from '@tidings/core/internal';
import { type EventLog, search } from './event-search.js';
import type { Expected } from './partial-match.js';

// Taken at load, before a test can fake them.
const { setTimeout } = timers;
const { uptime } = process;

const POLL_MS = 5;
const rules = { timeoutMs: rule.withDefault(rule.milliseconds(), 2000) };

/**
 * The first event of `contract` with this data or more, whether it is there already or still to come. After
 * `timeoutMs`, 2,000 by default, it rejects with what was published instead. Fake timers do not hold it up.
 */
export async function waitForEvent<C extends Contract>(
  log: EventLog,
  contract: C,
  data?: Expected<EventOf<C>>,
  options: { readonly timeoutMs?: number | undefined } = {},
): Promise<Envelope> {
  contractOf(contract);
  const { timeoutMs } = readOptions('waitForEvent', options, rules);
  const deadline = uptime() + timeoutMs / 1000;
  for (;;) {
    const { matches, wanted, report } = search(log, { contract, data });
    if (matches[0]) return matches[0];
    if (uptime() > deadline) throw new Error(`Waited ${timeoutMs} ms in vain for ${wanted()}.\n\n${report()}`);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
