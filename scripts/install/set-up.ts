import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { packTarballs } from '../workspace/pnpm.mjs';
import { run } from './project.js';

const NODE_LINES = ['20.19', '22', '24'] as const;

declare module 'vitest' {
  export interface ProvidedContext {
    /** A folder outside the checkout, which holds the tarballs and the projects. */
    scratch: string;
    /** The binary of each Node line that we support. */
    nodes: Record<(typeof NODE_LINES)[number], string>;
  }
}

export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const scratch = await mkdtemp(join(tmpdir(), 'tidings-install-'));
  packTarballs(scratch);
  const binaryOf = async (line: string): Promise<string> =>
    (await run(scratch, 'npx', ['-y', '-p', `node@${line}`, 'node', '-p', 'process.execPath'])).trim();
  const nodes = await Promise.all(NODE_LINES.map(async (line) => [line, await binaryOf(line)]));
  project.provide('scratch', scratch);
  project.provide('nodes', Object.fromEntries(nodes));
  return () => rm(scratch, { recursive: true });
}
