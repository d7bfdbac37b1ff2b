import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

const keepPackagesOutside: Plugin = {
  name: 'keep-packages-outside',
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z][^:]*$/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || isBuiltin(path)) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return found.errors.length > 0 ? found : { path: pathToFileURL(found.path).href, external: true };
    });
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
      loader: 'ts',
    }));
  },
};

/**
 * Turns a contender's file into a program for plain Node, which loads packages, ours too, as they are installed.
 * Under tsx, a loader thread would count as the contender's memory, and its helper calls would slow each closure.
 */
export async function bundle(file: string, outfile: string): Promise<void> {
  await build({
    stdin: {
      contents: `import start from ${JSON.stringify(file)}; import { serve } from './worker.js'; serve(start);`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    conditions: [],
    tsconfigRaw: {},
    plugins: [keepPackagesOutside],
    logLevel: 'silent',
  });
}
