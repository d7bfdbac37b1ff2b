import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { type Files, Scratch, writeFiles } from '../../../schema/test/support/scratch.js';
import { run } from '../../src/run.js';

export { type Files, savedForms, writeFiles } from '../../../schema/test/support/scratch.js';

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Setting {
  readonly stdin?: string | Uint8Array;
  readonly env?: Record<string, string>;
  readonly isTTY?: boolean;
}

export const repository = fileURLToPath(new URL('../../../..', import.meta.url));

/** Lets a bundle that is an ES module hold CommonJS packages. */
export const REQUIRE_BANNER =
  "import { createRequire as req } from 'node:module'; const require = req(import.meta.url);";

/** Users' projects, each with a copy of core of its own installed, as `@tidings/core` and as `tidings/core`. */
export async function installCore(): Promise<Scratch> {
  const scratch = new Scratch();
  const core = join(scratch.root, 'node_modules/@tidings/core');
  const common = {
    entryPoints: [join(repository, 'packages/core/src/index.ts')],
    bundle: true,
    platform: 'node' as const,
  };
  await build({ ...common, format: 'cjs', outfile: join(core, 'index.cjs') });
  await build({ ...common, format: 'esm', outfile: join(core, 'index.mjs'), banner: { js: REQUIRE_BANNER } });
  writeFiles(join(scratch.root, 'node_modules'), {
    '@tidings/core/package.json': { exports: { import: './index.mjs', require: './index.cjs' } },
    'tidings/package.json': { type: 'module', exports: { './core': './core.js' } },
    'tidings/core.js': "export * from '@tidings/core';",
  });
  return scratch;
}

/** Runs the command in this process, from `cwd`. A string of arguments is split at its spaces. */
export async function tidings(cwd: string, args: string | string[], setting: Setting = {}): Promise<Outcome> {
  const written = { stdout: '', stderr: '' };
  const output = (name: keyof typeof written) => ({
    isTTY: setting.isTTY,
    write(text: string): void {
      written[name] += text;
    },
  });
  const host = {
    stdin: Readable.from([Buffer.from(setting.stdin ?? '')]),
    stdout: output('stdout'),
    stderr: output('stderr'),
    env: setting.env ?? {},
    cwd: () => cwd,
  };
  const status = await run(typeof args === 'string' ? args.split(' ').filter(Boolean) : args, host, '1.2.3');
  return { status, ...written };
}

/** A module that declares `order.placed` with an `orderId` and these fields. */
export function orderSource(version: string, fields = '', options = '{}'): string {
  return `import { Event, Field } from '@tidings/core';
@Event('order.placed', '${version}', ${options})
export class OrderPlaced {
  @Field.uuid({ key: true }) orderId!: string;
  ${fields}
}
`;
}

/** What export stores for `orderSource`, with these properties. */
export function storedOrder(version: string, properties: object = {}, required: string[] = []): Files {
  return {
    [`contracts/order.placed/${version}.json`]: {
      'x-tidings': { format: 1, type: 'order.placed', version, key: 'orderId' },
      type: 'object',
      properties: { orderId: { type: 'string', format: 'uuid' }, ...properties },
      required: ['orderId', ...required],
    },
  };
}
