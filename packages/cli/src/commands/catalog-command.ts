import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, renderCatalog, writeText } from '@tidings/schema/internal';
import { Command } from 'commander';
import { shortPath } from '../print/paths.js';
import { printWritten } from '../print/written-files.js';
import { counted, type Terminal } from '../terminal.js';
import { Invocation } from './invocation.js';
import { configOption, withExamples } from './shared-options.js';

interface Flags {
  readonly out?: string;
  readonly title?: string;
  readonly config?: string;
}

export function catalogCommand(terminal: Terminal): Command {
  const command = new Command('catalog')
    .summary('write an HTML page of all events')
    .description('Writes one HTML page, which works offline, with every stored event, its fields and its history.')
    .argument('[folder]', 'the stored contracts (default: contracts)')
    .option('-o, --out <file>', 'where to write; a folder gets an index.html (default: catalog.html)')
    .option('--title <text>', 'of the page')
    .addOption(configOption())
    .action((folder: string | undefined, flags: Flags) => runCatalog(folder, flags, terminal));
  return withExamples(command, 'tidings catalog contracts --out catalog.html --title "Order events"');
}

function runCatalog(folder: string | undefined, flags: Flags, terminal: Terminal): void {
  const invocation = new Invocation(terminal, flags);
  const { config } = invocation;
  const contracts = invocation.storedContracts(folder);
  if (contracts.length === 0) throw new InputError('no contract is stored yet; run "tidings export" first');

  const out = invocation.path(flags.out, config.catalog.out);
  const isFolder = existsSync(out) ? statSync(out).isDirectory() : /[\\/]$/.test(flags.out ?? config.catalog.out);
  const path = isFolder ? join(out, 'index.html') : out;
  terminal.progress('Comparing versions and writing the page');
  const written = writeText(path, renderCatalog(contracts, { title: flags.title ?? config.title }));
  const events = counted(new Set(contracts.map(({ type }) => type)).size, 'event');
  printWritten(
    [written],
    `${shortPath(path, terminal.cwd)} shows ${events} in ${counted(contracts.length, 'version')}`,
    terminal,
  );
}
