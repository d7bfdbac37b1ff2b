import { type Figure, medianRate } from '../../harness/results.js';
import type { Bench } from '../../harness/suite.js';
import { orderPool } from '../../workload/orders.js';
import type { StartUp } from './start-up.js';

const tidings = { name: 'Tidings', file: 'tidings.ts' };
const byHand = { name: 'hand-written Ajv + JSON.stringify', file: 'by-hand.ts' };
const ajvSdk = { name: 'Ajv + the cloudevents SDK', file: 'ajv-sdk.ts', events: 10_000 };
const classValidator = { name: 'class-validator + the SDK', file: 'class-validator-sdk.ts', events: 4000 };

async function validateWrapEncode(bench: Bench): Promise<void> {
  await bench.compare({
    title: 'Validate, wrap, encode',
    note: 'An order with three lines becomes the bytes of the same CloudEvent, one awaited call at a time. Tidings publishes to a channel that only calls `toStructured`.',
    events: 30_000,
    rounds: 31,
    params: { lines: 3, poolSize: 1024 },
    contenders: [tidings, byHand, ajvSdk, classValidator],
    targets: [
      { peers: [byHand.name], reach: 1.25, aim: 2 },
      { peers: [ajvSdk.name], reach: 2.5, aim: 4 },
      { peers: [classValidator.name], reach: 4, aim: 8 },
    ],
  });
}

async function payloadSizes(bench: Bench): Promise<void> {
  const sizes = [
    { size: '300 B', lines: 3, poolSize: 1024, events: 30_000 },
    { size: '10 KB', lines: 194, poolSize: 64, events: 1500 },
    { size: '500 KB', lines: 9750, poolSize: 4, events: 30 },
  ];
  const figures: Figure[] = [];
  let smallest: number | undefined;
  for (const { size, events, ...params } of sizes) {
    const bytes = JSON.stringify(orderPool({ lines: params.lines, size: 1 })(0)).length;
    const result = await bench.compare({
      title: `A payload of ${size}`,
      note: `The same work on an order with ${params.lines} lines: ${bytes} bytes of data.`,
      events,
      rounds: 21,
      params,
      contenders: [tidings, byHand],
      targets: [{ peers: [byHand.name] }],
    });
    if (!result?.contenders[0]) continue;
    const value = 1e9 / medianRate(result.contenders[0]) / bytes;
    figures.push({ name: size, value, unit: 'ns a byte', atMost: smallest });
    smallest ??= value;
  }
  if (figures.length > 1)
    bench.record(
      'Time by size',
      figures,
      'A byte of a larger payload should cost no more than a byte of the smallest.',
    );
}

async function startUp(bench: Bench): Promise<void> {
  const title = 'Start-up with 500 contracts';
  if (!bench.wants(title)) return;
  const runs: StartUp[] = [];
  while (runs.length < (bench.quick ? 3 : 11)) runs.push(await bench.inFreshProcess('start-up.ts', { contracts: 500 }));
  const figure = (name: string, pick: (run: StartUp) => number): Figure => ({
    name,
    value: runs.map(pick),
    unit: 'ms',
  });
  const figures = [
    figure('import core', (run) => run.importMs),
    figure('declare 500 contracts', (run) => run.declareMs),
    figure('first publish', (run) => run.publishMs),
    { ...figure('together', (run) => run.importMs + run.declareMs + run.publishMs), atMost: 150 },
  ];
  bench.record(
    title,
    figures,
    'Each sample is a new process. A contract is two classes with nine fields, under standard decorators.',
  );
}

async function flatHeap(bench: Bench): Promise<void> {
  const events = bench.quick ? 200_000 : 1_000_000;
  const title = `The heap over ${events.toLocaleString('en-US')} publishes`;
  if (!bench.wants(title)) return;
  const samples = await bench.inFreshProcess<number[]>('heap.ts', { events });
  const first = samples[0] ?? Number.NaN;
  const figures = [
    { name: 'after the first tenth', value: first, unit: 'MiB' },
    { name: 'at the end', value: samples.slice(-1), unit: 'MiB' },
    { name: 'greatest growth', value: Math.max(...samples) - first, unit: 'MiB', atMost: 1 },
  ];
  bench.record(title, figures, 'Heap and buffers in use after a full collection. Every event has a key of its own.');
}

export default async function core(bench: Bench): Promise<void> {
  for (const part of [validateWrapEncode, payloadSizes, startUp, flatHeap]) await part(bench);
}
