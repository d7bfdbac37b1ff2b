import { type Evidence, lastGrowth, mebibytes, peakGrowth, repeats, type Strike, type Verdict } from './checks.js';

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');
export const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;

export function describeStrike({ name, met, sign, rise, recoveryMs }: Strike): string {
  const recovery = recoveryMs === undefined ? 'did not recover' : `recovered in ${seconds(recoveryMs)}`;
  return `  ${name.padEnd(34)} met ${count(met).padStart(6)}   ${`${sign} +${rise}`.padEnd(26)} ${recovery}`;
}

export function describeEvidence({ begun, slowestMs, ledger, arrivals, processes }: Evidence): string {
  const outcomes = [...ledger.values()];
  const tally = ['resolved', 'not-sent', 'unknown'].map(
    (name) => `${count(outcomes.filter((outcome) => outcome === name).length)} ${name}`,
  );
  const places = arrivals.map(
    ({ place, numbers }) =>
      `${place}: ${count(new Set(numbers).size)} events, ${count(repeats(numbers).length)} repeats`,
  );
  const [peak, last] = [peakGrowth, lastGrowth].map((growth) => mebibytes(Math.max(...processes.map(growth))));
  return [
    `${count(begun)} publishes: ${tally.join(', ')}; the slowest took ${count(slowestMs)} ms`,
    ...places,
    `memory grew by at most ${peak}, and by ${last} at the end`,
  ]
    .map((line) => `  ${line}`)
    .join('\n');
}

export function describeVerdict({ claim, violations }: Verdict): string {
  return [`  ${violations.length === 0 ? 'ok    ' : 'FAILED'} ${claim}`, ...violations].join('\n           ');
}
