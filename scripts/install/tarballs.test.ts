import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { listPackages } from '../workspace/layout.mjs';
import { copyProject, createProject, run, tarballOf } from './project.js';
import {
  expectCommandWorks,
  expectEntriesLoad,
  expectServiceWorks,
  importOfEveryEntry,
  PEERS,
} from './service-checks.js';

const scratch = inject('scratch');
const nodes = Object.entries(inject('nodes'));

describe('a project with every tarball', () => {
  const folder = join(scratch, 'everything');

  beforeAll(async () => {
    const compilers = ['5.4', '5.9', '7'].map((version) => `typescript-${version}@npm:typescript@${version}`);
    const tarballs = listPackages().map(({ name }) => tarballOf(scratch, name));
    await createProject(folder, [...tarballs, ...PEERS, ...compilers, '@types/node@20', 'tsx@4']);
    copyProject('service', folder);
  });

  it.each([
    ['5.4', 'commonjs', 'node10', 'legacy'],
    ['5.4', 'module', 'node16', 'standard'],
    ['5.9', 'commonjs', 'node16', 'standard'],
    ['5.9', 'module', 'bundler', 'legacy'],
    ['7', 'commonjs', 'nodenext', 'legacy'],
    ['7', 'module', 'nodenext', 'standard'],
  ])(
    'compiles with TypeScript %s as %s, under %s resolution and %s decorators, and runs on each Node',
    async (version, type, resolution, decorators) => {
      const project = join(folder, `${type}-${version}`);
      cpSync(join(folder, 'src'), project, { recursive: true });
      const compilerOptions = {
        target: 'es2022',
        module: { node10: 'commonjs', bundler: 'es2022' }[resolution] ?? resolution,
        moduleResolution: resolution,
        experimentalDecorators: decorators === 'legacy',
        emitDecoratorMetadata: decorators === 'legacy',
        types: ['node'],
        strict: true,
        esModuleInterop: true,
        lib: ['es2022'],
        skipLibCheck: false,
        skipDefaultLibCheck: true,
        declaration: true,
        outDir: 'out',
      };
      writeFileSync(join(project, 'package.json'), JSON.stringify({ type }));
      writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      writeFileSync(join(project, 'entries.ts'), importOfEveryEntry('@tidings/'));
      await run(project, 'node', [`../node_modules/typescript-${version}/bin/tsc`]);
      for (const [, node] of nodes) await expectServiceWorks(project, ['out/main.js'], node);
    },
  );

  it.each(['esm', 'cjs'] as const)('runs as a minified %s bundle, away from its node_modules', async (format) => {
    const outfile = join(scratch, `bundle.${format === 'esm' ? 'mjs' : 'cjs'}`);
    // NestJS itself cannot be bundled without a list of its optional packages.
    writeFileSync(
      join(folder, 'bundled.ts'),
      `import './src/main.js';\n${importOfEveryEntry('@tidings/').replace(/.*@tidings\/nestjs.*/g, '')}`,
    );
    // Any ES module bundle of CommonJS dependencies, such as undici and amqplib, needs this line.
    const require =
      "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";
    const { warnings } = await build({
      entryPoints: [join(folder, 'bundled.ts')],
      outfile,
      format,
      banner: { js: format === 'esm' ? require : '' },
      bundle: true,
      minify: true,
      platform: 'node',
      target: 'node20',
    });
    expect(warnings).toEqual([]);
    for (const [, node] of nodes) await expectServiceWorks(scratch, [outfile], node);
  });

  describe.each(nodes)('on Node %s', (line, node) => {
    it('is tested on that very line', async () => {
      expect(await run(folder, 'node', ['--version'], node)).toContain(`v${line}.`);
    });

    it('loads every entry by import and by require', () => expectEntriesLoad(folder, '@tidings/', node));

    it('runs under tsx', () => expectServiceWorks(folder, ['--import', 'tsx', 'src/main.ts'], node));

    it('runs the tidings command', () => expectCommandWorks(folder, node));

    it('runs as plain JavaScript', async () => {
      expect(JSON.parse(await run(folder, 'node', ['src/plain.cjs'], node))).toEqual({
        sent: [{ email: 'a@example.com' }],
        refused: 'EventValidationError',
      });
    });

    it('shares contracts, context and errors between two copies of core', async () => {
      expect(await run(folder, 'node', ['src/two-copies.js'], node)).toBe('agreed\n');
    });
  });
});

it('gives a user of the webhook package neither amqplib nor the Azure SDK', async () => {
  const folder = join(scratch, 'webhook-only');
  await createProject(folder, [tarballOf(scratch, 'core'), tarballOf(scratch, 'webhook'), 'tsx@4']);
  copyProject('service', folder);
  await expectServiceWorks(folder, ['--import', 'tsx', 'src/main.ts']);
  const installed = readdirSync(join(folder, 'node_modules'));
  expect(installed).toContain('undici');
  expect(installed.filter((name) => /amqp|azure|rhea|nestjs/.test(name))).toEqual([]);
});
