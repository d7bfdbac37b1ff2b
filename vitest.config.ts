import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { defineConfig, type Plugin } from 'vitest/config';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8')).compilerOptions;
const alias = Object.entries<[string]>(paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

// Vite's own transformer leaves standard decorators as they are, and Node cannot run them.
const standardDecorators: Plugin = {
  name: 'standard-decorators',
  enforce: 'pre',
  async transform(code, id) {
    if (!id.endsWith('.ts') || !/^\s*@\w/m.test(code)) return null;
    return transform(code, { loader: 'ts', target: 'es2022', sourcefile: id, sourcemap: true });
  },
};

const exclude = ['**/node_modules/**', '**/dist/**', '**/.tmp/**', 'scripts/install/**'];
const timeouts = { testTimeout: 60_000, hookTimeout: 180_000 };
const legacyOnly = ['**/*.legacy.test.ts', 'packages/nestjs/test/**/*.test.ts', 'examples/nest*/**/*.test.ts'];

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        plugins: [standardDecorators],
        resolve: { alias },
        test: {
          name: 'standard',
          include: ['{packages,examples,scripts,benchmarks}/**/*.test.ts'],
          exclude: [...exclude, ...legacyOnly],
          ...timeouts,
        },
      },
      {
        oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
        resolve: { alias },
        test: {
          name: 'legacy',
          include: ['packages/core/test/{contract,publish,subscribe}/*.test.ts', ...legacyOnly],
          exclude,
          ...timeouts,
        },
      },
    ],
  },
});
