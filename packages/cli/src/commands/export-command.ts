import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isObject } from '@tidings/core/internal';
import type { AsyncApiOptions } from '@tidings/schema';
import { ASYNCAPI_VERSIONS, type ExportOptions, exportContracts, readDocument } from '@tidings/schema/internal';
import { Command, Option } from 'commander';
import { DOCUMENT_FORMATS, DRAFTS } from '../config.js';
import { printFindings } from '../print/findings.js';
import { shortPath } from '../print/paths.js';
import { printWritten } from '../print/written-files.js';
import { counted, type Terminal } from '../terminal.js';
import { Invocation } from './invocation.js';
import { configOption, tsconfigOption, withExamples } from './shared-options.js';

interface Flags {
  readonly out?: string;
  readonly format?: ExportOptions['format'];
  readonly draft?: ExportOptions['draft'];
  readonly asyncapi?: AsyncApiOptions['asyncapi'];
  readonly title?: string;
  readonly apiVersion?: string;
  readonly force?: boolean;
  readonly tsconfig?: string;
  readonly config?: string;
}

export function exportCommand(terminal: Terminal): Command {
  const command = new Command('export')
    .summary('write contracts as JSON Schema and AsyncAPI')
    .description(
      'Writes <type>/<version>.json for each contract in your source, and an AsyncAPI document. Earlier versions stay.',
    )
    .argument('[files...]', 'source files, folders or globs')
    .option('-o, --out <folder>', 'where to write (default: contracts)')
    .addOption(
      new Option('--format <format>', 'yaml adds a YAML copy of each schema (default: json)').choices(DOCUMENT_FORMATS),
    )
    .addOption(new Option('--draft <draft>', 'of JSON Schema (default: 2020-12)').choices(DRAFTS))
    .addOption(new Option('--asyncapi <version>', 'of the specification (default: 3.0.0)').choices(ASYNCAPI_VERSIONS))
    .option('--title <text>', "of the AsyncAPI document (default: package.json's name)")
    .option('--api-version <version>', 'of your API, in the AsyncAPI document (default: 1.0.0)')
    .option('--force', 'overwrite a stored version with a different contract')
    .addOption(tsconfigOption())
    .addOption(configOption())
    .action((files: string[], flags: Flags) => runExport(files, flags, terminal));
  return withExamples(
    command,
    'tidings export "src/**/*.event.ts" --out contracts',
    'tidings export src/events --format yaml --asyncapi 2.6.0',
  );
}

async function runExport(files: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const invocation = new Invocation(terminal, flags);
  const { config } = invocation;
  const contracts = await invocation.declaredContracts(files, flags.tsconfig);
  const folder = invocation.path(flags.out, config.contracts);
  const { written, refused } = exportContracts(contracts, {
    folder,
    format: flags.format ?? config.export.format,
    draft: flags.draft ?? config.export.draft,
    force: flags.force === true,
    asyncapi: {
      title: flags.title ?? config.title ?? packageName(config.base) ?? 'Events',
      version: flags.apiVersion ?? config.export.apiVersion ?? '1.0.0',
      description: config.export.description,
      asyncapi: flags.asyncapi ?? config.export.asyncapi,
      servers: config.export.servers as AsyncApiOptions['servers'],
    },
  });
  if (refused.length === 0) {
    printWritten(
      written,
      `Exported ${counted(contracts.length, 'contract')} to ${shortPath(folder, terminal.cwd)}`,
      terminal,
    );
    return;
  }
  printFindings(refused, terminal);
  terminal.warn('Nothing was written. Raise the version, or use --force if the stored one was never released.');
  terminal.exitCode = 1;
}

function packageName(folder: string): string | undefined {
  const path = join(folder, 'package.json');
  const manifest = existsSync(path) ? readDocument(path) : undefined;
  return isObject(manifest) && typeof manifest.name === 'string' && manifest.name ? manifest.name : undefined;
}
