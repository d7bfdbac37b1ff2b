// Compares each public entry with its report in docs/api/. With --update it rewrites the reports.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { listEntries, root } from './workspace/layout.mjs';

const update = process.argv.includes('--update');
const reportFolder = join(root, 'docs/api');
const reportTempFolder = join(root, '.tmp/api');
const entries = listEntries()
  .filter((entry) => entry.module !== 'internal')
  .map((entry) => ({
    report: `${entry.id.replace('/', '-')}.api.md`,
    folder: join(root, 'packages', entry.package),
    file: join(root, 'packages', entry.package, 'dist/esm', `${entry.module}.d.ts`),
  }));

function configOf({ report, folder, file }: (typeof entries)[number]): ExtractorConfig {
  const compilerOptions = { target: 'ES2023', module: 'NodeNext', strict: true, skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [file] } },
      // A type that is not exported, but that an export mentions, is part of the promise too.
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder,
        reportTempFolder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } } },
    },
  });
}

for (const folder of [reportFolder, reportTempFolder]) mkdirSync(folder, { recursive: true });
const additionalEntryPoints = entries.map((entry) => entry.file);
let compilerState: CompilerState | undefined;
const differing = entries.filter((entry) => {
  const config = configOf(entry);
  compilerState ??= CompilerState.create(config, { additionalEntryPoints });
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    compilerState,
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback(message) {
      message.handled = message.logLevel === ExtractorLogLevel.Info;
    },
  });
  if (errorCount > 0) throw new Error(`${entry.report} could not be made`);
  return apiReportChanged;
});
const orphans = readdirSync(reportFolder).filter((name) => !entries.some((entry) => entry.report === name));
const changed = [...differing.map((entry) => entry.report), ...orphans];

if (update) for (const name of orphans) rmSync(join(reportFolder, name));
if (update || changed.length === 0) console.log(`The ${entries.length} reports in docs/api/ match the code.`);
else {
  console.error(`The public API differs from ${changed.join(', ')}. If that is meant: npm run api -- --update`);
  process.exitCode = 1;
}
