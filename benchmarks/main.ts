import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../scripts/workspace/layout.mjs';
import { inPageOrder, renderPage, savedResults } from './harness/page.js';
import { ratiosOf, type SuiteResult } from './harness/results.js';
import { runSuite } from './harness/run-suite.js';
import { ratioTable } from './harness/tables.js';

const suitesFolder = join(root, 'benchmarks/suites');
const scratch = join(root, '.tmp/bench');
const known = inPageOrder(readdirSync(suitesFolder).filter((name) => existsSync(join(suitesFolder, name, 'suite.ts'))));

function refuse(problem: string): never {
  console.error(
    `${problem}\nUsage: npm run bench -- [${known.join('|')}]… [--quick] [--only text] [--profile] [--save] [--page]`,
  );
  process.exit(2);
}

function readArguments() {
  const flag = { type: 'boolean', default: false } as const;
  try {
    const options = { quick: flag, profile: flag, save: flag, page: flag, only: { type: 'string' } } as const;
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals } = readArguments();
for (const name of positionals) if (!known.includes(name)) refuse(`There is no suite "${name}".`);
if (values.save && (values.quick || values.only || values.profile)) refuse('Only a full, unprofiled run can be saved.');

const results: SuiteResult[] = [];
const destination = values.save ? savedResults : scratch;
const chosen = positionals.length > 0 ? positionals : known;
for (const name of values.page ? [] : chosen) {
  console.log(`## ${name}\n`);
  try {
    const profileFolder = values.profile ? scratch : undefined;
    const result = await runSuite(
      { folder: join(suitesFolder, name), quick: values.quick, profileFolder },
      values.only,
    );
    if (result.sections.length === 0) continue;
    results.push(result);
    mkdirSync(destination, { recursive: true });
    writeFileSync(join(destination, `${name}.json`), `${JSON.stringify(result, null, 2)}\n`);
  } catch (error) {
    console.error(`The suite ${name} failed:`, error);
    process.exitCode = 1;
  }
}

if (results.length > 1) console.log(`## Summary\n\n${ratioTable(ratiosOf(results))}\n`);
if (results.length > 0) console.log(`${results[0]?.machine}. The results are in ${destination}`);
if (values.save || values.page) for (const [path, text] of renderPage()) writeFileSync(path, text);
