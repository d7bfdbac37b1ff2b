import type { Bench } from '../../harness/suite.js';

const TITLE = 'Compatibility of 1,000 contracts with 5 versions each';

export default async function compatibility(bench: Bench): Promise<void> {
  if (!bench.wants(TITLE)) return;
  const seconds = async (breakEvery: number): Promise<number[]> => {
    const runs: number[] = [];
    while (runs.length < (bench.quick ? 1 : 3)) {
      runs.push(await bench.inFreshProcess<number>('histories.ts', { contracts: 1000, breakEvery }));
    }
    return runs;
  };
  bench.record(
    TITLE,
    [
      { name: 'all compatible', value: await seconds(0), unit: 's', atMost: 10 },
      { name: 'every tenth contract breaks in its last version', value: await seconds(10), unit: 's', atMost: 10 },
    ],
    'Every version is compared with every earlier one, both ways: 10,000 calls of `compareSchemas` in a new process. A contract has about 20 fields, with nested objects, a list, a union and a recursive type, and each version adds one somewhere. Each verdict is checked, and each break has its example.',
  );
}
