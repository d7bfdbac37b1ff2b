import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { copyProject, run, tarballOf } from './project.js';

const scratch = inject('scratch');

// NestJS 12 is made of ES modules, which Jest can require only from Node 24 on.
it.each([
  { major: 11, line: '20.19', flags: [] },
  { major: 12, line: '24', flags: ['--type', 'cjs', '--no-observe', '--skip-skills'] },
] as const)(
  'builds and passes its Jest tests in a new NestJS $major project, on Node $line',
  async ({ major, line, flags }) => {
    const node = inject('nodes')[line];
    const name = `nest${major}`;
    const folder = join(scratch, name);
    const generate = ['-y', `@nestjs/cli@${major}`, 'new', name, '--skip-git', '--skip-install', '-p', 'npm', ...flags];
    await run(scratch, 'npx', generate, node);

    // The linters are half of the download, and never run here.
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const tools = Object.entries(manifest.devDependencies).filter(([tool]) => !/lint|prettier|\/mau$/.test(tool));
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ ...manifest, devDependencies: Object.fromEntries(tools) }),
    );
    await run(
      folder,
      'npm',
      ['install', ...['core', 'nestjs', 'testing'].map((part) => tarballOf(scratch, part))],
      node,
    );
    copyProject('nest', folder);

    await run(folder, 'npm', ['run', 'build'], node);
    await run(folder, 'npm', ['test', '--', '--runInBand', '--json', '--outputFile=jest.json'], node);
    const { numPassedTestSuites, numFailedTests } = JSON.parse(readFileSync(join(folder, 'jest.json'), 'utf8'));
    expect({ numPassedTestSuites, numFailedTests }).toEqual({ numPassedTestSuites: 2, numFailedTests: 0 });
  },
);
