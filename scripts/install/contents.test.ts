import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { listPackages, root } from '../workspace/layout.mjs';
import { run, tarballOf } from './project.js';

const scratch = inject('scratch');
const tool = (name: string, ...args: string[]): Promise<string> =>
  run(scratch, join(root, 'scripts/node_modules/.bin', name), args);

describe.each(listPackages())('the tarball of $name', ({ name, manifest: { bin } }) => {
  const tarball = tarballOf(scratch, name);

  it('holds its build, README, licence and metadata, and nothing else', async () => {
    const files = (await run(scratch, 'tar', ['-tzf', tarball])).trim().split('\n');
    const beside = files.filter((file) => !file.startsWith('package/dist/')).sort();
    expect(beside).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json']);

    const manifest = await run(scratch, 'tar', ['-xzOf', tarball, 'package/package.json']);
    expect(manifest).not.toContain('workspace:');
    expect(JSON.parse(manifest)).toMatchObject({
      description: expect.stringMatching(/\w/),
      keywords: expect.arrayContaining(['tidings']),
      license: 'MIT',
      engines: { node: '>=20.19' },
    });
  });

  it('is clean under publint', async () => {
    expect(await tool('publint', 'run', tarball, '--strict', '--level', 'warning')).toContain('All good');
  });

  it('is clean under are-the-types-wrong', async () => {
    const verdict = bin ? 'does not contain types' : 'No problems found';
    expect(await tool('attw', tarball, '--no-definitely-typed')).toContain(verdict);
  });
});
