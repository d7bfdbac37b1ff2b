import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { listEntries } from '../workspace/layout.mjs';
import { run } from './project.js';

/** The peers that a project needs before it can import every entry. */
export const PEERS = ['@nestjs/common@11', '@nestjs/core@11', 'rxjs@7', 'reflect-metadata', '@opentelemetry/api@1'];

/** Runs some form of the service's main.ts. */
export async function expectServiceWorks(folder: string, args: readonly string[], node?: string): Promise<void> {
  expect(JSON.parse(await run(folder, 'node', args, node))).toEqual({
    received: [{ type: 'order.placed', key: 'A-1', year: 2026 }],
    refused: ['EventValidationError', 'lines[0].quantity'],
  });
}

/** Every entry, under `@tidings/` or `tidings/`, gives the same names to `import` and to `require`. */
export async function expectEntriesLoad(folder: string, prefix: string, node?: string): Promise<void> {
  const script = `
    (async () => {
      const names = [];
      for (const id of process.argv.slice(1)) names.push([id, Object.keys(await import(id)), Object.keys(require(id)).sort()]);
      console.log(JSON.stringify(names));
    })()`;
  const ids = listEntries().map((entry) => prefix + entry.id);
  // Jest cannot require an ES module, so neither may our CommonJS build.
  const loaded = JSON.parse(
    await run(folder, 'node', ['--no-experimental-require-module', '-e', script, ...ids], node),
  );
  expect(loaded).toHaveLength(ids.length);
  for (const [id, imported, required] of loaded) {
    expect(imported.length, id).toBeGreaterThan(0);
    expect(required, id).toEqual(imported);
  }
}

/** The command stores the service's contract, and then stops a breaking change to it. */
export async function expectCommandWorks(folder: string, node?: string): Promise<void> {
  const tidings = (...args: string[]): Promise<string> =>
    run(folder, join(folder, 'node_modules/.bin/tidings'), args, node);
  await tidings('export', 'src/contracts.ts', '--out', 'contracts');
  await tidings('check', 'src/contracts.ts', '--against', 'contracts');
  const source = readFileSync(join(folder, 'src/contracts.ts'), 'utf8');
  writeFileSync(join(folder, 'breaking.ts'), source.replace(/.*placedAt.*\n/, ''));
  await expect(tidings('check', 'breaking.ts', '--against', 'contracts')).rejects.toMatchObject({
    status: 1,
    message: expect.stringContaining('placedAt'),
  });
}

/** A module that makes the compiler read the declarations of every entry. */
export function importOfEveryEntry(prefix: string): string {
  return listEntries()
    .map((entry, index) => `export * as entry${index} from '${prefix}${entry.id}';\n`)
    .join('');
}
