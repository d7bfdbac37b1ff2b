import type { OutboxEntry, OutboxStats } from '@tidings/outbox';
import { counted, printable, type Terminal } from '../terminal.js';

const UNITS = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['min', 60_000],
  ['s', 1000],
] as const;

export function printStats(
  { backlog, oldestAgeMs, parked, retrying, scheduled }: OutboxStats,
  terminal: Terminal,
): void {
  terminal.print(`backlog    ${counted(backlog, 'event')}${backlog > 0 ? `, the oldest for ${age(oldestAgeMs)}` : ''}`);
  terminal.print(`retrying   ${counted(retrying, 'event')}`);
  terminal.print(`parked     ${parked > 0 ? terminal.style('red', counted(parked, 'event')) : '0 events'}`);
  terminal.print(`scheduled  ${counted(scheduled, 'event')}`);
  if (parked > 0) terminal.print('\nSee why with "tidings outbox list", then replay or discard.');
}

export function printEntry(entry: OutboxEntry, terminal: Terminal): void {
  const { id, type, key, state, channel, attempts, error, time, dueAt } = entry;
  const facts = [
    `${state}${channel === null ? '' : ` on ${channel}`} since ${time.toISOString()}`,
    attempts > 0 && counted(attempts, 'attempt'),
    dueAt && `due ${dueAt.toISOString()}`,
  ];
  terminal.print(terminal.style('bold', printable(id)) + printable(`  ${type}${key === null ? '' : `  key ${key}`}`));
  terminal.print(`  ${printable(facts.filter(Boolean).join(', '))}`);
  if (error !== null) terminal.print(`  ${terminal.style('red', printable(error))}`);
}

function age(ms: number): string {
  const [unit, size] = UNITS.find(([, each]) => ms >= 2 * each) ?? ['ms', 1];
  return `${Math.floor(ms / size)} ${unit}`;
}
