import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { judge } from './checks.js';
import { play } from './play.js';
import { Random } from './random.js';
import { count, describeEvidence, describeStrike, describeVerdict, seconds } from './report.js';
import type { Scenario } from './scenario.js';
import { cluster } from './scenarios/cluster.js';
import { outbox } from './scenarios/outbox.js';
import { rabbitmq } from './scenarios/rabbitmq.js';
import { serviceBus } from './scenarios/service-bus.js';
import { webhook } from './scenarios/webhook.js';

const scenarios = new Map<string, Scenario>(
  Object.entries({ rabbitmq, cluster, outbox, webhook, 'service-bus': serviceBus }),
);
const PUBLISH_TO_RABBITMQ = ['rabbitmq', 'cluster'];

const USAGE = `Usage: npm run chaos -- [scenario…] [options]

Scenarios: ${[...scenarios.keys()].join(', ')}. All of them by default.

  --seed <n>          fixes the order and the length of the faults; random by default
  --fault <name>      only this fault, as the output names it
  --rounds <n>        how often each fault strikes; 2 by default
  --events <n>        resolved publishes in each scenario, at least; a third where consumers take part; 30,000 by default
  --minutes <n>       the run fails after this long; 20 by default
  --short             one round of the main faults, each brief, and 1,000 events
  --without-confirms  publishes to RabbitMQ without waiting for confirms, which must fail
  --verbose           prints the warnings of each process

Exit status 0: every claim held; 1: one did not; 2: a wrong call, or a run that could not finish.`;

function wholeNumber(name: string, text: string | undefined, fallback: number, min = 1, max = 2 ** 32): number {
  const value = text === undefined ? fallback : /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new Error(`--${name} must be a whole number from ${min} to ${max}`);
}

async function main(): Promise<number> {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean', default: false }] as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: text,
      fault: text,
      rounds: text,
      events: text,
      minutes: text,
      short: flag,
      verbose: flag,
      'without-confirms': flag,
      help: flag,
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const { short, verbose, 'without-confirms': withoutConfirms } = values;
  const seed = wholeNumber('seed', values.seed, randomInt(1_000_000), 0);
  const rounds = wholeNumber('rounds', values.rounds, short ? 1 : 2);
  const events = wholeNumber('events', values.events, short ? 1000 : 30_000);
  const minutes = wholeNumber('minutes', values.minutes, 20, 1, 24 * 60);
  const known = withoutConfirms ? PUBLISH_TO_RABBITMQ : [...scenarios.keys()];
  const stranger = positionals.find((name) => !known.includes(name));
  if (stranger !== undefined) throw new Error(`"${stranger}" is not among the scenarios ${known.join(', ')}`);

  const ending = new AbortController();
  const { signal } = ending;
  setTimeout(() => ending.abort(new Error(`The run has used up its --minutes ${minutes}`)), minutes * 60_000);
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => ending.abort(new Error(`Ended by ${name}`)));

  console.log(`Seed ${seed}`);
  const total = { publishes: 0, faults: 0, failed: 0 };
  for (const name of positionals.length > 0 ? positionals : known) {
    signal.throwIfAborted();
    console.log(`\n${name}`);
    const evidence = await play(scenarios.get(name) as Scenario, {
      rounds,
      events,
      short,
      withoutConfirms,
      verbose,
      only: values.fault,
      signal,
      random: new Random(`${seed} ${name}`),
      onStrike: (strike) => console.log(describeStrike(strike)),
    });
    const verdicts = judge(evidence);
    console.log([describeEvidence(evidence), ...verdicts.map(describeVerdict)].join('\n'));
    total.publishes += evidence.begun;
    total.faults += evidence.strikes.length;
    total.failed += verdicts.filter(({ violations }) => violations.length > 0).length;
  }
  const result = total.failed === 0 ? 'every claim held' : `${total.failed} of the claims FAILED`;
  const size = `${count(total.publishes)} publishes and ${total.faults} faults in ${seconds(performance.now())}`;
  console.log(`\nSeed ${seed}, ${size}: ${result}`);
  return total.failed === 0 ? 0 : 1;
}

// A scenario that was cut short may still be waiting for something, so the process does not end by itself.
process.exit(
  await main().catch((error) => {
    console.error(error instanceof Error ? error.message : error);
    return 2;
  }),
);
